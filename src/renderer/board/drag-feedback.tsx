import type { ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { Notice, StatusIcon } from '../ui'
import { useBoard } from './board-state'
import styles from './card.module.css'
import { CardHead, CardTitle } from './card-face'
import { useDrag } from './drag'
import { useGhostPosition } from './pointer-drag'

/** What a drag shows and says beside the marks on the board itself. */
export function DragFeedback() {
  const drag = useDrag((state) => state.drag)
  const announcement = useBoard((state) => state.announcement)
  const refusal = drag?.refusal && <Notice tone="warning">{drag.refusal.message}</Notice>
  return (
    <>
      <p id="card-keys" hidden>
        Enter shows the task. Space picks it up to move it. X ticks it.
      </p>
      <p className="visually-hidden" role="status" aria-live="assertive">
        {announcement}
      </p>
      {drag?.by === 'keyboard' && (
        <div className={styles.hint} aria-hidden>
          {refusal || <Notice>Arrow keys move the task, Space drops it, Escape cancels.</Notice>}
        </div>
      )}
      {drag?.by === 'pointer' && (
        <Ghost>
          <div className={styles.card}>
            <CardHead task={drag.task}>
              <StatusIcon status={drag.task.status} />
            </CardHead>
            <CardTitle task={drag.task} />
          </div>
          {refusal}
        </Ghost>
      )}
    </>
  )
}

function Ghost({ children }: { children: ReactNode }) {
  const { x, y } = useGhostPosition()
  return createPortal(
    <div className={styles.shield} aria-hidden>
      <div className={styles.ghost} style={{ transform: `translate(${x}px, ${y}px)` }}>
        {children}
      </div>
    </div>,
    document.body,
  )
}
