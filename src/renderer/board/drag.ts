import { create } from 'zustand'
import { nameOf, placementCheck } from '../../core/graph'
import type { Place, Task } from '../../core/model/task'
import { currentGraph, editTask, moveTask, setTaskStatus, useStore } from '../store'
import { explainRefusal, type Refusal } from './actions'
import { announce, focusCard } from './board-state'
import { type Column, columnOf } from './columns'
import { isSameSlot, placeOf, type Slot, slotsOf, stepIn } from './slots'

export interface Drag {
  task: Task
  by: 'pointer' | 'keyboard'
  objectionTo(place: Place): Refusal | null
  slot: Slot | null
  /** Why the card cannot land in `slot`. */
  refusal: Refusal | null
}

export const useDrag = create<{ drag: Drag | null }>(() => ({ drag: null }))

/** What a drop would do: nothing, something that is refused, or a change. */
type Outcome = { refusal?: Refusal | null; make?(): Promise<boolean>; description: string }

function describe(place: Place, column: Column): string {
  if ('endOf' in place) return `at the end of ${column.name}`
  return `${'before' in place ? `before ${nameOf(place.before)}` : `after ${nameOf(place.after)}`} in ${column.name}`
}

function outcomeOf(drag: Drag, columns: readonly Column[]): Outcome {
  const { task, slot } = drag
  const unchanged = { description: 'where it was' }
  const column = columns.find(({ key }) => key === slot?.column)
  if (!slot || !column) return unchanged
  if (column.kind === 'phase') {
    const place = placeOf(column, slot, task)
    if (!place) return unchanged
    return { description: describe(place, column), refusal: drag.objectionTo(place), make: () => moveTask(task, place) }
  }
  if (column === columnOf(columns, task.key)) return unchanged
  const description = `in ${column.name}`
  if (column.kind === 'status') return { description, make: () => setTaskStatus(task, column.status) }
  const phase = useStore.getState().feature?.phases.find(({ key }) => key === task.phaseKey)
  if (column.story || !phase?.story)
    return { description, make: () => editTask(task, { story: column.story?.id ?? null }) }
  const message = `${nameOf(task)} stands in the phase of ${phase.story}. Move it to another phase to take it out of that story.`
  return { description, refusal: { message, file: phase.file, line: phase.line } }
}

export function pickUp(task: Task, by: Drag['by'], columns: readonly Column[]): void {
  const graph = currentGraph()
  const column = columnOf(columns, task.key)
  if (!graph || !column) return
  const slot: Slot = {
    column: column.key,
    beside: column.kind === 'phase' ? { task: task.key, side: 'before' } : undefined,
  }
  useDrag.setState({ drag: { task, by, objectionTo: placementCheck(graph, task), slot, refusal: null } })
  announce(`Picked up ${nameOf(task)}. Move it with the arrow keys, drop it with Space, or cancel with Escape.`)
}

export function hover(slot: Slot | null, columns: readonly Column[]): void {
  const { drag } = useDrag.getState()
  if (!drag || isSameSlot(drag.slot, slot)) return
  const { refusal = null, description } = outcomeOf({ ...drag, slot }, columns)
  useDrag.setState({ drag: { ...drag, slot, refusal } })
  announce(`${nameOf(drag.task)} is ${description}.${refusal ? ` Not allowed: ${refusal.message}` : ''}`)
}

export function hoverByKey(key: string, columns: readonly Column[]): void {
  const { drag } = useDrag.getState()
  if (!drag) return
  const grid = columns.map((column) => slotsOf(column, drag.task))
  const next = stepIn(grid, (slot) => isSameSlot(slot, drag.slot), key)
  if (next) hover(next, columns)
}

export function drop(columns: readonly Column[]): void {
  const { drag } = useDrag.getState()
  if (!drag) return
  // A change to the task's own lines during the drag is no reason to refuse: nothing of them is overwritten.
  const task = useStore.getState().feature?.tasks.find(({ key }) => key === drag.task.key) ?? drag.task
  const { refusal, make, description } = outcomeOf({ ...drag, task }, columns)
  useDrag.setState({ drag: null })
  if (refusal) explainRefusal(refusal)
  else make?.()
  announce(refusal ? `${nameOf(task)} was not moved.` : `Dropped ${nameOf(task)} ${description}.`)
  if (drag.by === 'keyboard') focusCard(task.key)
}

export function cancelDrag(): void {
  const { drag } = useDrag.getState()
  if (!drag) return
  useDrag.setState({ drag: null })
  announce(`Cancelled. ${nameOf(drag.task)} stays where it was.`)
}

/** A ref for what marks the slot. The pointer scrolls for itself. */
export function revealForKeyboard(marker: Element | null): void {
  if (useDrag.getState().drag?.by === 'keyboard') marker?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
}
