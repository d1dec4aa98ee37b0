import type { Draft } from '../../files/draft'
import { formatOf } from '../../formats'
import { changeTasks } from '../../formats/change-tasks'
import { roleOfTitle } from '../../graph/phase-roles'
import type { Breakdown, PlannedPhase, PlannedTask } from '../../model/breakdown'
import { UserError } from '../../model/errors'
import type { Feature } from '../../model/feature'
import { sameId } from '../../model/ids'
import type { Phase, TaskField, TaskValues } from '../../model/task'

const ALWAYS: readonly TaskField[] = ['story', 'files', 'refs', 'dependsOn']

function mainPhases({ phases }: Feature): Phase[] {
  return phases.filter(({ file }) => file === phases[0]?.file)
}

function counterpartOf(planned: PlannedPhase, feature: Feature): Phase | undefined {
  const { story, title } = planned
  const phases = mainPhases(feature)
  if (story) return phases.find((phase) => sameId(phase.story ?? '', story.id))
  const role = roleOfTitle(title)
  const word = title.toLowerCase().replace(/s$/, '')
  return (
    phases.find((phase) => !phase.story && phase.title.toLowerCase().startsWith(word)) ??
    phases.find((phase) => role !== 'other' && roleOfTitle(phase.title) === role)
  )
}

/** A new phase goes last, but ahead of Polish. */
function addPhase(draft: Draft, feature: Feature, { title, story }: PlannedPhase): [Feature, Phase] {
  const phases = mainPhases(feature)
  const after =
    roleOfTitle(title) === 'polish' ? phases.at(-1) : phases.findLast((phase) => roleOfTitle(phase.title) !== 'polish')
  const heading = story?.priority ? `${title} (Priority: ${story.priority})` : title
  const changed = changeTasks(draft, feature, { kind: 'add-phase', title: heading, after })
  const added = mainPhases(changed)[after ? phases.indexOf(after) + 1 : phases.length]
  if (!added) throw new UserError('refused', `The list has no place for the phase “${title}”. Nothing was written.`)
  return [changed, added]
}

/** New tasks carry details only where the format asks for them or the list's own tasks have them. */
function fieldsInUse(feature: Feature): TaskField[] {
  const { fields, requiredFields } = formatOf(feature).traits
  const isUsed = (field: TaskField) => feature.tasks.some((task) => task[field]?.toString())
  return fields.filter((field) => ALWAYS.includes(field) || requiredFields.includes(field) || isUsed(field))
}

function valuesOf(task: PlannedTask, fields: readonly TaskField[]): Partial<TaskValues> & { title: string } {
  const held = Object.entries(task).filter(([field]) => fields.some((known) => known === field))
  const refs = task.refs.filter((ref) => !ref.includes('/'))
  // Two runs of parallel tasks would merge where the new ones join the old.
  return { ...Object.fromEntries(held), title: task.title, refs, parallel: false }
}

/** Adds tasks to an existing list, each at the end of its phase. Nothing that is there is touched. */
export function addTasks(draft: Draft, original: Feature, breakdown: Breakdown): void {
  const fields = fieldsInUse(original)
  let feature = original
  for (const planned of breakdown.phases.filter(({ tasks }) => tasks.length > 0)) {
    const known = counterpartOf(planned, feature)
    const [withPhase, phase] = known ? [feature, known] : addPhase(draft, feature, planned)
    const position = withPhase.phases.indexOf(phase)
    feature = withPhase
    for (const task of planned.tasks) {
      const place = { endOf: feature.phases[position] ?? phase }
      feature = changeTasks(draft, feature, { kind: 'add-task', id: task.id, values: valuesOf(task, fields), place })
    }
  }
}
