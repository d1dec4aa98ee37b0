import type { Draft } from '../../files/draft'
import type { Files } from '../../files/files'
import type { Feature } from '../../model/feature'
import { phaseName } from '../../model/find'
import type { Phase, Place, Task, TaskChange } from '../../model/task'
import { lineEndAt } from '../../text/lines'
import { joinPath, parentOf } from '../../text/paths'
import { withRole } from '../markdown/documents'
import { ListEditor } from '../markdown/tasks/edit/editor'
import { isReadable } from '../markdown/tasks/problems'
import { taskListOf } from '../markdown/tasks/task-list'
import { PLAIN_DIALECT } from '../markdown/tasks-md'
import { byIdentity, identityOf, openCopies } from './copies'

/** The phase files, read as if they were the feature's list. */
function readPhaseFiles(files: Files, feature: Feature): Feature {
  const lists = openCopies(files, feature.path).phaseFiles.filter(isReadable)
  return {
    ...feature,
    documents: withRole(
      'tasks',
      lists.map(({ file }) => file),
    ),
    ...taskListOf(lists),
  }
}

/** A phase gets its file with its first task. */
function startPhaseFile(draft: Draft, feature: Feature, change: TaskChange): void {
  const place = 'place' in change && change.place
  const [model] = openCopies(draft, feature.path).phaseFiles
  if (!place || !('endOf' in place) || !model || !place.endOf.label) return
  if (readPhaseFiles(draft, feature).phases.some(({ label }) => label === place.endOf.label)) return
  const file = joinPath(parentOf(model.file), `phase_${place.endOf.label}.md`)
  if (draft.read(file) === null) draft.write(file, `# ${phaseName(place.endOf)}${lineEndAt(model.text)}`)
}

/** The same change, aimed at the copies. Null where they lack what it is about. */
function aimedAt(copy: Feature, feature: Feature, change: TaskChange): TaskChange | null {
  const tasks = byIdentity(copy.tasks)
  const taskIn = (task: Task) => tasks.get(identityOf(feature, task))
  const phaseIn = (phase?: Phase) => copy.phases.find(({ label }) => label === phase?.label)
  const placeIn = (place: Place): Place | undefined => {
    const beside = 'before' in place ? place.before : 'after' in place ? place.after : undefined
    const twin = beside && taskIn(beside)
    if (twin) return 'before' in place ? { before: twin } : { after: twin }
    const phase = phaseIn('endOf' in place ? place.endOf : feature.phases.find(({ key }) => key === beside?.phaseKey))
    return phase && { endOf: phase }
  }
  const aimed = {
    ...('task' in change && { task: taskIn(change.task) }),
    ...('on' in change && { on: taskIn(change.on) }),
    ...('place' in change && { place: placeIn(change.place) }),
    ...('phase' in change && { phase: phaseIn(change.phase) }),
  }
  const isComplete = change.kind !== 'add-phase' && Object.values(aimed).every(Boolean)
  return isComplete ? ({ ...change, ...aimed } as TaskChange) : null
}

/** Repeats in the phase files a change to `feature`. */
export function mirrorInPhaseFiles(draft: Draft, feature: Feature, change: TaskChange): void {
  startPhaseFile(draft, feature, change)
  const copy = readPhaseFiles(draft, feature)
  const aimed = aimedAt(copy, feature, change)
  const [main] = copy.documents
  if (!aimed || !main) return
  const lists = { dialect: PLAIN_DIALECT, mainFile: main.file, read: (files: Files) => readPhaseFiles(files, feature) }
  new ListEditor(draft, lists).change(copy, aimed)
}
