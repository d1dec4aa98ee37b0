import { Clock, FileText, ListChecks, Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { nameOf, readinessOf, waitsFor } from '../../core/graph'
import type { Task } from '../../core/model/task'
import { baseName } from '../../core/text/paths'
import { useStore } from '../store'
import { Chip, InlineText, STATUS_ICONS, STATUS_LABELS } from '../ui'
import styles from './card.module.css'

const STATUS_TONES = { doing: 'warning', blocked: 'danger', skipped: 'neutral' } as const
const MAX_TITLE = 400

export function CardTitle({ task }: { task: Task }) {
  return (
    <span className={styles.title}>
      <InlineText text={task.title.slice(0, MAX_TITLE)} />
    </span>
  )
}

export function CardHead({ task, children }: { task: Task; children: ReactNode }) {
  return (
    <div className={styles.head}>
      {children}
      <span className={`${styles.id} truncate`}>{task.id}</span>
      {task.parallel && <Chip title="Can run in parallel">P</Chip>}
      {task.story && <Chip tone="accent">{task.story}</Chip>}
      <span className={styles.state}>
        <TaskState task={task} />
      </span>
    </div>
  )
}

function TaskState({ task }: { task: Task }) {
  const readiness = useStore(({ graph }) => graph && readinessOf(graph, task))
  const blocker = useStore(({ graph }) => {
    const [wait] = graph && readiness === 'waiting' ? waitsFor(graph, task, 1) : []
    return wait && nameOf(wait.on)
  })
  const isToldByColumn = useStore(({ grouping }) => grouping === 'status')
  const { status } = task
  if (status !== 'todo' && status !== 'done') {
    if (isToldByColumn) return null
    return (
      <Chip tone={STATUS_TONES[status]} icon={STATUS_ICONS[status]} title={task.blockedReason}>
        {STATUS_LABELS[status]}
      </Chip>
    )
  }
  if (readiness === 'ready') {
    return (
      <Chip tone="success" icon={Play}>
        Ready
      </Chip>
    )
  }
  return (
    readiness && (
      <span className={styles.fact} title={blocker && `Waits for ${blocker}`}>
        <Clock size={11} aria-hidden />
        Waiting
      </span>
    )
  )
}

export function CardFacts({ task: { files, review = [] } }: { task: Task }) {
  const [file] = files
  if (!file && review.length === 0) return null
  return (
    <div className={styles.facts}>
      {file && (
        <span className={styles.fact} title={files.join('\n')}>
          <FileText size={11} aria-hidden />
          <span className="truncate">{baseName(file.replace(/\/$/, ''))}</span>
          {files.length > 1 && `+${files.length - 1}`}
        </span>
      )}
      {review.length > 0 && (
        <span className={styles.fact} title="Review checks">
          <ListChecks size={11} aria-hidden />
          {review.filter((check) => check.checked).length}/{review.length}
        </span>
      )}
    </div>
  )
}
