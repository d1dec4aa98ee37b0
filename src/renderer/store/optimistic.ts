import type { Feature } from '../../core/model/feature'
import type { Task } from '../../core/model/task'

/** By key, as `tasks.move` takes it. */
export type Destination = { before: string } | { after: string } | { phase: string }

export function withTask(feature: Feature, key: string, values: Partial<Task>): Feature {
  return { ...feature, tasks: feature.tasks.map((task) => (task.key === key ? { ...task, ...values } : task)) }
}

export function withoutTask(feature: Feature, key: string): Feature {
  return { ...feature, tasks: feature.tasks.filter((task) => task.key !== key) }
}

export function withTaskMoved(feature: Feature, key: string, to: Destination): Feature {
  const moved = feature.tasks.find((task) => task.key === key)
  if (!moved) return feature
  const { tasks } = withoutTask(feature, key)
  if ('phase' in to) {
    const upToPhase = feature.phases.slice(0, feature.phases.findIndex((phase) => phase.key === to.phase) + 1)
    const earlier = new Set(upToPhase.map((phase) => phase.key))
    const index = tasks.findLastIndex((task) => earlier.has(task.phaseKey))
    const group = tasks[index]?.phaseKey === to.phase ? tasks[index].group : null
    return { ...feature, tasks: tasks.toSpliced(index + 1, 0, { ...moved, phaseKey: to.phase, group }) }
  }
  const index = tasks.findIndex((task) => task.key === ('before' in to ? to.before : to.after))
  const neighbour = tasks[index]
  if (!neighbour) return feature
  const placed = { ...moved, phaseKey: neighbour.phaseKey, group: neighbour.group }
  return { ...feature, tasks: tasks.toSpliced('before' in to ? index : index + 1, 0, placed) }
}

/** The key that a task has in a later reading. Keys change with the wording where an ID is missing or shared. */
export function followTask(key: string, before: Feature, after: Feature): string {
  const task = before.tasks.find((candidate) => candidate.key === key)
  if (!task) return key
  if (after.tasks.some((candidate) => candidate.key === key)) return key
  const known = new Set(before.tasks.map((candidate) => candidate.key))
  const unknown = after.tasks.filter((candidate) => !known.has(candidate.key))
  const heir =
    unknown.find(({ title }) => title === task.title) ??
    unknown.find(({ id, file, line }) => id === task.id && file === task.file && line === task.line)
  return heir?.key ?? key
}
