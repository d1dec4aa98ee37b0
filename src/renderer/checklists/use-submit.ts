import { useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { inTurn } from '../store'

/** Runs a dialog's write once at a time, and keeps its error for the dialog to show beside what was typed. */
export function useSubmit() {
  const [error, setError] = useState<ErrorReport | null>(null)
  const [isBusy, setBusy] = useState(false)

  async function submit(work: () => Promise<unknown>): Promise<void> {
    if (isBusy) return
    setBusy(true)
    setError(null)
    await inTurn(work).catch((thrown) => setError(reportOf(thrown)))
    setBusy(false)
  }

  return { submit, error, isBusy, clearError: () => setError(null) }
}
