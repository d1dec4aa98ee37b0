import type { Place, Task } from '../../core/model/task'
import type { Column } from './columns'

/** Where a dragged card would land. It goes by keys, so it holds when the file changes during the drag. */
export interface Slot {
  column: string
  /** Absent in a column that is empty, or whose order is not the person's to choose. */
  beside?: { task: string; side: 'before' | 'after' }
}

export function isSameSlot(a: Slot | null, b: Slot | null): boolean {
  return a?.column === b?.column && a?.beside?.task === b?.beside?.task && a?.beside?.side === b?.beside?.side
}

/** From top to bottom, one for each different outcome. The gap between two groups has two: one in either. */
export function slotsOf(column: Column, dragged: Task): Slot[] {
  if (column.kind !== 'phase' || column.tasks.length === 0) return [{ column: column.key }]
  return column.tasks.flatMap((task, index) => {
    const [previous, next] = [column.tasks[index - 1], column.tasks[index + 1]]
    const slots: Slot[] = []
    if (previous?.key !== dragged.key || previous.group !== task.group) {
      slots.push({ column: column.key, beside: { task: task.key, side: 'before' } })
    }
    if (task.key !== dragged.key && (!next || next.group !== task.group)) {
      slots.push({ column: column.key, beside: { task: task.key, side: 'after' } })
    }
    return slots
  })
}

/** The place in the file that a slot stands for, or `null` where the card would stay as it is. */
export function placeOf(column: Column & { kind: 'phase' }, { beside }: Slot, dragged: Task): Place | null {
  if (!beside) return { endOf: column.phase }
  const index = column.tasks.findIndex((task) => task.key === beside.task)
  const neighbour = column.tasks[index]
  if (!neighbour || neighbour.key === dragged.key) return null
  const across = column.tasks[beside.side === 'before' ? index - 1 : index + 1]
  if (across?.key === dragged.key && across.group === neighbour.group) return null
  return beside.side === 'before' ? { before: neighbour } : { after: neighbour }
}

export const ARROWS: Record<string, { across: number; down: number }> = {
  ArrowLeft: { across: -1, down: 0 },
  ArrowRight: { across: 1, down: 0 },
  ArrowUp: { across: 0, down: -1 },
  ArrowDown: { across: 0, down: 1 },
  PageUp: { across: 0, down: -10 },
  PageDown: { across: 0, down: 10 },
  Home: { across: 0, down: Number.NEGATIVE_INFINITY },
  End: { across: 0, down: Number.POSITIVE_INFINITY },
}

/** The cell that a key leads to in a grid of uneven columns. Empty columns are passed over. */
export function stepIn<Cell>(
  grid: readonly Cell[][],
  isCurrent: (cell: Cell) => boolean,
  key: string,
): Cell | undefined {
  const { across = 0, down = 0 } = ARROWS[key] ?? {}
  const filled = grid.filter((cells) => cells.length > 0)
  const column = filled.findIndex((cells) => cells.some(isCurrent))
  const row = filled[column]?.findIndex(isCurrent) ?? 0
  const cells = filled[column + across]
  return cells?.[Math.max(0, Math.min(cells.length - 1, row + down))]
}
