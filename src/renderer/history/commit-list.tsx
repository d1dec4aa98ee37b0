import { Flag } from 'lucide-react'
import { useState } from 'react'
import { shortHash, type TaskCommit } from '../../core/commits/model'
import type { ResultOf } from '../api/types'
import { openRevertDialog } from '../commit/actions'
import { Button, Chip, classes, Spacer, stepThroughRows } from '../ui'
import { CommitMarks, CommitTime } from './commit-marks'
import styles from './history.module.css'

type History = ResultOf<'git.history'>

const ROWS_AT_ONCE = 100

function CheckpointRow({ feature, checkpoint }: { feature: string; checkpoint: History['checkpoints'][number] }) {
  const { tag, phase, since } = checkpoint
  return (
    <li className={styles.checkpoint}>
      <Flag size={13} role="img" aria-label="Checkpoint" />
      <span className="truncate" title={tag}>
        {phase ?? tag}
      </span>
      <Spacer />
      {since.length > 0 && (
        <Button
          size="small"
          aria-label={`Revert the tasks since ${phase ?? tag}`}
          onClick={() => openRevertDialog({ feature, since: tag })}
        >
          Revert since
        </Button>
      )}
    </li>
  )
}

function CommitRow({ commit, isSelected, onSelect }: { commit: TaskCommit; isSelected: boolean; onSelect(): void }) {
  const [task, ...more] = commit.tasks
  return (
    <li>
      <button
        type="button"
        data-row
        className={styles.commit}
        aria-current={isSelected}
        tabIndex={isSelected ? 0 : -1}
        onFocus={onSelect}
        onClick={onSelect}
      >
        <span className={classes('truncate', commit.reverted && styles.reverted)}>{commit.subject}</span>
        <span className={styles.facts}>
          {task && <Chip tone="accent">{more.length > 0 ? `${task} +${more.length}` : task}</Chip>}
          <span className="mono">{shortHash(commit.hash)}</span>
          <CommitTime date={commit.date} isBrief />
          <CommitMarks commit={commit} />
        </span>
      </button>
    </li>
  )
}

interface Props {
  history: History
  selected: TaskCommit | undefined
  onSelect(hash: string): void
}

/** Newest first, with each checkpoint above the commits that it holds. */
export function CommitList({ history: { feature, commits, checkpoints }, selected, onSelect }: Props) {
  const [limit, setLimit] = useState(ROWS_AT_ONCE)
  const shown = commits.slice(0, limit)
  const checkpointsAt = (position: number) =>
    checkpoints
      .filter(({ position: at }) => Math.min(at, shown.length) === position)
      .map((checkpoint) => <CheckpointRow key={checkpoint.tag} feature={feature} checkpoint={checkpoint} />)
  return (
    <div className={styles.commits}>
      <ul aria-label="Commits" onKeyDown={stepThroughRows}>
        {shown.flatMap((commit, position) => [
          ...checkpointsAt(position),
          <CommitRow
            key={commit.hash}
            commit={commit}
            isSelected={commit === selected}
            onSelect={() => onSelect(commit.hash)}
          />,
        ])}
        {checkpointsAt(shown.length)}
      </ul>
      {commits.length > limit && (
        <Button variant="ghost" onClick={() => setLimit(limit + ROWS_AT_ONCE)}>
          Show more ({commits.length - limit} commits left)
        </Button>
      )}
    </div>
  )
}
