import type { TaskCommit } from '../../core/commits/model'
import { Chip } from '../ui'

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export function CommitTime({ date }: { date: string }) {
  return <time dateTime={date}>{TIME.format(new Date(date))}</time>
}

export function CommitMarks({ commit: { guess, reverted, isRevert } }: { commit: TaskCommit }) {
  return (
    <>
      {guess && (
        <Chip tone="warning" title="No trailer settles which task this commit belongs to">
          Guess
        </Chip>
      )}
      {isRevert && <Chip tone="info">Revert</Chip>}
      {reverted && <Chip>Reverted</Chip>}
    </>
  )
}
