import { Flag, FlaskConical } from 'lucide-react'
import { memo, useMemo } from 'react'
import { useStore } from '../store'
import { classes, InlineText } from '../ui'
import { useList } from '../ui/use-list'
import { useBoard } from './board-state'
import { Card } from './card'
import styles from './column.module.css'
import { ColumnHeader } from './column-header'
import { type Column, isSameColumn } from './columns'
import { revealForKeyboard, useDrag } from './drag'
import { type Row, rowsOf } from './rows'

interface Props {
  column: Column
  listId: string
  isWhole: boolean
  currentColumns(): readonly Column[]
}

function estimateHeight(row: Row): number {
  if (row.kind !== 'task') return row.kind === 'group' ? 30 : 64
  return 50 + 19 * Math.min(3, Math.ceil(row.task.title.length / 36)) + (row.task.files.length > 0 ? 21 : 0)
}

function ColumnList({ column, listId, isWhole, currentColumns }: Props) {
  const phases = useStore((state) => state.feature?.phases)
  const rows = useMemo(() => rowsOf(column, phases ?? []), [column, phases])
  const cursor = useBoard((state) => state.cursor)
  const slot = useDrag(({ drag }) => (drag?.slot?.column === column.key ? drag.slot : null))
  const isRefused = useDrag(({ drag }) => slot !== null && Boolean(drag?.refusal))
  const isForbidden = useDrag(
    ({ drag }) =>
      column.kind === 'phase' && column.tasks.length === 0 && Boolean(drag?.objectionTo({ endOf: column.phase })),
  )
  const indexOf = (key?: string | null) => rows.findIndex((row) => row.key === key)
  const cursorIndex = indexOf(cursor)
  const pinned = [cursorIndex, indexOf(slot?.beside?.task)]
  const { scrollerProps, size, mounted, measure } = useList({
    id: listId,
    items: rows,
    estimate: estimateHeight,
    pinned,
    isWhole,
  })
  const tabStop = cursorIndex >= 0 ? cursorIndex : mounted.find(({ item }) => item.kind === 'task')?.index
  return (
    <section className={styles.column} aria-label={column.name} data-forbidden={isForbidden || undefined}>
      <ColumnHeader column={column} />
      <div {...scrollerProps} className={styles.list} data-list>
        <ul style={{ height: size }}>
          {mounted.map(({ item: row, index, start }) => (
            <li key={row.key} ref={measure} data-index={index} className={styles.row} style={{ top: start }}>
              {row.kind === 'task' ? (
                <Card
                  task={row.task}
                  isTabStop={index === tabStop}
                  isOrdered={column.kind === 'phase'}
                  currentColumns={currentColumns}
                />
              ) : (
                <Note row={row} />
              )}
            </li>
          ))}
        </ul>
        {column.tasks.length === 0 && (
          <p className={styles.empty}>{column.all.length > 0 ? 'No task matches' : 'No tasks'}</p>
        )}
      </div>
      {slot && !slot.beside && (
        <span ref={revealForKeyboard} className={classes(styles.target, isRefused && styles.refused)} />
      )}
    </section>
  )
}

export const BoardColumn = memo(ColumnList, (a, b) => a.isWhole === b.isWhole && isSameColumn(a.column, b.column))

const NOTES = {
  checkpoint: { icon: Flag, label: 'Checkpoint' },
  test: { icon: FlaskConical, label: 'Independent test' },
}

function Note({ row: { kind, text } }: { row: Exclude<Row, { kind: 'task' }> }) {
  const content = <InlineText text={text} />
  if (kind === 'group') {
    return (
      <h3 className={`${styles.group} truncate`} title={text}>
        {content}
      </h3>
    )
  }
  if (kind === 'goal') {
    return (
      <p className={styles.goal} title={text}>
        {content}
      </p>
    )
  }
  const { icon: Icon, label } = NOTES[kind]
  return (
    <div className={styles.note}>
      <strong>
        <Icon size={12} aria-hidden />
        {label}
      </strong>
      <p>{content}</p>
    </div>
  )
}
