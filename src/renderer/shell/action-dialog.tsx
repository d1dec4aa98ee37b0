import { type ComponentProps, type ReactNode, useRef } from 'react'
import type { ErrorReport } from '../../core/model/errors'
import { useAttempt } from '../store'
import { Button, confirm, Dialog, ErrorNotice, type Question, Spacer, Spinner } from '../ui'

interface Props extends Omit<ComponentProps<typeof Dialog>, 'footer' | 'bare' | 'onSubmit'> {
  /** The words on the main button. */
  action: string
  danger?: boolean
  isReady: boolean
  /** Asked before the action, which runs only on a yes. */
  question?: Question
  /** The dialog closes after it, unless it rejects. */
  run(): Promise<unknown>
  /** What is wrong before anything is run, such as a preview that failed. */
  problem?: ErrorReport | null
  /** At the start of the footer. */
  aside?: ReactNode
}

const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' })

/** A form that ends in one action. */
export function ActionDialog(props: Props) {
  const { attempt, isBusy, error } = useAttempt()
  // The dialog holds still during its action, when the files that its preview is read from are in mid-change.
  const held = useRef(props)
  if (!isBusy) held.current = props
  const { action, danger, isReady, question, run, problem, aside, children, ...dialog } = held.current
  const trouble = error ?? problem

  async function submit(): Promise<void> {
    if (!isReady || isBusy || (question && !(await confirm(question)))) return
    await attempt(() => run().then(dialog.onClose))
  }

  const footer = (
    <>
      {aside}
      <Spacer />
      {isBusy && <Spinner label="Working…" />}
      <Button onClick={dialog.onClose}>{isBusy ? 'Close' : 'Cancel'}</Button>
      <Button type="submit" variant={danger ? 'danger' : 'primary'} disabled={!isReady} aria-busy={isBusy}>
        {action}
      </Button>
    </>
  )
  return (
    <Dialog {...dialog} footer={footer} onSubmit={submit}>
      {trouble && (
        <div ref={reveal}>
          <ErrorNotice error={trouble} />
        </div>
      )}
      {children}
    </Dialog>
  )
}
