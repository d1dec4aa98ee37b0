import type { Source } from '../model/source'
import { isFinished, type Task } from '../model/task'
import { cyclicArcs } from './components'
import { type Arc, type Direction, isStated, shortestPath, tasksAt, type Vertex } from './network'

/** Each task waits for the one before it, and the first for the last. */
export interface Cycle {
  tasks: Task[]
  /** The statements that make it. */
  sources: Source[]
}

export function sourcesOf(path: readonly Arc[]): Source[] {
  const links = new Set(path.flatMap((arc) => arc.link ?? []))
  return [...links].map(({ file, line }) => ({ file, line }))
}

/** One shortest cycle for each knot of stated dependencies. */
export function cyclesIn(parts: readonly Vertex[][]): Cycle[] {
  const isCyclic = cyclicArcs(parts)
  return parts.flatMap(([first]) => {
    const path = first?.outgoing.some(isCyclic) && shortestPath(first, first, (arc) => isStated(arc) && isCyclic(arc))
    return path ? [{ tasks: tasksAt(path.map((arc) => arc.from)), sources: sourcesOf(path) }] : []
  })
}

export interface Chain {
  /** The number of tasks on it, its own included. */
  length: number
  /** How many of those are unfinished. */
  open: number
  vertex: Vertex
  rest?: Chain
}

/** For each vertex, by index, the best chain that runs from it in one direction. A cycle is cut at its first task. */
export function longestChains(
  parts: readonly Vertex[][],
  direction: Direction,
  compare: (a: Chain, b: Chain) => number,
): Chain[] {
  const chains = new Array<Chain>(parts.reduce((count, part) => count + part.length, 0))
  function bestBeside(vertex: Vertex, best: Chain | undefined): Chain | undefined {
    for (const arc of vertex[direction]) {
      const chain = chains[(direction === 'incoming' ? arc.from : arc.to).index]
      if (chain && (!best || compare(chain, best) > 0)) best = chain
    }
    return best
  }
  for (const part of direction === 'incoming' ? parts : parts.toReversed()) {
    const outside = part.reduce<Chain | undefined>((best, vertex) => bestBeside(vertex, best), undefined)
    for (const vertex of part) {
      const rest = part.length > 1 ? bestBeside(vertex, outside) : outside
      const length = (rest?.length ?? 0) + (vertex.task ? 1 : 0)
      const open = (rest?.open ?? 0) + (vertex.task && !isFinished(vertex.task) ? 1 : 0)
      chains[vertex.index] = { length, open, vertex, rest }
    }
  }
  return chains
}

export function tasksOn(chain: Chain | undefined): Task[] {
  const vertices: Vertex[] = []
  for (let part = chain; part; part = part.rest) vertices.push(part.vertex)
  return tasksAt(vertices)
}
