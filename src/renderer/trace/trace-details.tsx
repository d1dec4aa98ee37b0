import { useState } from 'react'
import { commitsByTask, type TaskCommit } from '../../core/commits/model'
import type { CheckState } from '../../core/model/checklist'
import type { TracedCheck, TracedTask, TraceRow } from '../../core/trace/model'
import { CommitLink } from '../history/commit-link'
import { selectTask, useOperation } from '../store'
import { Button, Chip, InlineText, SourceLink, StatusIcon, type Tone } from '../ui'
import styles from './trace.module.css'

const TASKS_AT_ONCE = 30

const CHECK_LOOKS: Record<CheckState, { label: string; tone: Tone }> = {
  pass: { label: 'Passed', tone: 'success' },
  fail: { label: 'Failed', tone: 'danger' },
  pending: { label: 'Pending', tone: 'neutral' },
}

function explanationOf({ id, kind, coverage, story }: TraceRow): string {
  const remedy = id ? `Cite ${id} in a task` : 'Name it in a task'
  if (coverage === 'story' && story?.inferred)
    return `A guess: it is worded like ${story.id}, whose tasks these are. ${remedy} to be sure.`
  if (coverage === 'story') return `It belongs to ${story?.id}, whose tasks these are.`
  if (coverage === 'likely') return `A guess: these tasks are worded like it. ${remedy} to be sure.`
  if (coverage === 'none') return `No task cites it or is worded like it. ${remedy} that serves it, or add one.`
  return kind === 'story' ? 'These are its tasks.' : 'These tasks refer to it.'
}

function TaskLine({ task, commits = [] }: { task: TracedTask; commits?: TaskCommit[] }) {
  return (
    <li>
      <div className={styles.line}>
        <button type="button" className={styles.task} onClick={() => selectTask(task.key)}>
          <StatusIcon status={task.status} />
          <span className={styles.id}>{task.id}</span>
          <span className="truncate">
            <InlineText text={task.title} />
          </span>
        </button>
        {task.words && <Chip title="Words in common">{task.words.slice(0, 4).join(', ')}</Chip>}
      </div>
      {commits.map((commit) => (
        <div key={commit.hash} className={styles.commit}>
          <CommitLink commit={commit} />
        </div>
      ))}
    </li>
  )
}

function CheckLine({ check }: { check: TracedCheck }) {
  const { label, tone } = CHECK_LOOKS[check.state]
  return (
    <li className={styles.line}>
      <Chip tone={tone}>{label}</Chip>
      <span className={styles.id}>{check.id}</span>
      <span className={styles.title}>
        <InlineText text={check.question} />
      </span>
      <SourceLink source={check} />
    </li>
  )
}

export function TraceDetails({ row, feature }: { row: TraceRow; feature: string }) {
  const [limit, setLimit] = useState(TASKS_AT_ONCE)
  // History is read only once a row is opened, so the view never waits for git.
  const commits = commitsByTask(useOperation('git.commits', { feature }).data?.commits ?? [])
  return (
    <div className={styles.details}>
      <p className="muted">
        {explanationOf(row)} <SourceLink source={row} />
      </p>
      <ul aria-label="Tasks" hidden={row.tasks.length === 0}>
        {row.tasks.slice(0, limit).map((task) => (
          <TaskLine key={task.key} task={task} commits={commits.get(task.key)} />
        ))}
      </ul>
      {row.tasks.length > limit && (
        <Button size="small" onClick={() => setLimit(limit * 5)}>
          Show more ({row.tasks.length - limit} left)
        </Button>
      )}
      <ul aria-label="Checklist items" hidden={row.checklistItems.length === 0}>
        {row.checklistItems.map((check) => (
          <CheckLine key={`${check.file}:${check.line}`} check={check} />
        ))}
      </ul>
    </div>
  )
}
