import type { Files } from '../../files/files'
import { documentsOf, type Feature, type FeatureLocation } from '../../model/feature'
import { STATUSES, type TaskField } from '../../model/task'
import { baseName, joinPath } from '../../text/paths'
import type { Format, FormatTraits } from '../format'
import { countsIn, staleCounts } from './counts'
import { filesUnder, folderDocuments, projectDocuments, titleIn, withRole } from './documents'
import { ListEditor } from './tasks/edit/editor'
import { editsMadeBy } from './tasks/edit/edits-made-by'
import { openTaskFile } from './tasks/task-file'
import { taskListOf } from './tasks/task-list'
import type { Dialect, TaskFile } from './tasks/types'

export const PLAIN_DIALECT: Dialect = { filesAfterBar: false, refsInField: false, dependencyStyle: 'inline' }

export const COMMON_FIELDS: readonly TaskField[] = [
  'title',
  'parallel',
  'files',
  'refs',
  'dependsOn',
  'description',
  'acceptance',
  'notes',
  'blockedReason',
]

export const TASKS_MD_TRAITS: Omit<FormatTraits, 'label' | 'featureRoot'> = {
  statuses: STATUSES,
  fields: [...COMMON_FIELDS, 'story'],
  requiredFields: ['title'],
  fullDependencies: false,
  storyPhases: true,
  testFirst: false,
}

const isMain = (file: string) => baseName(file).toLowerCase() === 'tasks.md'
const isFurther = (name: string) =>
  /(?:^|[-_. ])(?:tasks|todo)(?:[-_. ].*)?\.md$/i.test(name) &&
  !/template|backup|archive|[-_. ](?:bak|old|orig|copy)\b/i.test(name)

/** `tasks.md`, then the files beside it that are named like task lists and hold tasks. */
function openLists(files: Files, folder: string): TaskFile[] {
  const paths = filesUnder(files, folder, 0)
  const open = (file: string) => openTaskFile(files, file, PLAIN_DIALECT)
  const further = paths.filter((file) => !isMain(file) && isFurther(baseName(file))).map(open)
  return [
    ...paths.filter(isMain).map(open),
    ...further.filter(({ entries, lines }) => entries.length > 0 || lines.length === 0),
  ]
}

function read(files: Files, location: FeatureLocation): Feature {
  const lists = openLists(files, location.path)
  const listed = withRole(
    'tasks',
    lists.map(({ file }) => file),
  )
  const documents = [...folderDocuments(files, location.path, listed), ...projectDocuments(files, location)]
  const titled = (['tasks', 'spec', 'plan'] as const).flatMap((role) => documentsOf({ documents }, role).slice(0, 1))
  return { ...location, title: titleIn(files, titled) ?? location.name, documents, ...taskListOf(lists) }
}

/** The work of a format whose feature is a folder with a `tasks.md`. */
export const TASKS_MD: Pick<Format, 'read' | 'firstTaskId' | 'edit' | 'findStale'> = {
  read,
  firstTaskId: () => 'T001',
  edit: (files, feature, change) =>
    editsMadeBy(files, (draft) => {
      const [mainFile = joinPath(feature.path, 'tasks.md')] = documentsOf(feature, 'tasks')
      const lists = { dialect: PLAIN_DIALECT, mainFile, read: (current: Files) => read(current, feature) }
      new ListEditor(draft, lists).change(feature, change)
    }),
  findStale: (files, feature) => staleCounts(openLists(files, feature.path).flatMap(countsIn)),
}
