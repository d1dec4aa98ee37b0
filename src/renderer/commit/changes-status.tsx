import { FileDiff, GitGraph, GitMerge, TriangleAlert } from 'lucide-react'
import { useEffect } from 'react'
import { runCommand, useOperation, useStore } from '../store'
import { StatusButton } from '../ui'

const LEAST_PAUSE = 4000
/** However large the repository, asking takes no more than this share of the time. */
const TIME_SHARE = 1 / 30

/** Source files are not watched, and an agent changes them while the window keeps the focus. */
function usePolling(refetch: () => Promise<unknown>): void {
  useEffect(() => {
    let isStopped = false
    let timer = window.setTimeout(poll, LEAST_PAUSE)
    async function poll() {
      const start = performance.now()
      if (!document.hidden) await refetch()
      if (!isStopped) timer = window.setTimeout(poll, Math.max(LEAST_PAUSE, (performance.now() - start) / TIME_SHARE))
    }
    return () => {
      isStopped = true
      clearTimeout(timer)
    }
  }, [refetch])
}

export default function ChangesStatus() {
  const hasFolder = useStore((state) => state.folder !== null)
  const { data, error, refetch } = useOperation('git.status', hasFolder ? {} : null)
  usePolling(refetch)
  if (error) {
    return (
      <StatusButton title={error.message} onClick={() => runCommand('git.changes')}>
        <TriangleAlert size={13} aria-hidden />
        Git status unavailable
      </StatusButton>
    )
  }
  if (!data) return null
  if (!data.repository) {
    return (
      <StatusButton title="Create a git repository" onClick={() => runCommand('git.init')}>
        <GitGraph size={13} aria-hidden />
        No git repository
      </StatusButton>
    )
  }
  const count = data.files.length
  const Icon = data.underWay ? GitMerge : FileDiff
  return (
    <StatusButton onClick={() => runCommand('git.changes')}>
      <Icon size={13} aria-hidden />
      {count || 'No'} uncommitted {count === 1 ? 'change' : 'changes'}
      {data.underWay && ` · ${data.underWay} in progress`}
    </StatusButton>
  )
}
