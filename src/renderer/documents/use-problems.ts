import { useEffect, useState } from 'react'
import type { Feature } from '../../core/model/feature'
import { call } from '../api'
import type { ResultOf } from '../api/types'

export type LineProblem = ResultOf<'lint.unsaved'>['problems'][number]

const TYPING_PAUSE = 350

/** The problems that the file would have with this text. A null text asks for none. */
export function useProblems(feature: Feature, file: string, text: string | null): LineProblem[] | undefined {
  const [problems, setProblems] = useState<LineProblem[]>()
  useEffect(() => {
    if (text === null) return
    let isCurrent = true
    const timer = setTimeout(async () => {
      // A failure of lint itself shows in the Problems panel, and must not get in the way of typing.
      const result = await call('lint.unsaved', { feature: feature.path, file, text }).catch(() => null)
      if (isCurrent) setProblems(result?.problems ?? [])
    }, TYPING_PAUSE)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [feature, file, text])
  return problems
}
