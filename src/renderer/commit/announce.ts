import { shortHash } from '../../core/commits/model'
import type { ResultOf } from '../api/types'
import { showView } from '../store'
import { toast } from '../ui'

export function announceCommit(
  what: string,
  { commit, backend }: ResultOf<'git.commit'> | ResultOf<'git.revert'>,
): void {
  toast(`${what} as ${shortHash(commit ?? '')}, with ${backend}.`, {
    tone: 'success',
    action: { label: 'Show history', run: () => showView('history') },
  })
}
