/** Runs `work` one at a time. Calls made during a run share one later run, so each sees what happened before it. */
export function coalesce(work: () => Promise<void>): () => Promise<void> {
  let last: Promise<void> = Promise.resolve()
  let waiting: Promise<void> | null = null
  const start = () => {
    waiting = null
    return work()
  }
  return () => {
    waiting ??= last.then(start, start)
    last = waiting
    return waiting
  }
}
