import { GitBranch, GitGraph } from 'lucide-react'
import { useState } from 'react'
import { call } from '../api'
import { CommandButton } from '../shell/command-button'
import { useOperation } from '../store'
import {
  Button,
  confirm,
  Dialog,
  type DialogProps,
  EmptyState,
  ErrorNotice,
  Field,
  InlineText,
  matchesShortcut,
  Notice,
  Spacer,
  Spinner,
  TextArea,
} from '../ui'
import { editsWritten } from './actions'
import { announceCommit } from './announce'
import styles from './commit.module.css'
import { Criteria } from './criteria'
import { FileChooser } from './file-chooser'
import { IdentityFields, NO_IDENTITY } from './identity-fields'
import { Objections, ObjectionsInBrief } from './objections'
import { useAttempt } from './use-attempt'
import { useFrozen } from './use-frozen'

export default function CommitDialog({ feature, task, onClose }: DialogProps & { feature: string; task: string }) {
  const hasNoRepository = useOperation('git.status', {}).data?.repository === false
  const { attempt, isBusy, error } = useAttempt()
  const { data, error: loadError } = useFrozen(useOperation('git.prepareCommit', { feature, task }), isBusy)
  // Only what the person changed is kept, so the rest follows the files while the dialog is open.
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map())
  const [edited, setEdited] = useState<string>()
  const [identity, setIdentity] = useState(NO_IDENTITY)
  const chosen = new Set(data?.files.filter(({ file, own }) => choices.get(file) ?? own).map(({ file }) => file))
  const message = edited ?? data?.message ?? ''
  const canCommit = data && !data.refusal && message.trim() !== '' && chosen.size + data.tick.length > 0

  async function commit(): Promise<void> {
    if (!canCommit) return
    const force = data.waitsOn.length > 0 || !data.gate.passed
    const question = { title: 'Proceed anyway?', message: <Objections {...data} />, action: 'Commit anyway' }
    if (force && !(await confirm(question))) return
    await editsWritten()
    const input = { feature, task, paths: [...chosen], message, force, identity: data.identity ? undefined : identity }
    const result = await call('git.commit', input)
    announceCommit(`Committed ${result.task || 'the task'}`, result)
    onClose()
  }

  const footer = (
    <>
      {data?.backend && (
        <span className={styles.destination} title={`The commit will be made by ${data.backend}.`}>
          <GitBranch size={13} aria-hidden />
          <span>
            {data.branch ?? 'Detached HEAD'}
            {data.reason && ` · through your own git, because ${data.reason}`}
          </span>
        </span>
      )}
      <Spacer />
      {isBusy && <Spinner label="Committing…" />}
      <Button onClick={onClose}>{isBusy ? 'Close' : 'Cancel'}</Button>
      <Button type="submit" variant="primary" disabled={!canCommit} aria-busy={isBusy}>
        Commit
      </Button>
    </>
  )
  const description = data && (
    <span className={styles.about}>
      <span className="mono">{data.task.id}</span> <InlineText text={data.task.title} />
    </span>
  )
  const problem = error ?? loadError ?? data?.refusal
  return (
    <Dialog
      title="Complete and commit"
      description={description}
      size="large"
      footer={footer}
      onClose={onClose}
      onSubmit={() => attempt(commit)}
    >
      {hasNoRepository ? (
        <EmptyState
          icon={GitGraph}
          title="This folder has no git repository"
          actions={<CommandButton command="git.init" variant="primary" />}
        >
          A commit needs one. The task can also be ticked without.
        </EmptyState>
      ) : (
        problem && (
          <div className={styles.problem}>
            <ErrorNotice error={problem} />
          </div>
        )
      )}
      {!data && !loadError && (
        <div className={styles.waiting}>
          <Spinner fill label="Looking for changes…" />
        </div>
      )}
      {data && (
        <div className={styles.columns}>
          <div className={styles.column}>
            <Field label="Message">
              <TextArea
                autoFocus
                rows={6}
                spellCheck={false}
                className="mono"
                value={message}
                onChange={({ target }) => setEdited(target.value)}
                onKeyDown={(event) =>
                  matchesShortcut(event.nativeEvent, 'Mod+Enter') && event.currentTarget.form?.requestSubmit()
                }
              />
            </Field>
            {!data.identity && <IdentityFields identity={identity} onChange={setIdentity} />}
            <ObjectionsInBrief {...data} />
            {data.warnings.map((warning) => (
              <Notice key={warning} tone="warning">
                {warning}
              </Notice>
            ))}
            {chosen.size + data.tick.length === 0 && (
              <Notice>There is no new tick to commit, so a commit needs a changed file.</Notice>
            )}
            <Criteria taskKey={task} />
          </div>
          <div className={styles.column}>
            <FileChooser
              {...data}
              chosen={chosen}
              onChoose={(files, isChosen) =>
                setChoices(new Map([...choices, ...files.map((file) => [file, isChosen] as const)]))
              }
            />
          </div>
        </div>
      )}
    </Dialog>
  )
}
