import type { Arc, Vertex } from './network'

/**
 * Sets of vertices that all wait for each other; most hold just one. Prerequisites come first, and otherwise the order
 * is that of `vertices`, which must be all of a network's. This is Tarjan's algorithm, with a stack of its own because
 * chains can be longer than the call stack is deep.
 */
export function components(vertices: readonly Vertex[], follows: (arc: Arc) => boolean = () => true): Vertex[][] {
  const PLACED = vertices.length + 1
  const depths = new Int32Array(vertices.length)
  const result: Vertex[][] = []
  const open: Vertex[] = []
  const frames: { vertex: Vertex; nextArc: number; lowest: number }[] = []

  function enter(vertex: Vertex): void {
    depths[vertex.index] = open.push(vertex)
    frames.push({ vertex, nextArc: 0, lowest: open.length })
  }

  for (const root of vertices) {
    if (!depths[root.index]) enter(root)
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const arc = frame.vertex.incoming[frame.nextArc++]
      if (arc) {
        if (!follows(arc)) continue
        const depth = depths[arc.from.index]
        if (depth) frame.lowest = Math.min(frame.lowest, depth)
        else enter(arc.from)
        continue
      }
      frames.pop()
      const caller = frames.at(-1)
      if (frame.lowest === depths[frame.vertex.index]) {
        const component = open.splice(frame.lowest - 1).sort((a, b) => a.index - b.index)
        for (const member of component) depths[member.index] = PLACED
        result.push(component)
      } else if (caller) {
        caller.lowest = Math.min(caller.lowest, frame.lowest)
      }
    }
  }
  return result
}

/** Tells whether an arc stays inside one component, and so lies on a cycle. */
export function cyclicArcs(parts: readonly Vertex[][]): (arc: Arc) => boolean {
  const partOf = new Map(
    parts.flatMap((part) => (part.length > 1 ? part.map((vertex) => [vertex, part] as const) : [])),
  )
  return ({ from, to }) => from === to || (partOf.has(from) && partOf.get(from) === partOf.get(to))
}
