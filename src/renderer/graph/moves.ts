import type { Rect } from './layout/geometry'
import type { Box, Scene } from './scene'

const DIRECTIONS: Record<string, [x: number, y: number]> = {
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
}

/** Straying from the line of travel counts for more than going along it. */
const SIDEWAYS_COST = 3

/** The nearest task or closed phase in the direction of an arrow key. */
export function boxTowards({ boxes }: Scene, from: Box, key: string): Box | undefined {
  const [dx, dy] = DIRECTIONS[key] ?? [0, 0]
  const middleOf = ({ x, width }: Rect) => x + width / 2
  let best: { box: Box; cost: number } | undefined
  for (const box of boxes.values()) {
    if (box.type === 'frame' || (box.type === 'phase' && box.isOpen)) continue
    const [x, y] = [middleOf(box.rect) - middleOf(from.rect), box.rect.y - from.rect.y]
    const along = x * dx + y * dy
    // Rows are close and columns far apart, so going up or down may stray further.
    const cost = dy ? along + Math.abs(x) / SIDEWAYS_COST : along + Math.abs(y) * SIDEWAYS_COST * SIDEWAYS_COST
    if (along > 1 && (!best || cost < best.cost)) best = { box, cost }
  }
  return best?.box
}
