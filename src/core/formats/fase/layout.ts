import { type Files, type FolderEntry, findEntry } from '../../files/files'
import type { DocumentRole, FeatureDocument, FeatureLocation } from '../../model/feature'
import { baseName, joinPath, parentOf } from '../../text/paths'
import { filesUnder, folderDocuments, isDocument, projectDocuments, withRole } from '../markdown/documents'
import { projectOf } from '../markdown/folders'
import type { Dialect } from '../markdown/tasks/types'

export const DIALECT: Dialect = { filesAfterBar: true, refsInField: true, dependencyStyle: 'field' }

const LIST = /^TASK-FASE-(\d+[a-z]?(?:\.\d+)?)(?:-.*)?\.md$/i
const PLAN = /^FASE-(\d+[a-z]?(?:\.\d+)?)(?:-.*)?\.md$/i
const DETAILED_PLAN = /^PLAN-FASE-(\d+[a-z]?(?:\.\d+)?)(?:-.*)?\.md$/i

function numberIn(file: string, pattern: RegExp): string | undefined {
  return pattern
    .exec(baseName(file))?.[1]
    ?.replace(/^0+(?=\d)/, '')
    .toUpperCase()
}

/** The `3` of `task/TASK-FASE-3.md`. */
export function faseNumber(list: string): string {
  return numberIn(list, LIST) ?? '0'
}

export function faseName(list: string): string {
  return `FASE-${faseNumber(list)}`
}

export function listsIn(files: Files, folder: string): string[] {
  return filesUnder(files, folder, 0).filter((file) => numberIn(file, LIST))
}

/** Each task file is a feature, and so is a planned FASE that has none yet. */
export function findFases(files: Files, folder: string, entries: readonly FolderEntry[]): FeatureLocation[] {
  const named = (pattern: RegExp) => entries.filter(({ name, isFolder }) => isFolder && pattern.test(name))
  const lists = named(/^tasks?$/i).flatMap(({ name }) => listsIn(files, joinPath(folder, name)))
  const listed = new Set(lists.map(faseNumber))
  const planned = named(/^plan$/i)
    .flatMap(({ name }) => filesUnder(files, joinPath(folder, name), 1))
    .flatMap((file) => numberIn(file, PLAN) ?? [])
    .filter((number) => !listed.has(number))
  const listFolder = lists[0] ? parentOf(lists[0]) : joinPath(folder, 'task')
  const isInFeature = entries.some(({ name }) => /^spec\.(?:md|ya?ml)$/i.test(name))
  const project = isInFeature ? projectOf(folder) : folder
  return [...lists, ...planned.map((number) => joinPath(listFolder, `TASK-FASE-${number}.md`))].map((path) => ({
    path,
    name: isInFeature && lists.length === 1 && folder !== '.' ? baseName(folder) : faseName(path),
    format: 'fase',
    project,
  }))
}

export function indexBeside(files: Files, list: string): string | null {
  return findEntry(files, joinPath(parentOf(list), 'TASK-INDEX.md'))
}

const SHARED_ROLES: [RegExp, DocumentRole][] = [
  [/(?:^|\/)PLAN\.md$/i, 'plan'],
  [/ARCHITECTURE[^/]*$/i, 'architecture'],
  [/RESEARCH[^/]*$/i, 'research'],
  [/GLOS+AR[^/]*$/i, 'glossary'],
  [/ENTITIES[^/]*$/i, 'data-model'],
  [/(?:^|\/)contracts\//i, 'contract'],
]

/** The FASE's own files first, then what all FASEs of the project share. */
export function faseDocuments(files: Files, location: FeatureLocation): FeatureDocument[] {
  const { path } = location
  const home = parentOf(parentOf(path))
  const number = faseNumber(path)
  const under = (name: string) => filesUnder(files, joinPath(home, name)).filter((file) => /\.md$/i.test(file))
  const plans = under('plan')
  const shared = [...plans, ...under('requirements'), ...under('spec')]
    .filter((file) => !numberIn(file, PLAN) && !numberIn(file, DETAILED_PLAN))
    .map((file) => ({ file, role: SHARED_ROLES.find(([pattern]) => pattern.test(file))?.[1] ?? 'other' }))
  const beside = filesUnder(files, parentOf(path), 0)
  const checklists = joinPath(parentOf(path), 'checklists', baseName(path).replace(/\.md$/i, ''))
  const isInFeature = home !== location.project
  return [
    ...withRole(
      'spec',
      plans.filter((file) => numberIn(file, PLAN) === number),
    ),
    ...withRole(
      'plan',
      plans.filter((file) => numberIn(file, DETAILED_PLAN) === number),
    ),
    ...withRole(
      'tasks',
      beside.filter((file) => file === path),
    ),
    ...withRole(
      'derived',
      beside.filter((file) => /^TASK-(?:INDEX|ORDER)\.md$/i.test(baseName(file))),
    ),
    ...(isInFeature ? folderDocuments(files, home, []) : []),
    ...withRole('checklist', filesUnder(files, checklists).filter(isDocument)),
    ...shared,
    ...projectDocuments(files, location),
  ]
}
