import type { TaskCommit } from '../../core/commits/model'
import { Dialog, type DialogProps } from '../ui'
import { CommitDiff, CommitFacts } from './commit-diff'

export default function CommitDiffDialog({ commit, onClose }: DialogProps & { commit: TaskCommit }) {
  return (
    <Dialog title={commit.subject} description={<CommitFacts commit={commit} />} size="large" onClose={onClose}>
      <CommitDiff hash={commit.hash} />
    </Dialog>
  )
}
