import { useEffect, useRef, useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { reportError } from '../store'

/** Runs a dialog's action, one at a time. A hook can take minutes, so its error may arrive after the dialog closed. */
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
  async function attempt(action: () => Promise<void>): Promise<void> {
    if (isBusy) return
    setBusy(true)
    setError(undefined)
    await action().catch((thrown) => (isOpen.current ? setError(reportOf(thrown)) : reportError(thrown)))
    setBusy(false)
  }
  return { attempt, isBusy, error }
}
