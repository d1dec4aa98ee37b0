import { BookOpen, ChevronDown, ChevronRight, CircleHelp, Link, ListChecks, TriangleAlert } from 'lucide-react'
import { useState } from 'react'
import { coverageLabel, isGuess, nameOfRow } from '../../core/trace/labels'
import type { TraceRow } from '../../core/trace/model'
import { Chip, classes, InlineText, ProgressBar } from '../ui'
import styles from './trace.module.css'
import { TraceDetails } from './trace-details'

const IDS_SHOWN = 3

function CoverageChip({ row }: { row: TraceRow }) {
  const looks = isGuess(row)
    ? ({ tone: 'neutral', icon: CircleHelp } as const)
    : row.coverage === 'none'
      ? ({ tone: 'warning', icon: TriangleAlert } as const)
      : ({ tone: 'accent', icon: row.story ? BookOpen : Link } as const)
  return <Chip {...looks}>{coverageLabel(row)}</Chip>
}

export function TraceEntry({ row, feature }: { row: TraceRow; feature: string }) {
  const [isOpen, setOpen] = useState(false)
  const Chevron = isOpen ? ChevronDown : ChevronRight
  const { tasks, progress, checklistItems: checks } = row
  const finished = progress.done + progress.skipped
  const passed = checks.filter(({ state }) => state === 'pass').length
  return (
    <li className={styles.entry}>
      <button type="button" data-row aria-expanded={isOpen} className={styles.row} onClick={() => setOpen(!isOpen)}>
        <Chevron size={14} aria-hidden />
        <span className={classes(styles.id, 'truncate')}>{nameOfRow(row)}</span>
        <span className={classes(styles.title, !isOpen && styles.clamped)}>
          {row.title === row.id ? (
            <span className="muted">Named without its text</span>
          ) : (
            <InlineText text={row.title} />
          )}
        </span>
        <span className={styles.cell}>
          <CoverageChip row={row} />
        </span>
        <span className={classes(styles.id, styles.wide, 'truncate')}>
          {tasks
            .slice(0, IDS_SHOWN)
            .map(({ id }) => id)
            .join(' ')}
          {progress.total > IDS_SHOWN && ` +${progress.total - IDS_SHOWN}`}
        </span>
        <span className={styles.cell}>
          {progress.total > 0 && <ProgressBar value={finished} max={progress.total} label="Tasks finished" />}
          {progress.total > 0 && (
            <span className={styles.count}>
              {finished}/{progress.total}
            </span>
          )}
        </span>
        <span
          className={classes(styles.cell, styles.wide)}
          title={checks.length > 0 ? 'Checklist items passed' : undefined}
        >
          {checks.length > 0 && <ListChecks size={13} role="img" aria-label="Checklist items passed" />}
          {checks.length > 0 && `${passed}/${checks.length}`}
        </span>
      </button>
      {isOpen && <TraceDetails row={row} feature={feature} />}
    </li>
  )
}
