export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

export interface Rect extends Point, Size {}

export const TASK_SIZE: Size = { width: 216, height: 58 }
export const CLOSED_PHASE_SIZE: Size = { width: 280, height: 58 }

export function intersects(a: Rect, b: Rect): boolean {
  return a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height
}

export function around(a: Rect, b: Rect): Rect {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)]
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  }
}

const at = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`

/** Leaves and meets each point upright. */
function downThrough(points: readonly Point[]): string {
  return points
    .map((point, index) => {
      const previous = points[index - 1]
      if (!previous) return `M${at(point)}`
      const y = (previous.y + point.y) / 2
      return `C${at({ x: previous.x, y })} ${at({ x: point.x, y })} ${at(point)}`
    })
    .join('')
}

/** From the foot of one box to the head of another, by way of the bends that the layout left room for. */
export function routedPath(from: Rect, to: Rect, bends: readonly Point[]): string {
  const start = { x: from.x + from.width / 2, y: from.y + from.height }
  const end = { x: to.x + to.width / 2, y: to.y }
  return end.y < start.y ? sidePath(from, to) : downThrough([start, ...bends, end])
}

/** From side to side, for an edge that had no say in the layout. It swings out where one box is above the other. */
export function sidePath(from: Rect, to: Rect): string {
  const leaves = to.x + to.width < from.x ? -1 : 1
  const arrives = from.x + from.width < to.x ? -1 : 1
  const sideOf = (box: Rect, side: number) => ({
    x: box.x + (side > 0 ? box.width : 0),
    y: box.y + TASK_SIZE.height / 2,
  })
  const [start, end] = [sideOf(from, leaves), sideOf(to, arrives)]
  const swing = Math.min(120, 30 + Math.hypot(end.x - start.x, end.y - start.y) / 8)
  return `M${at(start)}C${at({ ...start, x: start.x + leaves * swing })} ${at({ ...end, x: end.x + arrives * swing })} ${at(end)}`
}
