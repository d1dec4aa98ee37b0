import type { Outside } from '../model/dependency'
import type { Task } from '../model/task'
import { type End, type Group, isGroup, isTask, type Link } from './link'

/** A task, something outside the feature, or a milestone where arcs meet. */
export interface Vertex {
  /** Its place in `Network.vertices`. Tasks come first, in the order given. */
  index: number
  task?: Task
  outside?: Outside
  incoming: Arc[]
  outgoing: Arc[]
}

export interface Arc {
  from: Vertex
  to: Vertex
  /** Absent between a group's milestone and its members. */
  link?: Link
}

/** Links as a plain directed graph. Milestones stand in for all-to-all edges, so it is as small as the links are. */
export class Network {
  readonly vertices: Vertex[] = []
  readonly #byKey = new Map<string, Vertex>()
  readonly #starts = new Map<End, Vertex>()
  readonly #finishes = new Map<End, Vertex>()

  constructor(tasks: readonly Task[], links: readonly Link[]) {
    for (const task of tasks) this.#byKey.set(task.key, this.#add({ task }))
    for (const link of links) this.addLink(link)
  }

  /** Goes by key, so a task from an earlier reading of the feature finds its successor, or a vertex with no arcs. */
  vertexOf(task: Pick<Task, 'key'>): Vertex {
    return this.#byKey.get(task.key) ?? { index: -1, incoming: [], outgoing: [] }
  }

  addLink(link: Link): void {
    let sources = link.from.map((end) => this.#vertexAt(end, 'finish'))
    const targets = link.to.map((end) => this.#vertexAt(end, 'start'))
    if (sources.length > 1 && targets.length > 1) {
      const milestone = this.#add({})
      for (const source of sources) connect(source, milestone, link)
      sources = [milestone]
    }
    for (const source of sources) for (const target of targets) connect(source, target, link)
  }

  #add(content: Pick<Vertex, 'task' | 'outside'>): Vertex {
    const { task, outside } = content
    const vertex: Vertex = { index: this.vertices.length, task, outside, incoming: [], outgoing: [] }
    this.vertices.push(vertex)
    return vertex
  }

  #vertexAt(end: End, side: 'start' | 'finish'): Vertex {
    if (isTask(end)) return this.vertexOf(end)
    const known = side === 'start' ? this.#starts : this.#finishes
    const vertex = known.get(end) ?? (isGroup(end) ? this.#milestoneOf(end, side) : this.#add({ outside: end }))
    known.set(end, vertex)
    return vertex
  }

  #milestoneOf(group: Group, side: 'start' | 'finish'): Vertex {
    const milestone = this.#add({})
    for (const task of group.tasks) {
      if (side === 'start') connect(milestone, this.vertexOf(task))
      else connect(this.vertexOf(task), milestone)
    }
    return milestone
  }
}

function connect(from: Vertex, to: Vertex, link?: Link): void {
  const arc = { from, to, link }
  from.outgoing.push(arc)
  to.incoming.push(arc)
}

export const isStated = (arc: Arc) => !arc.link || arc.link.kind === 'stated'

export function tasksAt(vertices: Iterable<Vertex>): Task[] {
  return [...vertices].flatMap((vertex) => vertex.task ?? [])
}

export type Direction = 'incoming' | 'outgoing'

/** Every vertex that one or more arcs lead to, nearest first, with the arc by which it was found. */
export function reach(
  starts: readonly Vertex[],
  direction: Direction,
  follows: (arc: Arc) => boolean = () => true,
): Map<Vertex, Arc> {
  const found = new Map<Vertex, Arc>()
  const queue = [...starts]
  for (const vertex of queue) {
    for (const arc of vertex[direction]) {
      const next = direction === 'incoming' ? arc.from : arc.to
      if (found.has(next) || !follows(arc)) continue
      found.set(next, arc)
      queue.push(next)
    }
  }
  return found
}

/** The arcs of a shortest way, or null where there is none. From a vertex to itself, that is a cycle. */
export function shortestPath(from: Vertex, to: Vertex, follows: (arc: Arc) => boolean): Arc[] | null {
  const found = reach([from], 'outgoing', follows)
  const path: Arc[] = []
  for (let arc = found.get(to); arc; arc = found.get(arc.from)) {
    path.push(arc)
    if (arc.from === from) return path.reverse()
  }
  return null
}
