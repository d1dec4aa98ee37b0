import { useEffect } from 'react'

const LEAST_PAUSE = 4000
/** However large the repository, asking takes no more than this share of the time. */
const TIME_SHARE = 1 / 30
/** After this many answers with no news and no sign of the person, the window rests. */
const QUIET_POLLS = 5
const SIGNS_OF_LIFE = ['pointermove', 'keydown']

/** Asks again and again while something is going on. Another `answer` counts as news. */
export function usePolling(refetch: () => Promise<unknown>, answer: string): void {
  useEffect(() => {
    let pollsLeft = QUIET_POLLS
    let isStopped = false
    let timer: number | undefined = window.setTimeout(poll, LEAST_PAUSE)
    async function poll() {
      const start = performance.now()
      if (!document.hidden) await refetch()
      const pause = Math.max(LEAST_PAUSE, (performance.now() - start) / TIME_SHARE)
      timer = !isStopped && --pollsLeft > 0 ? window.setTimeout(poll, pause) : undefined
    }
    function wake() {
      pollsLeft = QUIET_POLLS
      timer ??= window.setTimeout(poll)
    }
    for (const sign of SIGNS_OF_LIFE) window.addEventListener(sign, wake, true)
    return () => {
      isStopped = true
      clearTimeout(timer)
      for (const sign of SIGNS_OF_LIFE) window.removeEventListener(sign, wake, true)
    }
  }, [refetch, answer])
}
