import { useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'

/** Runs a dialog's action, one at a time, and keeps its error for the dialog to show. */
export function useAttempt() {
  const [isBusy, setBusy] = useState(false)
  const [error, setError] = useState<ErrorReport>()
  async function attempt(action: () => Promise<void>): Promise<void> {
    if (isBusy) return
    setBusy(true)
    setError(undefined)
    await action().catch((thrown) => setError(reportOf(thrown)))
    setBusy(false)
  }
  return { attempt, isBusy, error }
}
