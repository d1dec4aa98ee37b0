import { useEffect, useRef, useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { reportError } from './report'
import { inTurn } from './task-edits'

/**
 * Runs a dialog's action, one at a time and after earlier edits, and keeps its error to show beside what was typed.
 * An error that arrives after the dialog has closed, as a slow git hook's may, is reported by itself.
 */
export function useAttempt() {
  const [isBusy, setBusy] = useState(false)
  const [error, setError] = useState<ErrorReport>()
  const isOpen = useRef(true)
  useEffect(() => {
    isOpen.current = true
    return () => {
      isOpen.current = false
    }
  }, [])
  const clearError = () => setError(undefined)
  async function attempt(action: () => Promise<unknown>): Promise<void> {
    if (isBusy) return
    setBusy(true)
    clearError()
    await inTurn(action).catch((thrown) => (isOpen.current ? setError(reportOf(thrown)) : reportError(thrown)))
    setBusy(false)
  }
  return { attempt, isBusy, error, clearError }
}
