import type { Draft } from '../../files/draft'
import type { Files } from '../../files/files'
import { documentsOf, type Feature, type FeatureLocation } from '../../model/feature'
import { STATUSES, type Task, type TaskChange } from '../../model/task'
import { parentOf } from '../../text/paths'
import type { Format } from '../format'
import { countsIn, followCounts, staleCounts } from '../markdown/counts'
import { renumberText } from '../markdown/dependencies'
import { readIfPossible, titleIn } from '../markdown/documents'
import { ListEditor } from '../markdown/tasks/edit/editor'
import { editsMadeBy } from '../markdown/tasks/edit/edits-made-by'
import { openTaskFile } from '../markdown/tasks/task-file'
import { taskListOf } from '../markdown/tasks/task-list'
import { COMMON_FIELDS } from '../markdown/tasks-md'
import { DIALECT, faseDocuments, faseNumber, findFases, listsIn } from './layout'
import { indexCounts, staleIndex } from './stale-index'
import { cellsFor, TaskIndex } from './task-index'

function read(files: Files, location: FeatureLocation): Feature {
  const documents = faseDocuments(files, location)
  const specs = documentsOf({ documents }, 'spec')
  const plans = specs.map((file) => ({ file, text: readIfPossible(files, file) ?? '' }))
  const list = taskListOf([openTaskFile(files, location.path, DIALECT)], plans)
  return { ...location, title: titleIn(files, [location.path, ...specs]) ?? location.name, documents, ...list }
}

/** Brings the index in step with a change to `before` that the draft's list already shows. */
function mirrorInIndex(draft: Draft, before: Feature, change: TaskChange): void {
  const index = TaskIndex.of(draft, before)
  if (!index) return
  const after = read(draft, before)
  const id = 'task' in change ? change.task.id : 'id' in change ? change.id : undefined
  const task = after.tasks.find((candidate) => candidate.id === id)
  if (change.kind === 'set-status') {
    draft.apply(index.rowsOf(change.task).flatMap((row) => index.setStatus(row, change.status)))
  } else if (!task) draft.apply(change.kind === 'remove-task' ? index.remove(change.task) : [])
  else if (change.kind === 'add-task') draft.apply(index.insert(after, task))
  else if ('task' in change) draft.apply(index.update(cellsFor(before, change.task), cellsFor(after, task), task))
  if (change.kind === 'move-task' && task) moveRow(draft, after, task)
}

function moveRow(draft: Draft, feature: Feature, task: Task): void {
  const index = TaskIndex.of(draft, feature)
  const isAlone = !feature.tasks.some((other) => other !== task && index?.rowsOf(other).length)
  if (index?.rowsOf(task).length !== 1 || isAlone) return
  draft.apply(index.remove(task))
  draft.apply(TaskIndex.of(draft, feature)?.insert(feature, task, index.textOf(task)) ?? [])
}

function edit(files: Files, feature: Feature, change: TaskChange) {
  const counts = (current: Files) => {
    const index = TaskIndex.of(current, feature)
    const own = countsIn(openTaskFile(current, feature.path, DIALECT))
    return index ? [...own, ...indexCounts(current, feature, index.page)] : own
  }
  const lists = { dialect: DIALECT, mainFile: feature.path, read: (current: Files) => read(current, feature) }
  return editsMadeBy(files, (draft) => {
    new ListEditor(draft, lists).change(feature, change)
    mirrorInIndex(draft, feature, change)
    if (change.kind === 'renumber') {
      // IDs carry their FASE, so the other FASEs, the index and the order can all name them.
      const others = listsIn(draft, parentOf(feature.path)).filter((file) => file !== feature.path)
      for (const file of [...others, ...documentsOf(feature, 'derived')]) {
        draft.apply(renumberText(file, draft.read(file) ?? '', change.ids))
      }
    }
    if (change.kind !== 'set-status') draft.apply(followCounts(counts(files), counts(draft)))
  })
}

export const fase: Format = {
  id: 'fase',
  traits: {
    label: 'FASE',
    statuses: STATUSES,
    fields: [...COMMON_FIELDS, 'commit', 'revert', 'review'],
    requiredFields: ['title', 'commit', 'acceptance', 'refs'],
    fullDependencies: false,
    storyPhases: false,
    testFirst: false,
    featureRoot: 'task',
  },
  markers: ['task', 'plan', 'spec', 'requirements'],
  loadStarter: async () => (await import('./starter')).starter,
  find: findFases,
  loadWriter: () => import('./writer'),
  read,
  firstTaskId: ({ path }) => `TASK-F${faseNumber(path)}-001`,
  edit,
  findStale: (files, feature) => [
    ...staleCounts(countsIn(openTaskFile(files, feature.path, DIALECT))),
    ...staleIndex(files, feature),
  ],
}
