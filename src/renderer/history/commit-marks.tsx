import type { TaskCommit } from '../../core/commits/model'
import { Chip } from '../ui'

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })
const DAY = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' })

export const dayOf = (date: string) => DAY.format(new Date(date))

export function CommitTime({ date, isBrief }: { date: string; isBrief?: boolean }) {
  const time = TIME.format(new Date(date))
  return (
    <time dateTime={date} title={isBrief ? time : undefined}>
      {isBrief ? dayOf(date) : time}
    </time>
  )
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
