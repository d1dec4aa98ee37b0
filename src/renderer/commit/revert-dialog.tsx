import { useState } from 'react'
import type { RevertClass } from '../../core/model/task'
import { call } from '../api'
import type { InputOf, ResultOf } from '../api/types'
import { CommitLink } from '../history/commit-link'
import { FileList } from '../history/file-list'
import { ActionDialog } from '../shell/action-dialog'
import { useOperation } from '../store'
import { Checkbox, Chip, type DialogProps, InlineText, Notice, Spinner, type Tone } from '../ui'
import { announceCommit } from './announce'
import styles from './commit.module.css'
import { IdentityFields, NO_IDENTITY } from './identity-fields'

type Preview = ResultOf<'git.prepareRevert'>

const CLASSES: Record<RevertClass, { tone: Tone; meaning: string }> = {
  SAFE: { tone: 'success', meaning: 'It can go alone.' },
  COUPLED: { tone: 'warning', meaning: 'The tasks go together, last first.' },
  MIGRATION: { tone: 'danger', meaning: 'It changed a database schema.' },
  CONFIG: { tone: 'warning', meaning: 'It changed configuration.' },
}
const MAX_LISTED = 50

function TaskLines({ tasks }: { tasks: Preview['tasks'] }) {
  return (
    <ul>
      {tasks.slice(0, MAX_LISTED).map(({ key, id, title }) => (
        <li key={key} className="truncate" title={title}>
          <span className="mono">{id}</span> <InlineText text={title} />
        </li>
      ))}
      {tasks.length > MAX_LISTED && <li className="muted">And {tasks.length - MAX_LISTED} more.</li>}
    </ul>
  )
}

export default function RevertDialog({ target, onClose }: DialogProps & { target: InputOf<'git.prepareRevert'> }) {
  const [choice, setChoice] = useState<boolean>()
  const [identity, setIdentity] = useState(NO_IDENTITY)
  const alone = useOperation('git.prepareRevert', target)
  const withDependents = Boolean(alone.data?.dependents.length) && (choice ?? alone.data?.class !== 'SAFE')
  const together = useOperation('git.prepareRevert', withDependents ? { ...target, withDependents } : null)
  const { data, error } = withDependents ? together : alone
  const canRevert = data && !data.refusal && !error

  async function revert(): Promise<void> {
    if (!canRevert) return
    // The preview has shown every doubt, and `head` makes sure that it is what is carried out.
    const input = {
      ...target,
      withDependents,
      head: data.head,
      force: true,
      identity: data.identity ? undefined : identity,
    }
    const result = await call('git.revert', input)
    announceCommit(
      `Reverted ${result.tasks.length > 3 ? `${result.tasks.length} tasks` : result.tasks.join(', ')}`,
      result,
    )
  }

  const title = target.since
    ? 'Revert the tasks since a checkpoint'
    : `Revert ${alone.data?.tasks[0]?.id || 'the task'}`
  const description = 'One new commit takes the work back and reopens the tasks. History is not rewritten.'
  const problem = error ?? data?.refusal
  const shown = data ?? alone.data
  return (
    <ActionDialog
      title={title}
      description={description}
      size={shown || !problem ? 'large' : 'medium'}
      action={data && data.tasks.length > 1 ? `Revert ${data.tasks.length} tasks` : 'Revert'}
      danger
      isReady={Boolean(canRevert)}
      problem={problem}
      onClose={onClose}
      run={revert}
    >
      {!shown && !problem && <Spinner fill label="Working out the revert…" />}
      {shown && (
        <div className={styles.columns}>
          <div className={styles.column}>
            <p>
              <Chip tone={CLASSES[shown.class].tone}>{shown.class}</Chip>{' '}
              <InlineText text={shown.note || CLASSES[shown.class].meaning} />
            </p>
            {[...shown.warnings, ...shown.doubts].map((warning) => (
              <Notice key={warning} tone="warning">
                {warning}
              </Notice>
            ))}
            {!shown.identity && <IdentityFields identity={identity} onChange={setIdentity} />}
            <section className={styles.part}>
              <h3>{target.since ? 'Tasks, last first' : 'Task'}</h3>
              <TaskLines tasks={alone.data?.tasks ?? []} />
            </section>
            {shown.dependents.length > 0 && (
              <section className={styles.part}>
                <h3>Finished tasks that depend on it</h3>
                <TaskLines tasks={shown.dependents} />
                <Checkbox checked={withDependents} onChange={setChoice}>
                  Revert them too, last first
                </Checkbox>
              </section>
            )}
            <section className={styles.part}>
              <h3>Commits</h3>
              <div>
                {shown.commits.slice(0, MAX_LISTED).map((commit) => (
                  <CommitLink key={commit.hash} commit={commit} />
                ))}
              </div>
            </section>
          </div>
          <div className={styles.column}>
            <FileList rows={shown.diffs.map((diff) => ({ ...diff, diff }))} label="What the revert changes" />
          </div>
        </div>
      )}
    </ActionDialog>
  )
}
