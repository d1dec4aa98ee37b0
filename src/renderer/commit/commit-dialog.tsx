import { GitBranch, GitGraph } from 'lucide-react'
import { useState } from 'react'
import { call } from '../api'
import { ActionDialog } from '../shell/action-dialog'
import { CommandButton } from '../shell/command-button'
import { useOperation, useStore } from '../store'
import { type DialogProps, EmptyState, Field, InlineText, matchesShortcut, Notice, Spinner, TextArea } from '../ui'
import { announceCommit } from './announce'
import styles from './commit.module.css'
import { Criteria } from './criteria'
import { FileChooser } from './file-chooser'
import { IdentityFields, NO_IDENTITY } from './identity-fields'
import { Objections, ObjectionsInBrief } from './objections'

/** A message outlasts its dialog, which people close to look something up. */
const unsentMessages = new Map<string, string>()

export default function CommitDialog({ feature, task, onClose }: DialogProps & { feature: string; task: string }) {
  const hasNoRepository = useOperation('git.status', {}).data?.repository === false
  const { data, error } = useOperation('git.prepareCommit', { feature, task })
  // Only what the person changed is kept, so the rest follows the files while the dialog is open.
  const [choices, setChoices] = useState<ReadonlyMap<string, boolean>>(new Map())
  const draftKey = JSON.stringify([useStore((state) => state.folder?.root), feature, task])
  const [edited, setEdited] = useState(unsentMessages.get(draftKey))
  const [identity, setIdentity] = useState(NO_IDENTITY)
  const chosen = new Set(data?.files.filter(({ file, own }) => choices.get(file) ?? own).map(({ file }) => file))
  const message = edited ?? data?.message ?? ''
  const canCommit = data && !data.refusal && message.trim() !== '' && chosen.size + data.tick.length > 0
  const force = data !== undefined && (data.waitsOn.length > 0 || !data.gate.passed)
  const question = force
    ? { title: 'Proceed anyway?', message: <Objections {...data} />, action: 'Commit anyway' }
    : undefined

  function edit(text: string): void {
    setEdited(text)
    if (text.trim()) unsentMessages.set(draftKey, text)
    else unsentMessages.delete(draftKey)
  }

  async function commit(): Promise<void> {
    const input = { feature, task, paths: [...chosen], message, force, identity: data?.identity ? undefined : identity }
    const result = await call('git.commit', input)
    unsentMessages.delete(draftKey)
    announceCommit(`Committed ${result.task || 'the task'}`, result)
  }

  const destination = data?.backend && (
    <span className={styles.destination} title={`The commit will be made by ${data.backend}.`}>
      <GitBranch size={13} aria-hidden />
      <span>
        {data.branch ?? 'Detached HEAD'}
        {data.reason && ` · through your own git, because ${data.reason}`}
      </span>
    </span>
  )
  const description = data && (
    <span className={styles.about}>
      <span className="mono">{data.task.id}</span> <InlineText text={data.task.title} />
    </span>
  )
  return (
    <ActionDialog
      title="Complete and commit"
      description={description}
      size="large"
      action="Commit"
      isReady={Boolean(canCommit)}
      problem={hasNoRepository ? null : (error ?? data?.refusal)}
      aside={destination}
      onClose={onClose}
      question={question}
      run={commit}
    >
      {hasNoRepository && (
        <EmptyState
          icon={GitGraph}
          title="This folder has no git repository"
          actions={<CommandButton command="git.init" variant="primary" />}
        >
          A commit needs one. The task can also be ticked without.
        </EmptyState>
      )}
      {!data && !error && <Spinner fill label="Looking for changes…" />}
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
                onChange={({ target }) => edit(target.value)}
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
    </ActionDialog>
  )
}
