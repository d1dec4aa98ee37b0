import { isFinished } from '../model/task'
import type { EdgeKind } from './link'
import type { Arc, Network, Vertex } from './network'

const KIND_BITS: Record<EdgeKind, number> = { stated: 1, structural: 2, inferred: 4 }
const EVERY_KIND = 7

export function isOpen({ task, outside }: Vertex): boolean {
  return task ? !isFinished(task) : outside?.isFinished === false
}

/** The kinds of edge, as bits, that an arc carries. */
export const kindsOf = (arc: Arc) => (arc.link ? KIND_BITS[arc.link.kind] : EVERY_KIND)

/**
 * The kinds of waiting that go on past a finished vertex. A stated dependency is met once its task is finished, but a
 * task waits for all that stand before it, even where the one just before was done out of turn.
 */
export const passesOn = (vertex: Vertex) => (vertex.task ? EVERY_KIND & ~KIND_BITS.stated : EVERY_KIND)

/** For each vertex, the kinds of edge, as bits, by which something unfinished holds it up. */
export function holdUps({ vertices }: Network): Uint8Array {
  const held = new Uint8Array(vertices.length)
  const queue = vertices.filter(isOpen)
  for (const vertex of queue) {
    const kinds = isOpen(vertex) ? EVERY_KIND : (held[vertex.index] ?? 0) & passesOn(vertex)
    for (const arc of vertex.outgoing) {
      const before = held[arc.to.index] ?? 0
      const after = before | (kinds & kindsOf(arc))
      held[arc.to.index] = after
      if (after !== before && !isOpen(arc.to)) queue.push(arc.to)
    }
  }
  return held
}
