import { type MouseEvent, memo, useEffect, useRef } from 'react'
import { isFinished, type Task } from '../../core/model/task'
import { isReadOnly, selectTask, useStore } from '../store'
import { Checkbox, classes } from '../ui'
import { toggleDone } from './actions'
import { useBoard } from './board-state'
import styles from './card.module.css'
import { CardFacts, CardHead, CardTitle } from './card-face'
import { onCardKey } from './card-keys'
import { openCardMenu } from './card-menu'
import type { Column } from './columns'
import { cancelDrag, type Drag, revealForKeyboard, useDrag } from './drag'
import { watchPress } from './pointer-drag'

interface Props {
  task: Task
  /** Each column is one stop for Tab; the arrow keys do the rest. */
  isTabStop: boolean
  /** Whether dropping beside it decides the order. */
  isOrdered: boolean
  currentColumns(): readonly Column[]
}

function isOffLimits({ task: dragged, objectionTo }: Drag, task: Task): boolean {
  return dragged.key !== task.key && Boolean(objectionTo({ before: task }) ?? objectionTo({ after: task }))
}

export const Card = memo(function Card({ task, isTabStop, isOrdered, currentColumns }: Props) {
  const isSelected = useStore((state) => state.taskKey === task.key)
  const isLocked = useStore((state) => isReadOnly(state.feature, task))
  const request = useBoard((state) => (state.cursor === task.key ? state.request : null))
  const isDragged = useDrag(({ drag }) => drag?.task.key === task.key)
  const isForbidden = useDrag(({ drag }) => isOrdered && drag !== null && isOffLimits(drag, task))
  const dropSide = useDrag(({ drag }) => (drag?.slot?.beside?.task === task.key ? drag.slot.beside.side : null))
  const card = useRef<HTMLDivElement>(null)
  const opener = useRef<HTMLButtonElement>(null)

  useEffect(() => {
    if (!request) return
    if (request === 'focus') opener.current?.focus({ preventScroll: true })
    card.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    useBoard.setState({ request: null })
  }, [request])

  function select({ target }: MouseEvent) {
    if (target instanceof Element && target.closest('label')) return
    selectTask(task.key)
    opener.current?.focus({ preventScroll: true })
  }

  const tabIndex = isTabStop ? 0 : -1
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it handles what bubbles from its checkbox and its button
    <div
      ref={card}
      data-task={task.key}
      data-forbidden={isForbidden || undefined}
      className={classes(
        styles.card,
        isSelected && styles.selected,
        isFinished(task) && styles.finished,
        isDragged && styles.dragged,
      )}
      onPointerDown={(event) => !isLocked && watchPress(event, task, currentColumns)}
      onKeyDown={(event) => onCardKey(event, task, currentColumns())}
      onClick={select}
      onContextMenu={(event) => openCardMenu(event, task.key)}
      onFocus={() => useBoard.setState({ cursor: task.key })}
      onBlur={() => useDrag.getState().drag?.by === 'keyboard' && cancelDrag()}
    >
      <CardHead task={task}>
        <Checkbox
          className={styles.tick}
          aria-label={`${task.id || task.title.slice(0, 80)} done`}
          checked={task.status === 'done'}
          disabled={isLocked}
          tabIndex={tabIndex}
          onChange={() => toggleDone(task)}
        />
      </CardHead>
      <button
        ref={opener}
        type="button"
        className={styles.opener}
        tabIndex={tabIndex}
        aria-current={isSelected}
        aria-describedby="card-keys"
      >
        <span className="visually-hidden">{task.id} </span>
        <CardTitle task={task} />
      </button>
      <CardFacts task={task} />
      {dropSide && <DropLine key={dropSide} side={dropSide} />}
    </div>
  )
})

function DropLine({ side }: { side: 'before' | 'after' }) {
  const isRefused = useDrag(({ drag }) => Boolean(drag?.refusal))
  return (
    <span ref={revealForKeyboard} className={classes(styles.dropLine, styles[side], isRefused && styles.refused)} />
  )
}
