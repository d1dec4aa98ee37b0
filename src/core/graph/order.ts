import type { Task } from '../model/task'
import { components, cyclicArcs } from './components'
import { type Arc, type Network, tasksAt } from './network'

/**
 * The network's own order of tasks, except that a task is put off until all that it waits for has come. Structural
 * arcs that lie on a cycle are the ones that contradict a stated dependency, so they have no say.
 */
export function executionOrder({ vertices }: Network): Task[] {
  const isCyclic = cyclicArcs(components(vertices))
  const holds = (arc: Arc) => arc.link?.kind !== 'structural' || !isCyclic(arc)
  const due = new Int32Array(vertices.length)
  const dueOf = ({ index }: { index: number }) => due[index] ?? 0
  for (const part of components(vertices, holds)) {
    let latest = 0
    for (const vertex of part) {
      if (vertex.task) latest = Math.max(latest, vertex.index)
      for (const arc of vertex.incoming) if (holds(arc)) latest = Math.max(latest, dueOf(arc.from))
    }
    for (const vertex of part) due[vertex.index] = latest
  }
  const byDue = vertices.toSorted((a, b) => dueOf(a) - dueOf(b))
  return tasksAt(components(byDue, holds).flat())
}
