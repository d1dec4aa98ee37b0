import { useState } from 'react'
import type { ErrorReport } from '../../core/model/errors'
import type { Feature } from '../../core/model/feature'
import { counted } from '../../core/text/counted'
import { call } from '../api'
import { refreshAll, runCommand, selectFeature, showView, useAttempt, useOperation, useStore } from '../store'
import { Button, Dialog, type DialogProps, ErrorNotice, Notice, Spinner } from '../ui'
import { type Draft, useChoices } from './choices'
import styles from './generate.module.css'
import { Questions } from './questions'
import { Report } from './report'
import { Review } from './review'

const TITLE = 'Generate tasks'

function Written({ draft, onClose }: DialogProps & { draft: Draft }) {
  const undo = () => {
    onClose()
    runCommand('edit.undo')
  }
  const footer = (
    <>
      <Button onClick={undo}>Undo</Button>
      <Button variant="primary" autoFocus onClick={onClose}>
        Done
      </Button>
    </>
  )
  const title = `${draft.isUpdate ? 'Added' : 'Wrote'} ${counted(draft.tasks.length, 'task')}`
  return (
    <Dialog title={title} description={draft.changed.join(', ')} size="medium" footer={footer} onClose={onClose}>
      <Report draft={draft} />
    </Dialog>
  )
}

/** What there is to say when there is no draft to show. */
function NoDraft({ draft, error, onClose }: DialogProps & { draft?: Draft; error?: ErrorReport }) {
  const trouble = error ?? draft?.objection
  if (!trouble && !draft) {
    return (
      <Dialog key="loading" title={TITLE} size="medium" onClose={onClose}>
        <div className={styles.stage}>
          <Spinner fill label="Reading the spec and the plan…" />
        </div>
      </Dialog>
    )
  }
  return (
    <Dialog title={TITLE} size="medium" footer={<Button onClick={onClose}>Close</Button>} onClose={onClose}>
      {trouble ? (
        <ErrorNotice error={trouble} />
      ) : (
        <Notice tone="success">The task list already covers the spec and the plan. Nothing is missing.</Notice>
      )}
    </Dialog>
  )
}

export default function GenerateDialog({ feature, onClose }: DialogProps & { feature: Feature }) {
  const root = useStore((state) => state.folder?.root)
  const { choices, choose, forget } = useChoices(`${root}/${feature.path}`)
  const [written, setWritten] = useState<Draft>()
  const { attempt, isBusy, error: failure } = useAttempt()
  const { isAnswered, format, tests, answers, dropped, titles } = choices
  const asked = { feature: feature.path, format, tests }
  const input = { ...asked, answers, dropped, titles }
  const unanswered = useOperation('generate.tasks', written ? null : asked, { keepPrevious: true })
  const questions = unanswered.data?.questions ?? []
  const isAsking = !isAnswered && questions.length > 0
  const isReviewing = !written && !isAsking && unanswered.data !== undefined
  const proposed = useOperation('generate.tasks', isReviewing ? { ...input, dropped: [], titles: {} } : null, {
    keepPrevious: true,
  })
  const {
    data: draft,
    error,
    isLoading,
    refetch,
  } = useOperation('generate.tasks', isReviewing ? input : null, { keepPrevious: true })

  function discard() {
    forget()
    onClose()
  }

  async function approve({ files }: Draft) {
    const seen = files.map(({ content }) => content)
    const result = await call('generate.tasks', { ...input, write: true, seen }).catch(async (thrown) => {
      await refetch()
      throw thrown
    })
    setWritten(result)
    showView('board')
    forget()
    if (result.feature !== feature.path) await refreshAll().then(() => selectFeature(result.feature))
  }

  if (written) return <Written draft={written} onClose={onClose} />
  const hasNothing = unanswered.data?.tasks.length === 0 && tests === undefined && format === undefined
  if (unanswered.error || !unanswered.data || hasNothing) {
    return <NoDraft draft={unanswered.data} error={unanswered.error} onClose={discard} />
  }
  const cancel = <Button onClick={discard}>Cancel</Button>
  if (isAsking) {
    const footer = (
      <>
        {cancel}
        <Button variant="primary" type="submit">
          Show draft
        </Button>
      </>
    )
    const description = 'The documents leave this open. The defaults are safe to keep.'
    return (
      <Dialog
        key="questions"
        title={TITLE}
        description={description}
        size="medium"
        footer={footer}
        onClose={onClose}
        onSubmit={() => choose({ isAnswered: true })}
      >
        <Questions questions={questions} answers={answers} onChange={(changed) => choose({ answers: changed })} />
      </Dialog>
    )
  }
  const isReady = draft && draft.tasks.length > 0 && !draft.objection && !error && !isLoading && !isBusy
  const footer = (
    <>
      {questions.length > 0 && <Button onClick={() => choose({ isAnswered: false })}>Back to questions</Button>}
      {cancel}
      <Button variant="primary" disabled={!isReady} onClick={() => draft && attempt(() => approve(draft))}>
        {draft?.isUpdate ? 'Add' : 'Write'} {counted(draft?.tasks.length ?? 0, 'task')}
      </Button>
    </>
  )
  const description = draft?.isUpdate
    ? 'Only what the list lacks. Its IDs, ticks and wording stay as they are.'
    : 'Drop or reword tasks as you like. Nothing is written until you approve.'
  const trouble = error ?? failure
  return (
    <Dialog key="draft" title={TITLE} description={description} size="large" footer={footer} onClose={onClose}>
      {trouble && <ErrorNotice error={trouble} />}
      {draft && proposed.data ? (
        <Review draft={draft} proposed={proposed.data.tasks} choices={choices} choose={choose} />
      ) : (
        !trouble && (
          <div className={styles.stage}>
            <Spinner fill label="Planning…" />
          </div>
        )
      )}
    </Dialog>
  )
}
