import { type Files, type FolderEntry, findEntry } from '../../files/files'
import type { FeatureLocation, FormatId } from '../../model/feature'
import { baseName, joinPath } from '../../text/paths'

const TOOL_FOLDER = /^\.(?:specify|specswarm|specimin|autospec)$/
const SOURCE_FOLDER = /^(?:src|source|app|lib|tests?|e2e|cypress)$/i
/** What these hold may be named like a feature's files, but describes none. */
const SIDE_FOLDER = /^(?:contracts|checklists|tasks|templates?|commands|prompts|fixtures|__\w+__)$/i

/** The folder that features are kept in, and the project that it belongs to. */
function rootAbove(folder: string) {
  const segments = folder.split('/')
  const index = segments.slice(0, -1).findLastIndex((segment) => /^(?:specs|features|plans)$/i.test(segment))
  const above = segments.slice(0, index)
  const tool = TOOL_FOLDER.test(above.at(-1) ?? '') ? above.pop() : undefined
  const below = segments.slice(index < 0 ? 0 : index + 1)
  return { name: segments[index]?.toLowerCase(), tool, project: index < 0 ? '.' : joinPath(...above), below }
}

export function projectOf(folder: string): string {
  return rootAbove(folder).project
}

function isFeature(files: Files, folder: string, names: ReadonlySet<string>): boolean {
  const { name: root, tool, project, below } = rootAbove(folder)
  const has = (...stems: string[]) => stems.some((stem) => names.has(`${stem}.md`))
  const isNumbered = /^(?:[a-z]+-)?\d{3,}(?:[-_]|$)/i.test(baseName(folder))
  const isInRoot = root !== undefined && below.length === 1
  if (below.slice(isInRoot ? 1 : 0).some((segment) => SIDE_FOLDER.test(segment))) return false
  if (tool || root === 'specs') {
    if (has('spec', 'tasks')) return true
    return isInRoot && (has('plan', 'implementation') || (isNumbered && has('research', 'data-model', 'quickstart')))
  }
  if (isInRoot && root === 'features' && findEntry(files, joinPath(project, '.specswarm')))
    return has('spec', 'plan', 'tasks')
  if (isNumbered) return has('spec', 'tasks')
  if (folder.split('/').some((segment) => SOURCE_FOLDER.test(segment))) return false
  return isInRoot && root === 'features' ? has('spec', 'tasks') : has('spec') && has('tasks')
}

/** The task list decides the format, and the place decides where there is no list yet. */
function formatIn(files: Files, folder: string, names: ReadonlySet<string>): FormatId {
  const { name: root, tool } = rootAbove(folder)
  if (!names.has('tasks.md')) {
    const copies = names.has('tasks') ? files.list(findEntry(files, joinPath(folder, 'tasks')) ?? folder) : []
    if (tool === '.specimin' || copies.some(({ name }) => /^(?:manifest\.json|phase_\w+\.md)$/i.test(name)))
      return 'specimin'
  }
  return tool === '.specswarm' || (root === 'features' && !tool) ? 'specswarm' : 'speckit'
}

/** Such a list is a feature of its own, which takes the folder's documents. */
function hasOnlyFaseLists(files: Files, folder: string, names: ReadonlySet<string>): boolean {
  if (!names.has('task') || names.has('tasks.md') || names.has('implementation.md')) return false
  return files.list(joinPath(folder, 'task')).some(({ name }) => /^TASK-FASE-\d/i.test(name))
}

/** A `find` for a format that keeps each feature in a folder of Markdown files. */
export function folderFinder(format: FormatId) {
  return (files: Files, folder: string, entries: readonly FolderEntry[]): FeatureLocation[] => {
    if (!entries.some(({ name }) => /\.md$/i.test(name))) return []
    const names = new Set(entries.map(({ name }) => name.toLowerCase()))
    if (!isFeature(files, folder, names) || formatIn(files, folder, names) !== format) return []
    if (hasOnlyFaseLists(files, folder, names)) return []
    return [{ path: folder, name: baseName(folder), format, project: projectOf(folder) }]
  }
}
