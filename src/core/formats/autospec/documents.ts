import { type Files, type FolderEntry, findEntry } from '../../files/files'
import type { FeatureDocument, FeatureLocation } from '../../model/feature'
import { baseName, isYamlPath, joinPath, parentOf } from '../../text/paths'
import { filesUnder, folderDocuments, projectDocuments, readIfPossible, withRole } from '../markdown/documents'
import { projectOf } from '../markdown/folders'

const MAIN_ROLES = ['spec', 'plan', 'tasks'] as const
const CONSTITUTIONS = ['memory/constitution.yaml', 'memory/constitution.yml', 'constitution.yaml']
const MARKDOWN_LIST = /^(?:implementation|(?:.*[-_.])?tasks(?:[-_.].*)?)\.md$/i
// Kubernetes, Ansible and OpenAPI also have files named spec.yaml or tasks.yaml.
const OWN_KEY =
  /^["']?(?:user_stories|technical_context|implementation_phases|phases)["']? *:|\bartifact_type["']? *:/im
const OWN_OPENING =
  /^(?:feature|spec|plan|tasks) *:\s+(?:branch|name|title) *:|"(?:user_stories|technical_context|phases)"/im

const stemOf = (file: string) => file.toLowerCase().replace(/\.[^.]*$/, '')

/** A folder is a feature by its YAML, unless its only task list is Markdown. */
export function findFeature(files: Files, folder: string, entries: readonly FolderEntry[]): FeatureLocation[] {
  const names = entries.filter((entry) => !entry.isFolder).map((entry) => entry.name)
  const own = names.filter((name) => /^(?:spec|plan|tasks)\.ya?ml$/i.test(name))
  if (own.length === 0) return []
  const hasMarkdownList =
    names.some((name) => /^(?:tasks|implementation)\.md$/i.test(name)) ||
    filesUnder(files, joinPath(folder, 'task'), 0).some((file) => /^TASK-FASE-/i.test(baseName(file)))
  if (hasMarkdownList && !own.some((name) => stemOf(name) === 'tasks')) return []
  const isInRoot = baseName(parentOf(folder)).toLowerCase() === 'specs'
  const isOwn = (name: string) => {
    const text = readIfPossible(files, joinPath(folder, name)) ?? ''
    // Where features are kept, a file that is only begun, or is unreadable, is still one of ours.
    const isBegun =
      OWN_OPENING.test(text) || (!hasMarkdownList && /^\d{3}/.test(baseName(folder)) && !/^openapi/m.test(text))
    return OWN_KEY.test(text) || (isInRoot && isBegun)
  }
  return own.some(isOwn)
    ? [{ path: folder, name: baseName(folder), format: 'autospec', project: projectOf(folder) }]
    : []
}

function documentsOfProject(files: Files, location: FeatureLocation): FeatureDocument[] {
  const shared = projectDocuments(files, location)
  const [own] = CONSTITUTIONS.flatMap((file) => findEntry(files, joinPath(location.project, '.autospec', file)) ?? [])
  return own ? [...withRole('constitution', [own]), ...shared.filter(({ role }) => role !== 'constitution')] : shared
}

/** Where a document is there in both forms, the YAML is the one in use. */
export function listDocuments(files: Files, location: FeatureLocation): FeatureDocument[] {
  const beside = filesUnder(files, location.path, 0)
  const main = MAIN_ROLES.flatMap((role) =>
    withRole(role, beside.filter((file) => isYamlPath(file) && stemOf(baseName(file)) === role).slice(0, 1)),
  )
  const lists = main.some(({ role }) => role === 'tasks')
    ? beside.filter((file) => MARKDOWN_LIST.test(baseName(file)))
    : []
  const documents = folderDocuments(files, location.path, [...main, ...withRole('superseded', lists)])
  const inYaml = new Set(
    documents
      .filter(({ file, role }) => isYamlPath(file) && role !== 'contract' && role !== 'other')
      .map(({ file }) => stemOf(file)),
  )
  const own = documents.map(
    ({ file, role }): FeatureDocument => ({
      file,
      role: !isYamlPath(file) && inYaml.has(stemOf(file)) ? 'superseded' : role,
    }),
  )
  return [...own, ...documentsOfProject(files, location)]
}
