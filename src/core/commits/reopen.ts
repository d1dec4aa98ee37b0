import { Draft } from '../files/draft'
import { formatOf } from '../formats'
import { changeTasks, readFeature } from '../formats/change-tasks'
import type { Feature } from '../model/feature'
import type { Status, Task } from '../model/task'

type Statuses = ReadonlyMap<Task, Status>

/** Reading the list back after each of many edits would take long. False where they meet, as in a count. */
function editAtOnce(draft: Draft, feature: Feature, statuses: Statuses, now: Date): boolean {
  const format = formatOf(feature)
  const edits = [...statuses].flatMap(([task, status]) =>
    format.edit(draft, feature, { kind: 'set-status', task, status }, now),
  )
  const trial = new Draft(draft)
  try {
    trial.apply(edits)
  } catch {
    return false
  }
  const { tasks } = readFeature(trial, feature)
  const isAsMeant = (task: Task, position: number) => tasks[position]?.status === (statuses.get(task) ?? task.status)
  if (tasks.length !== feature.tasks.length || !feature.tasks.every(isAsMeant)) return false
  draft.apply(edits)
  return true
}

/** Takes back the ticks of those of the tasks that have one. `feature` was read from `draft`. */
export function reopenTasks(
  draft: Draft,
  feature: Feature,
  statusFor: (task: Task) => Status | undefined,
  now: Date,
): void {
  const statuses = new Map<Task, Status>()
  for (const task of feature.tasks) {
    const status = task.status === 'done' && statusFor(task)
    if (status && status !== 'done') statuses.set(task, status)
  }
  if (statuses.size > 1 && editAtOnce(draft, feature, statuses, now)) return
  let current = feature
  for (const [position, original] of feature.tasks.entries()) {
    const [task, status] = [current.tasks[position], statuses.get(original)]
    if (task && status) current = changeTasks(draft, current, { kind: 'set-status', task, status }, now)
  }
}
