import { FileDiff, GitGraph, GitMerge, TriangleAlert } from 'lucide-react'
import { runCommand, useOperation, useStore } from '../store'
import { StatusButton } from '../ui'
import { usePolling } from './use-polling'

export default function ChangesStatus() {
  const hasFolder = useStore((state) => state.folder !== null)
  const { data, error, refetch } = useOperation('git.status', hasFolder ? {} : null)
  // Source files are not watched, and an agent changes them while the window keeps the focus.
  usePolling(refetch, JSON.stringify(data))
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
