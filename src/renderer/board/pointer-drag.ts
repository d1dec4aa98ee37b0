import type { PointerEvent as ReactPointerEvent } from 'react'
import { create } from 'zustand'
import type { Task } from '../../core/model/task'
import type { Column } from './columns'
import { cancelDrag, drop, hover, pickUp, useDrag } from './drag'
import type { Slot } from './slots'

// Cards mount and unmount as columns scroll under a drag, so the target is looked up afresh, never measured ahead.

interface Point {
  x: number
  y: number
}

const START_DISTANCE = 4
const EDGE_WIDTH = 48
const EDGE_DELAY = 150
const PIXELS_PER_MS = 1.2

export const useGhostPosition = create<Point>(() => ({ x: 0, y: 0 }))

function columnAt(board: Element, { x, y }: Point): HTMLElement | undefined {
  const { left, right, top, bottom } = board.getBoundingClientRect()
  if (x < left || x > right || y < top || y > bottom) return undefined
  return [...board.querySelectorAll<HTMLElement>('[data-column]')].find((column) => {
    const box = column.getBoundingClientRect()
    return x >= box.left && x <= box.right
  })
}

function slotAt(element: HTMLElement | undefined, y: number, columns: readonly Column[]): Slot | null {
  const column = element && columns.find(({ key }) => key === element.dataset.column)
  if (!column) return null
  let nearest: { distance: number; beside?: Slot['beside'] } = { distance: Number.POSITIVE_INFINITY }
  for (const card of column.kind === 'phase' ? element.querySelectorAll<HTMLElement>('[data-task]') : []) {
    const { top, bottom } = card.getBoundingClientRect()
    const distance = Math.max(top - y, y - bottom)
    const side = y <= (top + bottom) / 2 + 1 ? 'before' : 'after'
    if (distance < nearest.distance) nearest = { distance, beside: { task: card.dataset.task ?? '', side } }
  }
  return { column: column.key, beside: nearest.beside }
}

/** From -1 at the start's edge to 1 at the end's, and 0 in between. */
function edgePull(position: number, start: number, end: number): number {
  const depth = (distance: number) => Math.min(1, Math.max(0, 1 - distance / EDGE_WIDTH))
  return depth(end - position) - depth(position - start)
}

/** Scrolls the board and the column under the pointer while it rests near their edges. */
function edgeScroller(board: Element): (point: Point, now: number) => void {
  let calmAt = performance.now()
  let last = calmAt
  return (point, now) => {
    const list = columnAt(board, point)?.querySelector('[data-list]')
    const [boardBox, listBox] = [board.getBoundingClientRect(), list?.getBoundingClientRect()]
    const across = edgePull(point.x, boardBox.left, boardBox.right)
    const down = listBox ? edgePull(point.y, listBox.top, listBox.bottom) : 0
    const step = Math.min(now - last, 50) * PIXELS_PER_MS
    last = now
    if (across === 0 && down === 0) calmAt = now
    if (now - calmAt < EDGE_DELAY) return
    board.scrollBy(across * step, 0)
    list?.scrollBy(0, down * step)
  }
}

function swallowClick(): void {
  const swallow = (event: Event) => event.stopPropagation()
  window.addEventListener('click', swallow, true)
  setTimeout(() => window.removeEventListener('click', swallow, true))
}

/** Follows a press on a card, which becomes a drag once the pointer has moved a little. */
export function watchPress(press: ReactPointerEvent, task: Task, currentColumns: () => readonly Column[]): void {
  const board = press.currentTarget.closest('[data-board]')
  if (!board || press.button !== 0 || press.target instanceof HTMLInputElement) return
  const start = { x: press.clientX, y: press.clientY }
  const scrollNear = edgeScroller(board)
  const listening = new AbortController()
  let point = start
  let isDragging = false

  const aim = () => hover(slotAt(columnAt(board, point), point.y, currentColumns()), currentColumns())
  function onFrame(now: number) {
    if (!useDrag.getState().drag) return
    scrollNear(point, now)
    aim()
    requestAnimationFrame(onFrame)
  }
  function onMove({ clientX: x, clientY: y }: PointerEvent) {
    point = { x, y }
    useGhostPosition.setState(point)
    if (isDragging || Math.hypot(x - start.x, y - start.y) < START_DISTANCE) return
    isDragging = true
    pickUp(task, 'pointer', currentColumns())
    requestAnimationFrame(onFrame)
  }
  function onRelease() {
    listening.abort()
    if (!isDragging) return
    swallowClick()
    aim()
    drop(currentColumns())
  }
  function onCancel() {
    listening.abort()
    cancelDrag()
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape') return
    event.preventDefault()
    cancelDrag()
  }
  const { signal } = listening
  window.addEventListener('pointermove', onMove, { signal })
  window.addEventListener('pointerup', onRelease, { signal })
  window.addEventListener('pointercancel', onCancel, { signal })
  window.addEventListener('blur', onCancel, { signal })
  window.addEventListener('keydown', onKeyDown, { signal, capture: true })
}
