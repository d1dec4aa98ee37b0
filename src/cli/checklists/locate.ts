import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { isWithin } from '../../core/text/paths'
import type { Context } from '../context'

/** A checklist's path names its feature, unless `--feature` does. A name, such as `ux`, is looked up in the feature. */
export function locateChecklist(context: Context, typed: string): { feature: string; file: string } {
  const isPath = statSync(resolve(context.folder, typed), { throwIfNoEntry: false })?.isFile()
  if (!isPath) return { feature: context.feature, file: typed.replaceAll('\\', '/') }
  const file = context.path(typed)
  const { workspace } = context.session
  const owner =
    workspace.discovery.features.findLast(({ path }) => isWithin(path, file)) ??
    workspace.features().find(({ documents }) => documents.some((document) => document.file === file))
  return { feature: owner && context.options.feature === undefined ? owner.path : context.feature, file }
}
