import { type Files, findEntry } from '../../files/files'
import { UserError } from '../../model/errors'
import type { DocumentRole, FeatureDocument, FeatureLocation } from '../../model/feature'
import { baseName, joinPath } from '../../text/paths'
import { scan } from './scan'

const ROLES: readonly DocumentRole[] = ['spec', 'plan', 'tasks', 'data-model', 'research', 'quickstart']
const CONSTITUTIONS = ['.specify/memory', '.specswarm', 'memory', '.specify', '.specimin', '.'].map(
  (folder) => `${folder}/constitution.md`,
)
const TECH_STACKS = ['.specswarm', '.specify/memory', 'memory', '.'].map((folder) => `${folder}/tech-stack.md`)
const DEEPEST_SUBFOLDER = 3

/** The files in a folder and, down to `depth`, in its subfolders. The folder's name may be in any letter case. */
export function filesUnder(files: Files, path: string, depth = DEEPEST_SUBFOLDER): string[] {
  const folder = path === '.' ? path : findEntry(files, path)
  if (folder === null) return []
  return files.list(folder).flatMap(({ name, isFolder }) => {
    if (name.startsWith('.')) return []
    if (!isFolder) return joinPath(folder, name)
    return depth > 0 ? filesUnder(files, joinPath(folder, name), depth - 1) : []
  })
}

export function withRole(role: DocumentRole, paths: readonly string[]): FeatureDocument[] {
  return paths.map((file) => ({ file, role }))
}

export const isDocument = (path: string) => /\.(?:md|ya?ml)$/i.test(path)

/** The project's constitution and tech stack. A SpecSwarm feature looks in its own tool's folder first. */
export function projectDocuments(files: Files, { project, format }: FeatureLocation): FeatureDocument[] {
  const first = (paths: readonly string[]) =>
    paths.flatMap((path) => findEntry(files, joinPath(project, path)) ?? []).slice(0, 1)
  const constitutions = [`.${format}/constitution.md`, ...CONSTITUTIONS, '.autospec/memory/constitution.yaml']
  return [...withRole('constitution', first(constitutions)), ...withRole('tech-stack', first(TECH_STACKS))]
}

/** What a feature's folder holds, the main documents first. `special` gives the roles that the format decides. */
export function folderDocuments(files: Files, folder: string, special: readonly FeatureDocument[]): FeatureDocument[] {
  const decided = new Set(special.map(({ file }) => file))
  const own = filesUnder(files, folder, 0).filter((file) => isDocument(file) && !decided.has(file))
  const names = new Set(own.map((file) => baseName(file).toLowerCase()))
  // A lone `spec.yaml` may be an API description. With a `plan.yaml`, the feature has moved to YAML.
  const inUse = names.has('spec.yaml') && names.has('plan.yaml') ? 'yaml' : 'md'
  const roleOf = (file: string): DocumentRole => {
    const [, stem, extension] = /^(.*)\.(\w+)$/.exec(baseName(file).toLowerCase()) ?? []
    const role = ROLES.find((candidate) => candidate === stem && candidate !== 'tasks') ?? 'other'
    return role !== 'other' && extension !== inUse && names.has(`${stem}.${inUse}`) ? 'superseded' : role
  }
  const rank = ({ role }: FeatureDocument) => [...ROLES, role].indexOf(role)
  return [
    ...[...special, ...own.map((file) => ({ file, role: roleOf(file) }))].sort((a, b) => rank(a) - rank(b)),
    ...withRole('checklist', filesUnder(files, joinPath(folder, 'checklists')).filter(isDocument)),
    ...withRole('contract', filesUnder(files, joinPath(folder, 'contracts'))),
  ]
}

/** Null for a file that is missing or is not text. */
export function readIfPossible(files: Files, file: string): string | null {
  try {
    return files.read(file)
  } catch (error) {
    if (error instanceof UserError) return null
    throw error
  }
}

const DOCUMENT_KIND =
  /^(?:[\p{L} ]{0,24}(?:tasks?|spec\p{L}*|especifica\p{L}+|plan|tareas|tarefas|задачи)[\p{L} ]{0,20}|.{0,8}(?:任务|任務|タスク|规格|規格|规范|仕様).{0,6}|feature)\s?[:：]\s*/iu
const ONLY_KIND = /^(?:(?:feature |implementation )?(?:tasks?|task list|spec(?:ification)?|plan)|\[.*\]|)$/i
const HEAD_LENGTH = 8000

/** The name that the first of these documents gives the feature in its top heading, less `Tasks:` and the like. */
export function titleIn(files: Files, documents: readonly string[]): string | undefined {
  for (const file of documents.filter((path) => /\.md$/i.test(path))) {
    const heading = scan(readIfPossible(files, file)?.slice(0, HEAD_LENGTH) ?? '').find(({ level }) => level === 1)
    const title = heading?.content.replaceAll('**', '').replace(DOCUMENT_KIND, '') ?? ''
    if (!ONLY_KIND.test(title)) return title
  }
  return undefined
}
