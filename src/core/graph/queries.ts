import { isFinished, type Task } from '../model/task'
import type { Graph } from './build'
import type { End, Link } from './link'
import { type Arc, type Direction, isStated, reach, shortestPath, tasksAt, type Vertex } from './network'
import { type Cycle, sourcesOf } from './paths'
import { isOpen, kindsOf, passesOn } from './readiness'

/** Null for a task that is finished, or that waits for nothing but is already started or marked blocked. */
export function readinessOf(graph: Graph, task: Task): 'ready' | 'waiting' | null {
  if (isFinished(task)) return null
  if (graph.held[graph.network.vertexOf(task).index]) return 'waiting'
  return task.status === 'todo' ? 'ready' : null
}

export interface Wait {
  /** A task, or something in another feature. `nameOf` names either. */
  on: End
  link: Link
}

/** The nearest unfinished things that hold a task up, stated ones first. */
export function waitsFor(graph: Graph, task: Task, limit = Number.POSITIVE_INFINITY): Wait[] {
  const waits: Wait[] = []
  const seen = new Map<Vertex, number>()
  const queue: { vertex: Vertex; kinds: number; link?: Link }[] = [{ vertex: graph.network.vertexOf(task), kinds: ~0 }]
  for (const step of queue) {
    for (const arc of step.vertex.incoming) {
      const { from } = arc
      const link = step.link ?? arc.link
      const on = from.task ?? from.outside
      const kinds = step.kinds & kindsOf(arc) & ~(seen.get(from) ?? 0)
      if (!kinds) continue
      seen.set(from, isOpen(from) ? ~0 : kinds | (seen.get(from) ?? 0))
      const onward = kinds & passesOn(from) & (graph.held[from.index] ?? 0)
      if (on && link && isOpen(from)) waits.push({ on, link })
      else if (onward) queue.push({ vertex: from, kinds: onward, link })
      if (waits.length >= limit) return waits
    }
  }
  return waits
}

interface Scope {
  /** Leaves out what only the file's layout or a shared file implies. */
  statedOnly?: boolean
  /** Stops at the first task on each way. */
  direct?: boolean
}

function related(graph: Graph, task: Task, direction: Direction, { statedOnly, direct }: Scope): Task[] {
  const start = graph.network.vertexOf(task)
  const follows = (arc: Arc) => {
    const near = direction === 'incoming' ? arc.to : arc.from
    return (!statedOnly || isStated(arc)) && (!direct || near === start || !near.task)
  }
  const found = [...reach([start], direction, follows).keys()].filter((vertex) => vertex !== start)
  return tasksAt(found.sort((a, b) => a.index - b.index))
}

/** All that wait for a task, whatever their status, in execution order. */
export function dependentsOf(graph: Graph, task: Task, scope: Scope = {}): Task[] {
  return related(graph, task, 'outgoing', scope)
}

/** All that a task comes after, whatever their status, in execution order. */
export function prerequisitesOf(graph: Graph, task: Task, scope: Scope = {}): Task[] {
  return related(graph, task, 'incoming', scope)
}

/** The cycle that would close if `task` were stated to wait for `on`. It starts with `task` and ends with `on`. */
export function cycleIfAdded({ network }: Graph, task: Task, on: Task): Cycle | null {
  if (task.key === on.key) return { tasks: [task], sources: [] }
  const path = shortestPath(network.vertexOf(task), network.vertexOf(on), isStated)
  return path && { tasks: [task, ...tasksAt(path.map((arc) => arc.to))], sources: sourcesOf(path) }
}
