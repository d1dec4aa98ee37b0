import { basename } from 'node:path'
import type { Draft } from '../core/files/draft'
import { type Files, findEntry } from '../core/files/files'
import { FORMATS, formatOf } from '../core/formats'
import type { Format } from '../core/formats/format'
import { UserError } from '../core/model/errors'
import { DEFAULT_FORMAT, type FormatId } from '../core/model/feature'
import { nextNumber, slugOf, titleOf } from '../core/project/naming'
import { baseName, joinPath, parentOf } from '../core/text/paths'
import { FEATURE_POINTER } from './current-feature'
import type { Workspace } from './workspace'

export interface FeatureRequest {
  description: string
  project: string
  format?: FormatId
  shortName?: string
  number?: number
}

/** The format of the project's latest feature, else the one that it is set up for. */
export async function projectFormat(workspace: Workspace, project: string): Promise<Format | null> {
  const latest = workspace.discovery.features.findLast((feature) => feature.project === project)
  if (latest) return formatOf(latest)
  for (const format of FORMATS) {
    if (findEntry(workspace.files, joinPath(project, (await format.loadStarter()).home))) return format
  }
  return null
}

/** Adds the format's files that are missing, and leaves those that exist. */
export async function setUpProject(draft: Draft, root: string, project: string, format: Format): Promise<void> {
  const name = project === '.' ? basename(root) : baseName(project)
  for (const [path, create] of Object.entries((await format.loadStarter()).projectFiles(name, new Date()))) {
    const file = joinPath(project, path)
    if (!findEntry(draft, file)) draft.apply([{ file, create }])
  }
}

function namesInUse(files: Files, root: string, featureNames: string[], branches: string[]): string[] {
  const folders = files.list(root).filter((entry) => entry.isFolder)
  const numberedBranches = branches.map(baseName).filter((branch) => /^\d{3}-/.test(branch))
  return [...featureNames, ...folders.map(({ name }) => name), ...numberedBranches]
}

/** Commands follow this pointer first, so leaving it would send them to the previous feature. */
function pointAt(draft: Draft, project: string, path: string): void {
  const file = joinPath(project, FEATURE_POINTER)
  const target = JSON.stringify(project === '.' ? path : path.slice(project.length + 1))
  const text = draft.read(file)?.replace(/(?<="feature_directory"\s{0,20}:\s{0,20})"(?:[^"\\]|\\.)*"/, () => target)
  if (text !== undefined) draft.write(file, text)
}

export async function draftFeature(draft: Draft, workspace: Workspace, request: FeatureRequest, branches: string[]) {
  const { description, project } = request
  const inUse = await projectFormat(workspace, project)
  const format = request.format ? formatOf({ format: request.format }) : (inUse ?? formatOf({ format: DEFAULT_FORMAT }))
  if (!inUse) await setUpProject(draft, workspace.root, project, format)

  const siblings = workspace.discovery.features.filter((feature) => feature.project === project)
  const latest = siblings.findLast((feature) => feature.format === format.id && feature.path !== project)
  const root = latest ? parentOf(latest.path) : joinPath(project, format.traits.featureRoot)
  const number =
    request.number ??
    nextNumber(
      namesInUse(
        draft,
        root,
        siblings.map(({ name }) => name),
        branches,
      ),
    )
  const digits = String(number).padStart(3, '0')
  const name = `${digits}-${slugOf(description, request.shortName)}`
  const feature = { project, root, number, name, title: titleOf(description), description, now: new Date() }
  const { path, creations } = (await format.loadStarter()).newFeature(draft, feature)
  if (siblings.some((sibling) => sibling.path === path)) {
    throw new UserError('refused', 'This feature exists already. Nothing was changed.', { file: path })
  }
  draft.apply(creations)
  pointAt(draft, project, path)
  return {
    BRANCH_NAME: name,
    FEATURE_DIR: path,
    SPEC_FILE: creations[0]?.file ?? path,
    FEATURE_NUM: digits,
    format: format.id,
  }
}
