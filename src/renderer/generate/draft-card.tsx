import { Pencil, Trash2, TriangleAlert, Undo2 } from 'lucide-react'
import { useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { PLAN_GAP } from '../../core/model/breakdown'
import { Chip, classes, IconButton, InlineText, isEnter, PathText, SourceLink, TextArea } from '../ui'
import type { DraftTask } from './choices'
import styles from './generate.module.css'

interface Props {
  task: DraftTask
  isDropped: boolean
  onDrop(isDropped: boolean): void
  onReword(wording: string): void
}

export function DraftCard({ task, isDropped, onDrop, onReword }: Props) {
  const wording = task.wording.replace(PLAN_GAP, '').trim()
  const [typed, setTyped] = useState<string | null>(null)
  const rewordButton = useRef<HTMLButtonElement>(null)
  const name = isDropped ? wording : task.id

  function stopEditing() {
    if (typed !== null && typed.trim() !== wording) onReword(typed)
    setTyped(null)
  }

  return (
    <li className={classes(styles.card, isDropped && styles.dropped)} aria-label={name}>
      <div className={styles.cardHead}>
        <span className="mono muted">{isDropped ? 'Dropped' : task.id}</span>
        {task.parallel && !isDropped && <Chip title="Can run beside its neighbours">P</Chip>}
        {task.gap && (
          <Chip tone="warning" icon={TriangleAlert}>
            Plan gap
          </Chip>
        )}
        <span className={styles.cardActions}>
          <IconButton
            ref={rewordButton}
            size="small"
            icon={Pencil}
            label={`Reword ${name}`}
            disabled={isDropped}
            onClick={() => setTyped(wording)}
          />
          <IconButton
            size="small"
            icon={isDropped ? Undo2 : Trash2}
            label={`${isDropped ? 'Restore' : 'Drop'} ${name}`}
            onClick={() => onDrop(!isDropped)}
          />
        </span>
      </div>
      {typed === null ? (
        <p className={styles.wording}>
          <InlineText text={wording} />
        </p>
      ) : (
        <TextArea
          autoFocus
          data-takes-escape
          aria-label={`Wording of ${name}`}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onBlur={stopEditing}
          onKeyDown={(event) => {
            const isCancelled = event.key === 'Escape' && !event.nativeEvent.isComposing
            if (!isEnter(event) && !isCancelled) return
            event.preventDefault()
            // The field goes before the focus does, or leaving it would keep the text.
            if (isCancelled) flushSync(() => setTyped(null))
            rewordButton.current?.focus()
          }}
        />
      )}
      {task.files.map((path) => (
        <p key={path} className={classes('mono muted', styles.small)}>
          <PathText path={path} />
        </p>
      ))}
      {task.gap && <p className={classes('muted', styles.small)}>{task.gap}</p>}
      <div className={styles.cardFoot}>
        <span className="muted">{task.refs.join(', ')}</span>
        <SourceLink source={task.source} />
      </div>
    </li>
  )
}
