import { Graph, layout } from '@dagrejs/dagre'
import { groupBy } from '../../../core/graph/collect'
import type { Point, Rect, Size } from './geometry'
import type { Pair } from './request'

export interface Layers extends Size {
  boxes: Map<string, Rect>
  /** For each edge, in the order given. */
  bends: Point[][]
}

interface Gaps {
  across: number
  down: number
}

/** Past these, dagre takes seconds, and a long chain overflows its stack. */
const DAGRE_LIMITS = { nodes: 150, edges: 400 }
const WIDEST_ROW = 8

function withDagre(sizes: ReadonlyMap<string, Size>, edges: readonly Pair[], gaps: Gaps): Layers {
  const graph = new Graph().setGraph({ nodesep: gaps.across, edgesep: 12, ranksep: gaps.down, ranker: 'tight-tree' })
  for (const [id, size] of sizes) graph.setNode(id, { ...size })
  for (const [from, to] of edges) graph.setEdge(from, to, {})
  layout(graph)
  const { width = 0, height = 0 } = graph.graph()
  // Among equals, dagre puts the first box on the right. Mirrored, they read in file order.
  const mirrored = (x: number) => width - x

  // Boxes of one rank differ in height. They hang from its top, where dagre would centre them.
  const ranks = groupBy(sizes.keys(), (id) => graph.node(id).y as number)
  const boxes = new Map<string, Rect>()
  const bands = [...ranks].map(([middle, ids]) => {
    const height = Math.max(...ids.map((id) => graph.node(id).height))
    for (const id of ids) {
      const node = graph.node(id)
      boxes.set(id, {
        x: mirrored(node.x) - node.width / 2,
        y: middle - height / 2,
        width: node.width,
        height: node.height,
      })
    }
    return [middle, { top: middle - height / 2, bottom: middle + height / 2 }] as const
  })
  const bandAt = new Map(bands)
  const bends = edges.map(([from, to]) => {
    const source = graph.node(from)
    const passing = (graph.edge(from, to).points as Point[]).slice(1, -1).flatMap(({ x, y }) => {
      const band = bandAt.get(y)
      return band
        ? [
            { x: mirrored(x), y: band.top },
            { x: mirrored(x), y: band.bottom },
          ]
        : []
    })
    return [{ x: mirrored(source.x), y: bandAt.get(source.y)?.bottom ?? source.y }, ...passing]
  })
  return { boxes, bends, width, height }
}

/** One centred row for each wave, in linear time. */
function inRows(sizes: ReadonlyMap<string, Size>, edges: readonly Pair[], gaps: Gaps): Layers {
  const incoming = groupBy(edges, ([, to]) => to)
  const waves = new Map<string, number>()
  for (const id of sizes.keys()) {
    waves.set(
      id,
      (incoming.get(id) ?? []).reduce((wave, [from]) => Math.max(wave, (waves.get(from) ?? -1) + 1), 0),
    )
  }
  const rows = [...groupBy(sizes, ([id]) => waves.get(id) ?? 0)]
    .sort(([a], [b]) => a - b)
    .flatMap(([, wave]) => [...groupBy(wave.entries(), ([index]) => Math.floor(index / WIDEST_ROW)).values()])
    .map((row) => row.map(([, entry]) => entry))
  const widthOf = (row: [string, Size][]) => row.reduce((sum, [, size]) => sum + size.width + gaps.across, -gaps.across)
  const width = rows.reduce((widest, row) => Math.max(widest, widthOf(row)), 0)
  const boxes = new Map<string, Rect>()
  let y = 0
  for (const row of rows) {
    let x = (width - widthOf(row)) / 2
    for (const [id, size] of row) {
      boxes.set(id, { x, y, ...size })
      x += size.width + gaps.across
    }
    y += Math.max(...row.map(([, size]) => size.height)) + gaps.down
  }
  return { boxes, bends: edges.map(() => []), width, height: y - gaps.down }
}

/** Lays boxes out from top to bottom. They come in an order that the edges follow. */
export function layersOf(sizes: ReadonlyMap<string, Size>, edges: readonly Pair[], gaps: Gaps): Layers {
  const suitsDagre = edges.length > 0 && sizes.size <= DAGRE_LIMITS.nodes && edges.length <= DAGRE_LIMITS.edges
  return (suitsDagre ? withDagre : inRows)(sizes, edges, gaps)
}
