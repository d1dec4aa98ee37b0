import { Plus } from 'lucide-react'
import { useCallback, useLayoutEffect, useRef } from 'react'
import { isFinished } from '../../core/model/task'
import { CommandButton } from '../shell/command-button'
import { useList } from '../ui/use-list'
import styles from './board.module.css'
import { useBoard } from './board-state'
import { BoardColumn } from './column'
import { type Column, columnOf } from './columns'
import { useDrag } from './drag'
import { useArrowEntry } from './use-arrow-entry'

/** Three fit beside the inspector in a laptop's window. */
const LANE_WIDTH = 266
const STATUS_LANE_WIDTH = 232
const MAX_WHOLE_TASKS = 150

/** A board opens on its work, past finished phases that would fill the view. */
function firstOffset(columns: readonly Column[]): number {
  const firstOpen = columns.findIndex(({ kind, all }) => kind === 'phase' && !all.every(isFinished))
  return firstOpen < 2 ? 0 : firstOpen * LANE_WIDTH
}

/** The columns side by side. `id` names this arrangement for remembering its scroll offsets. */
export function Lanes({ id, columns, canAddPhase }: { id: string; columns: Column[]; canAddPhase: boolean }) {
  const cursor = useBoard((state) => state.cursor)
  const slotColumn = useDrag(({ drag }) => drag?.slot?.column)
  // Handlers read the columns when they run, so that cards need not render again for each change elsewhere.
  const latest = useRef(columns)
  useLayoutEffect(() => {
    latest.current = columns
  })
  const currentColumns = useCallback(() => latest.current, [])
  const width = columns[0]?.kind === 'status' ? STATUS_LANE_WIDTH : LANE_WIDTH
  const cursorColumn = columnOf(columns, cursor)
  const isWhole = columns.reduce((sum, column) => sum + column.all.length + 1, 0) <= MAX_WHOLE_TASKS
  const { scrollerProps, size, mounted } = useList({
    id,
    items: columns,
    estimate: () => width,
    pinned: [cursorColumn?.key, slotColumn].map((wanted) => columns.findIndex(({ key }) => key === wanted)),
    isWhole,
    horizontal: true,
    firstOffset: firstOffset(columns),
  })
  useArrowEntry(scrollerProps.ref)
  return (
    <div {...scrollerProps} className={styles.lanes} data-board>
      <div className={styles.track} style={{ width: size }}>
        {mounted.map(({ item: column, start }) => (
          <div key={column.key} data-column={column.key} className={styles.lane} style={{ left: start, width }}>
            <BoardColumn
              column={column}
              listId={`${id} ${column.key}`}
              isWhole={isWhole}
              currentColumns={currentColumns}
            />
          </div>
        ))}
      </div>
      {canAddPhase && (
        <CommandButton command="phase.add" variant="ghost" icon={Plus} className={styles.addPhase}>
          Add phase
        </CommandButton>
      )}
    </div>
  )
}
