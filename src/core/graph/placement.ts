import type { Source } from '../model/source'
import type { Place, Task } from '../model/task'
import type { Graph } from './build'
import { type End, isTask, nameOf, tasksIn } from './link'

/** Why a task should not go somewhere, and where the file says so. */
export interface Objection extends Source {
  message: string
  other: Task
}

/**
 * Judges the places that a task could move to, each in constant time. Only statements that name the task count: those
 * about its story or phase stop applying when it leaves.
 */
export function placementCheck({ tasks, phases, links }: Graph, task: Task): (place: Place) => Objection | null {
  const indexes = new Map(tasks.map(({ key }, index) => [key, index]))
  const indexOf = ({ key }: Task) => indexes.get(key) ?? 0
  const namesTask = (end: End) => isTask(end) && end.key === task.key
  const others = (ends: End[]) => ends.flatMap(tasksIn).filter((other) => other.key !== task.key)
  let prerequisite: Objection | null = null
  let dependent: Objection | null = null
  for (const { kind, from, to, file, line } of links) {
    if (kind !== 'stated') continue
    for (const other of to.some(namesTask) ? others(from) : []) {
      if (prerequisite && indexOf(prerequisite.other) >= indexOf(other)) continue
      const message = `${nameOf(task)} depends on ${nameOf(other)}, so it cannot come before it.`
      prerequisite = { message, other, file, line }
    }
    for (const other of from.some(namesTask) ? others(to) : []) {
      if (dependent && indexOf(dependent.other) <= indexOf(other)) continue
      const message = `${nameOf(other)} depends on ${nameOf(task)}, so ${nameOf(task)} cannot come after it.`
      dependent = { message, other, file, line }
    }
  }

  const lastIndexes = new Map(tasks.map(({ phaseKey }, index) => [phaseKey, index]))
  let last = -1
  for (const { key } of phases) {
    last = lastIndexes.get(key) ?? last
    lastIndexes.set(key, last)
  }
  const positionOf = (place: Place) => {
    if ('before' in place) return indexOf(place.before) - 0.5
    return ('after' in place ? indexOf(place.after) : (lastIndexes.get(place.endOf.key) ?? last)) + 0.5
  }

  return (place) => {
    const position = positionOf(place)
    if (prerequisite && position < indexOf(prerequisite.other)) return prerequisite
    return dependent && position > indexOf(dependent.other) ? dependent : null
  }
}
