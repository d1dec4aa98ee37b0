import { CircleCheck, TriangleAlert } from 'lucide-react'
import { showOnBoard } from '../board/actions'
import { type FeatureSummary, selectFeature } from '../store'
import { Chip, InlineText, ProgressBar } from '../ui'
import styles from './overview.module.css'
import { NextStep, Stages, type Summary } from './stages'

function GateChip({ gate: { passed, totals } }: Summary) {
  if (passed && totals.total === 0) return null
  return (
    <Chip tone={passed ? 'success' : 'warning'} icon={passed ? CircleCheck : TriangleAlert}>
      {passed ? 'Gate passed' : `Gate: ${totals.total - totals.passed} open`}
    </Chip>
  )
}

export function FeatureRow({ feature, summary }: { feature: FeatureSummary; summary: Summary | undefined }) {
  const { path, title, tasks, formatLabel, unreadable } = feature
  function show(taskKey: string) {
    selectFeature(path)
    showOnBoard(taskKey)
  }
  return (
    <li className={styles.feature}>
      <div className={styles.about}>
        <h2>
          <button type="button" onClick={() => selectFeature(path)}>
            {title}
          </button>
        </h2>
        <p className="muted truncate">
          {formatLabel} · {path}
        </p>
        <div className={styles.line}>
          {tasks.total > 0 && (
            <ProgressBar value={tasks.done + tasks.skipped} max={tasks.total} label={`Progress of ${title}`} />
          )}
          <span className="muted">{tasks.total > 0 ? `${tasks.done} of ${tasks.total} done` : 'No tasks yet'}</span>
          {tasks.skipped > 0 && <span className="muted">{tasks.skipped} skipped</span>}
          {summary && <GateChip {...summary} />}
          {unreadable.length > 0 && <Chip tone="danger">Unreadable file</Chip>}
        </div>
        {summary && <Stages stages={summary.stages} />}
      </div>
      {summary && (
        <div className={styles.ready}>
          {summary.readyCount > 0 ? <h3>{summary.readyCount} ready now</h3> : <NextStep summary={summary} />}
          {!summary.next && <h3>All tasks are finished</h3>}
          {summary.ready.map(({ key, id, title }) => (
            <button key={key} type="button" className={styles.task} onClick={() => show(key)}>
              <span className="mono muted">{id}</span> <InlineText text={title} />
            </button>
          ))}
        </div>
      )}
    </li>
  )
}
