import { pairKey } from '../../../core/graph/diagram/diagram'
import { CLOSED_PHASE_SIZE, type Point, type Rect, type Size, TASK_SIZE } from './geometry'
import { type Layers, layersOf } from './layers'
import type { LayoutRequest, Pair } from './request'

export interface Layout extends Size {
  boxes: Map<string, Rect>
  /** The frame of each task that has one. */
  frames: Map<string, string>
  /** By `pairKey`, for the edges that were laid out. */
  bends: Map<string, Point[]>
}

const TASK_GAPS = { across: 16, down: 30 }
const PHASE_GAPS = { across: 40, down: 48 }
const FRAME_GAP = 8
const PHASE_PADDING = 20
const PHASE_HEAD = CLOSED_PHASE_SIZE.height + 6

const columnsFor = (count: number) => (count <= 4 ? 2 : Math.max(3, Math.round(Math.sqrt(count / 4))))

function sizeOf(count: number): Size {
  if (count === 1) return TASK_SIZE
  const columns = columnsFor(count)
  return {
    width: columns * (TASK_SIZE.width + FRAME_GAP) + FRAME_GAP,
    height: Math.ceil(count / columns) * (TASK_SIZE.height + FRAME_GAP) + FRAME_GAP,
  }
}

/** Each phase is laid out alone and then placed as one box, which is far quicker than one layout of everything. */
export function arrange({ clusters, edges }: LayoutRequest): Layout {
  const insides = clusters.map((cluster) => {
    const sizes = new Map(cluster.units.map(({ id, members }) => [id, sizeOf(members.length)]))
    const layers = layersOf(sizes, cluster.edges, TASK_GAPS)
    const width = Math.max(CLOSED_PHASE_SIZE.width, layers.width + 2 * PHASE_PADDING)
    const size = sizes.size === 0 ? CLOSED_PHASE_SIZE : { width, height: PHASE_HEAD + layers.height + PHASE_PADDING }
    return { ...cluster, layers, size }
  })
  const outer = layersOf(new Map(insides.map(({ id, size }) => [id, size])), edges, PHASE_GAPS)
  const layout: Layout = {
    width: outer.width,
    height: outer.height,
    boxes: new Map(),
    frames: new Map(),
    bends: new Map(),
  }

  function place({ boxes, bends }: Layers, pairs: readonly Pair[], origin: Point): void {
    const moved = <T extends Point>(point: T) => ({ ...point, x: point.x + origin.x, y: point.y + origin.y })
    for (const [id, box] of boxes) layout.boxes.set(id, moved(box))
    for (const [index, pair] of pairs.entries()) layout.bends.set(pairKey(...pair), bends[index]?.map(moved) ?? [])
  }

  function fill(frame: string, members: readonly string[]): void {
    const { x = 0, y = 0 } = layout.boxes.get(frame) ?? {}
    const columns = columnsFor(members.length)
    for (const [index, id] of members.entries()) {
      layout.frames.set(id, frame)
      layout.boxes.set(id, {
        x: x + FRAME_GAP + (index % columns) * (TASK_SIZE.width + FRAME_GAP),
        y: y + FRAME_GAP + Math.floor(index / columns) * (TASK_SIZE.height + FRAME_GAP),
        ...TASK_SIZE,
      })
    }
  }

  place(outer, edges, { x: 0, y: 0 })
  for (const { id, units, layers, size, edges: inside } of insides) {
    const { x = 0, y = 0 } = outer.boxes.get(id) ?? {}
    place(layers, inside, { x: x + (size.width - layers.width) / 2, y: y + PHASE_HEAD })
    for (const unit of units) if (unit.members.length > 1) fill(unit.id, unit.members)
  }
  return layout
}
