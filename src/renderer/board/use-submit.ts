import { useState } from 'react'
import { type ErrorReport, reportOf } from '../../core/model/errors'
import { inTurn, refreshFeature } from '../store'

/** Runs a dialog's write once, after earlier edits. On an error the dialog stays, with what was typed. */
export function useSubmit<Result>(write: () => Promise<Result>, onDone: (result: Result) => void) {
  const [error, setError] = useState<ErrorReport>()
  const [isBusy, setBusy] = useState(false)
  async function submit() {
    if (isBusy) return
    setBusy(true)
    try {
      const result = await inTurn(write)
      await refreshFeature()
      onDone(result)
    } catch (thrown) {
      setError(reportOf(thrown))
      setBusy(false)
    }
  }
  return { submit, error, isBusy }
}
