import { isAbsolute } from 'node:path'
import { UserError } from '../core/model/errors'
import type { FeatureLocation } from '../core/model/feature'
import { firstMatches } from '../core/model/find'
import { baseName, isWithin } from '../core/text/paths'
import { relativeTo } from './files/confine'
import { currentBranch, locateRepository } from './git/locate'
import type { Workspace } from './workspace'

export const FEATURE_POINTER = '.specify/feature.json'

export interface FeatureHints {
  /** A path or a folder name, as the caller gave it. */
  feature?: string
  /** The caller's current folder, absolute. */
  folder?: string
  /** A command that writes stops at a pointer to nothing, where one that reads goes on to the next hint. */
  writes?: boolean
}

function pointedAt(workspace: Workspace): string | undefined {
  const file = FEATURE_POINTER
  const text = workspace.files.read(file)
  if (text === null) return undefined
  try {
    const { feature_directory: path } = JSON.parse(text)
    return typeof path === 'string' && path ? path : undefined
  } catch {
    throw new UserError('usage', 'This is not valid JSON. Mend it, or name a feature with --feature.', { file })
  }
}

function namedByBranch(workspace: Workspace): FeatureLocation[] {
  const repository = locateRepository(workspace.root)
  const branch = repository && currentBranch(repository)
  if (!branch) return []
  const numberOf = (name: string) => Number(/^(\d+)(?:[-_]|$)/.exec(name)?.[1])
  return firstMatches(
    workspace.discovery.features,
    ({ name }) => name === branch,
    ({ name }) => name === baseName(branch),
    ({ name }) => numberOf(name) === numberOf(baseName(branch)),
  )
}

/** The feature that a command acts on: the first hint that names one decides. */
export function currentFeature(workspace: Workspace, { feature, folder, writes }: FeatureHints): FeatureLocation {
  const locate = (path: string) => workspace.locate((isAbsolute(path) && relativeTo(workspace.root, path)) || path)
  const named = feature ?? (process.env.SPECIFY_FEATURE_DIRECTORY || undefined)
  if (named !== undefined) return locate(named)
  try {
    const pointer = pointedAt(workspace)
    if (pointer) return locate(pointer)
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    if (writes) throw new UserError('usage', error.message, { file: FEATURE_POINTER, ...error.details })
  }

  const { features } = workspace.discovery
  const inside = folder && relativeTo(workspace.root, folder)
  const around = inside && features.findLast((candidate) => isWithin(candidate.path, inside))
  if (around) return around
  const byBranch = namedByBranch(workspace)
  const candidates = byBranch.length > 0 ? byBranch : features
  const [only] = candidates
  if (only && candidates.length === 1) return only
  if (!only) throw new UserError('usage', `${workspace.root} holds no feature. Make one with "specboard new-feature".`)
  throw new UserError('usage', 'Choose a feature with --feature:', { items: candidates.map(({ path }) => path) })
}
