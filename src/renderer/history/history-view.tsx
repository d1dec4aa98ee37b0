import { GitCommitHorizontal, GitGraph, Undo2 } from 'lucide-react'
import { useState } from 'react'
import { isStanding, type TaskCommit } from '../../core/commits/model'
import type { Feature } from '../../core/model/feature'
import { counted } from '../../core/text/counted'
import { openRevertDialog } from '../commit/actions'
import { CommandButton } from '../shell/command-button'
import { selectTask, showView, useOperation } from '../store'
import { Button, EmptyState, InlineText, Pending, Spacer, StatusIcon, Toolbar } from '../ui'
import { CommitDiff, CommitFacts } from './commit-diff'
import { CommitList } from './commit-list'
import styles from './history.module.css'
import { MismatchList } from './mismatch-list'
import { ProgressChart } from './progress-chart'

const MAX_TASKS = 8

function CommitDetail({ feature, commit }: { feature: Feature; commit: TaskCommit }) {
  const keys = new Set(commit.taskKeys.slice(0, MAX_TASKS))
  return (
    <section className={styles.detail} aria-label="Selected commit">
      <h2>{commit.subject}</h2>
      <CommitFacts commit={commit} />
      <ul>
        {feature.tasks
          .filter(({ key }) => keys.has(key))
          .map(({ key, id, title, status }) => (
            <li key={key} className={styles.task}>
              <StatusIcon status={status} />
              <button type="button" className="truncate" onClick={() => selectTask(key)}>
                <span className="mono muted">{id}</span> <InlineText text={title} />
              </button>
              {isStanding(commit) && (
                <Button
                  size="small"
                  icon={Undo2}
                  onClick={() => openRevertDialog({ feature: feature.path, task: key })}
                >
                  Revert {id}
                </Button>
              )}
            </li>
          ))}
      </ul>
      <CommitDiff hash={commit.hash} />
    </section>
  )
}

function NoCommits({ hasRepository }: { hasRepository: boolean }) {
  if (!hasRepository) {
    return (
      <EmptyState
        icon={GitGraph}
        title="This folder has no git repository"
        actions={<CommandButton command="git.init" variant="primary" />}
      >
        With one, each finished task becomes a commit that can be reviewed and reverted. Everything else works without.
      </EmptyState>
    )
  }
  return (
    <EmptyState
      icon={GitCommitHorizontal}
      title="No commit belongs to a task yet"
      actions={<Button onClick={() => showView('board')}>Go to the board</Button>}
    >
      Select a task and choose “Complete and commit”. Commits made elsewhere show here if they have a Task trailer, or
      name a task in their subject.
    </EmptyState>
  )
}

export default function HistoryView({ feature }: { feature: Feature }) {
  const { data: history, error } = useOperation('git.history', { feature: feature.path })
  const [hash, setHash] = useState<string>()
  if (error || !history) return <Pending error={error} label="Reading the history…" />
  const { commits, repository, mismatches } = history
  const selected = commits.find((commit) => commit.hash === hash) ?? commits[0]
  const overview = (
    <>
      <ProgressChart feature={feature} />
      <CommitList history={history} selected={selected} onSelect={setHash} />
    </>
  )
  return (
    <>
      {repository && (
        <Toolbar>
          <span className="muted">{counted(commits.length, 'task commit')}</span>
          <Spacer />
          <CommandButton command="git.checkpoint" />
        </Toolbar>
      )}
      <MismatchList mismatches={mismatches} />
      {selected ? (
        <div className={styles.frame}>
          <div className={styles.panes}>
            <div className={styles.side}>{overview}</div>
            <CommitDetail feature={feature} commit={selected} />
          </div>
        </div>
      ) : (
        <div className={styles.single}>
          {repository && overview}
          <NoCommits hasRepository={repository} />
        </div>
      )}
    </>
  )
}
