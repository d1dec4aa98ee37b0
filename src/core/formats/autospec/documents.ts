import { type Files, type FolderEntry, findEntry } from '../../files/files'
import type { DocumentRole, FeatureDocument, FeatureLocation } from '../../model/feature'
import { baseName, isYamlPath, joinPath, parentOf } from '../../text/paths'
import { attempt } from './artifact'

const MAIN_ROLES = ['spec', 'plan', 'tasks'] as const
const CONSTITUTIONS = ['.autospec/memory', '.autospec', '.specify/memory', '.specswarm', 'memory'].flatMap((folder) =>
  ['yaml', 'yml', 'md'].map((extension) => `${folder}/constitution.${extension}`),
)
const MARKDOWN_LIST = /^(?:implementation|(?:.*[-_.])?tasks(?:[-_.].*)?)\.md$/i
const NOTES: Record<string, DocumentRole> = {
  'research.md': 'research',
  'data-model.md': 'data-model',
  'quickstart.md': 'quickstart',
}
// Kubernetes, Ansible and OpenAPI also have files named spec.yaml or tasks.yaml.
const OWN_KEYS =
  /^(?:["']?(?:user_stories|technical_context|implementation_phases|phases)["']?\s*:)|\bartifact_type["']?:/m

const stemOf = (name: string) => name.toLowerCase().replace(/\.[^.]*$/, '')
const isDocument = (name: string) => /\.(md|ya?ml)$/i.test(name)

function projectOf(folder: string): string {
  const segments = folder.split('/')
  const root = segments.findLastIndex((segment) => /^(specs|features|plans)$/i.test(segment))
  const above = segments.slice(0, root < 0 ? -1 : root)
  return joinPath(
    ...(/^\.(autospec|specify|specswarm|specimin)$/.test(above.at(-1) ?? '') ? above.slice(0, -1) : above),
  )
}

/** A folder is a feature by its YAML, unless its only task list is Markdown. */
export function findFeature(files: Files, folder: string, entries: readonly FolderEntry[]): FeatureLocation[] {
  const names = entries.filter((entry) => !entry.isFolder).map((entry) => entry.name)
  const own = names.filter((name) => /^(spec|plan|tasks)\.ya?ml$/i.test(name))
  if (own.length === 0) return []
  const hasMarkdownList = names.some((name) => MARKDOWN_LIST.test(name))
  if (hasMarkdownList && !own.some((name) => stemOf(name) === 'tasks')) return []
  const isInRoot = baseName(parentOf(folder)).toLowerCase() === 'specs'
  const isOwn = (name: string) => {
    const text = attempt(name, () => files.read(joinPath(folder, name))).value
    // Where features are kept, a file that is empty, unreadable or begun is still one of ours.
    if (
      isInRoot &&
      (!text?.trim() || /^\{|^(?:feature|plan|tasks|spec):\s*\r?\n\s+(?:branch|name|title):/m.test(text))
    ) {
      return true
    }
    return OWN_KEYS.test(text ?? '')
  }
  if (!own.some(isOwn)) return []
  return [{ path: folder, name: baseName(folder), format: 'autospec', project: projectOf(folder) }]
}

function filesIn(files: Files, folder: string | null): string[] {
  if (folder === null) return []
  return files.list(folder).flatMap(({ name, isFolder }) => (isFolder ? [] : [joinPath(folder, name)]))
}

/** Gives each file its role, unless it is Markdown with a YAML twin. */
function withRoles(paths: string[], roleOf: (name: string) => DocumentRole): FeatureDocument[] {
  const inYaml = new Set(paths.filter(isYamlPath).map(stemOf))
  return paths.map((file) => {
    const role = roleOf(baseName(file).toLowerCase())
    return { file, role: role !== 'other' && !isYamlPath(file) && inYaml.has(stemOf(file)) ? 'superseded' : role }
  })
}

/** A Markdown task list is never the one in use, since the folder would then not be ours. */
function roleOf(name: string): DocumentRole {
  if (MARKDOWN_LIST.test(name)) return 'superseded'
  return MAIN_ROLES.find((role) => role === stemOf(name)) ?? NOTES[name] ?? 'other'
}

export function listDocuments(files: Files, { path, project }: FeatureLocation): FeatureDocument[] {
  const under = (name: string) => filesIn(files, findEntry(files, joinPath(path, name)))
  const own = withRoles(filesIn(files, path).filter(isDocument), roleOf)
  const rank = ({ role }: FeatureDocument) => [...MAIN_ROLES, role].indexOf(role)
  const constitution = CONSTITUTIONS.flatMap((file) => findEntry(files, joinPath(project, file)) ?? []).slice(0, 1)
  const techStack = findEntry(files, joinPath(project, '.specswarm/tech-stack.md'))
  return [
    ...own.sort((a, b) => rank(a) - rank(b)),
    ...withRoles(under('checklists').filter(isDocument), () => 'checklist'),
    ...under('contracts').map((file) => ({ file, role: 'contract' as const })),
    ...(techStack ? [{ file: techStack, role: 'tech-stack' as const }] : []),
    ...constitution.map((file) => ({ file, role: 'constitution' as const })),
  ]
}
