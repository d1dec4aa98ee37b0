import { type Node, Position } from '@xyflow/react'
import { labelOf } from '../../core/graph/export'
import { phaseName } from '../../core/model/find'
import type { BoxData } from './boxes'
import { intersects, type Rect } from './layout/geometry'
import type { LineEdge } from './lines'
import type { Box, Line, Scene } from './scene'

export type BoxNode = Node<BoxData>

/** Up to this many boxes are all drawn. Of more, only those in sight are, and tasks only while they are this few. */
const MOST_DRAWN = 400
const LAYERS = { phase: 0, frame: 1, line: 2, task: 3 }

function nameOfBox(box: Box): string {
  if (box.type === 'frame') return 'A group of tasks'
  return box.type === 'task' ? box.task.id || `line ${box.task.line}` : labelOf(phaseName(box.cluster.phase))
}

/** The part of a scene that is worth drawing, which bounds the work of a frame whatever the plan's size. */
export function inSight(scene: Scene, lines: Line[], area: Rect, kept: Box | undefined) {
  const all = [...scene.boxes.values()]
  if (all.length <= MOST_DRAWN && lines.length <= 2 * MOST_DRAWN) return { boxes: all, lines, isPartial: false }
  const near = all.filter((box) => intersects(box.rect, area))
  const isCrowded = near.length > MOST_DRAWN
  const phases = all.filter(({ type }) => type === 'phase')
  const boxes = new Set([
    ...(phases.length <= MOST_DRAWN ? phases : []),
    ...near.filter(({ type }) => !isCrowded || type !== 'task').slice(0, MOST_DRAWN),
    ...(kept ? [kept] : []),
  ])
  const touching = lines.filter(({ from, to, rect }) =>
    isCrowded ? boxes.has(from) && boxes.has(to) : (boxes.has(from) || boxes.has(to)) && intersects(rect, area),
  )
  const drawn = touching.slice(0, MOST_DRAWN)
  for (const { from, to } of drawn) boxes.add(from).add(to)
  return { boxes: all.filter((box) => boxes.has(box)), lines: drawn, isPartial: isCrowded }
}

/** Sizes and ports are given, so that React Flow need not measure before it draws. */
export function nodeOf(data: BoxData): BoxNode {
  const { id, type, rect } = data.box
  const { x, y, width, height } = rect
  const handles = [
    { type: 'target' as const, position: Position.Top, x: width / 2, y: 0 },
    { type: 'source' as const, position: Position.Bottom, x: width / 2, y: height },
  ]
  return {
    id,
    type,
    data,
    position: { x, y },
    width,
    height,
    measured: { width, height },
    handles,
    zIndex: LAYERS[type],
  }
}

export function edgeOf(data: NonNullable<LineEdge['data']>): LineEdge {
  const { id, from, to, wires } = data.line
  const ariaLabel = `${nameOfBox(from)} before ${nameOfBox(to)}, ${wires[0].kind}`
  return { id, type: 'line', source: from.id, target: to.id, data, ariaLabel, zIndex: LAYERS.line }
}
