import type { Files } from '../../files/files'
import { documentsOf, type Feature, type FeatureLocation } from '../../model/feature'
import { STATUSES, type TaskChange } from '../../model/task'
import { joinPath } from '../../text/paths'
import type { Format } from '../format'
import { countsIn, followCounts, staleCounts } from '../markdown/counts'
import { filesUnder, folderDocuments, isDocument, projectDocuments, titleIn, withRole } from '../markdown/documents'
import { folderFinder } from '../markdown/folders'
import { ListEditor } from '../markdown/tasks/edit/editor'
import { editsMadeBy } from '../markdown/tasks/edit/edits-made-by'
import { isReadable } from '../markdown/tasks/problems'
import { taskListOf } from '../markdown/tasks/task-list'
import { COMMON_FIELDS, PLAIN_DIALECT } from '../markdown/tasks-md'
import { agreedStatuses, byIdentity, openCopies } from './copies'
import { mirrorInManifest } from './mirror-manifest'
import { mirrorInPhaseFiles } from './mirror-phase-files'
import { staleCopies } from './stale'

function read(files: Files, location: FeatureLocation): Feature {
  const copies = openCopies(files, location.path)
  const derived = [...copies.phaseFiles, ...(copies.manifest ? [copies.manifest] : [])]
  const listed = [
    ...withRole(
      'tasks',
      copies.shown.map(({ file }) => file),
    ),
    ...withRole(
      'derived',
      derived.map(({ file }) => file),
    ),
  ]
  const notes = filesUnder(files, joinPath(location.path, 'tasks')).filter(
    (file) => isDocument(file) && !listed.some((document) => document.file === file),
  )
  const documents = [
    ...folderDocuments(files, location.path, [...listed, ...withRole('other', notes)]),
    ...projectDocuments(files, location),
  ]
  const list = taskListOf(copies.shown)
  const statuses = agreedStatuses(copies)
  for (const [identity, task] of byIdentity(list.tasks)) task.status = statuses.get(identity) ?? task.status
  const titled = [
    joinPath(location.path, 'implementation.md'),
    ...documentsOf({ documents }, 'plan'),
    ...documentsOf({ documents }, 'spec'),
  ]
  const broken = derived.flatMap((copy) => (isReadable(copy) ? [] : copy.problems))
  const title = titleIn(files, titled) ?? location.name
  return { ...location, title, documents, ...list, problems: [...list.problems, ...broken] }
}

function edit(files: Files, feature: Feature, change: TaskChange) {
  const counts = (current: Files) => openCopies(current, feature.path).shown.flatMap(countsIn)
  const [mainFile = joinPath(feature.path, 'implementation.md')] = documentsOf(feature, 'tasks')
  const lists = { dialect: PLAIN_DIALECT, mainFile, read: (current: Files) => read(current, feature) }
  return editsMadeBy(files, (draft) => {
    new ListEditor(draft, lists).change(feature, change)
    mirrorInPhaseFiles(draft, feature, change)
    mirrorInManifest(draft, feature, change)
    draft.apply(followCounts(counts(files), counts(draft)))
  })
}

export const specimin: Format = {
  id: 'specimin',
  traits: {
    label: 'Specimin',
    statuses: STATUSES,
    fields: COMMON_FIELDS,
    requiredFields: ['title'],
    fullDependencies: false,
    storyPhases: false,
    testFirst: true,
    featureRoot: '.specimin/plans',
  },
  markers: ['.specimin'],
  loadStarter: async () => (await import('./starter')).starter,
  find: folderFinder('specimin'),
  loadWriter: () => import('./writer'),
  read,
  firstTaskId: () => 'T001',
  edit,
  findStale(files, feature) {
    const copies = openCopies(files, feature.path)
    return [...staleCounts(copies.shown.flatMap(countsIn)), ...staleCopies(copies)]
  },
}
