import type { Status } from '../../../../model/task'
import { isTicked } from '../../scan'
import { withTwins } from '../entries'
import { statusField } from '../status'
import { readStatement, STATUS_SIGNS, type Statement } from '../status-words'
import type { Entry, TaskFile } from '../types'
import { NOTHING } from '../values'

const ENGLISH = { todo: 'Pending', doing: 'In Progress', blocked: 'Blocked', done: 'Complete', skipped: 'Skipped' }
const CHINESE = { todo: '待办', doing: '进行中', blocked: '阻塞', done: '已完成', skipped: '已跳过' }

/** Of candidates in file order, the last one above the entry, or else the first. */
function nearest<T extends { first: number }>(candidates: readonly T[], { first }: Entry): T | undefined {
  return candidates.findLast((candidate) => candidate.first < first) ?? candidates[0]
}

function styleOf({ box, sign, word = '' }: Statement): string {
  const letters = word === word.toLowerCase() ? 'lower' : word === word.toUpperCase() ? 'upper' : 'title'
  return [box !== undefined, sign !== undefined, word && letters].join()
}

/** How a file writes its statuses, so that new ones look like those around them. */
export class Spelling {
  readonly #values: { first: number; value: string; statement: Statement | null }[]
  readonly #ticks: { first: number; mark: string }[]
  readonly blank: string

  constructor({ entries, lines }: TaskFile) {
    const written = withTwins(entries)
    const fields = written.flatMap((entry) => statusField(entry) ?? [])
    this.#values = fields.map(({ first, value }) => ({ first, value, statement: readStatement(value) }))
    const tickedRows = written.map(({ line }) => line).filter(isTicked)
    const ticked = tickedRows.length > 0 ? tickedRows : lines.filter(isTicked)
    this.#ticks = ticked.map(({ number, box }) => ({ first: number - 1, mark: box?.mark ?? 'x' }))
    const blanks = written.flatMap(({ line }) => (line.box?.mark.trim() === '' ? line.box.mark : []))
    this.blank = blanks.includes(' ') ? ' ' : (blanks[0] ?? ' ')
  }

  /** `x` or `X`. */
  tick(entry: Entry): string {
    if (this.#ticks.every(({ mark }) => mark === 'x'))
      return this.#values.some(({ value }) => value === '[X]') ? 'X' : 'x'
    return nearest(this.#ticks, entry)?.mark ?? 'x'
  }

  /** A status in the manner of `current`, which is the value that it replaces. */
  value(entry: Entry, current: string, status: Status): string {
    const plain = this.#values.filter(({ statement }) => statement?.remark === '')
    const model = readStatement(current) ?? nearest(plain, entry)?.statement
    const sameStatus = plain.filter(({ statement }) => statement?.status === status)
    const alike = sameStatus.filter(({ statement }) => statement && model && styleOf(statement) === styleOf(model))
    const placeholder = status === 'todo' ? this.#values.find(({ value }) => NOTHING.test(value)) : undefined
    return (nearest(alike, entry) ?? placeholder)?.value ?? this.inStyleOf(model, entry, status)
  }

  inStyleOf(model: Statement | null | undefined, entry: Entry, status: Status): string {
    if (!model) return ENGLISH[status]
    if (model.box) return status === 'done' ? `[${this.tick(entry)}]` : status === 'todo' ? '[ ]' : `[ ] ${status}`
    const { sign, word } = model
    return [sign && STATUS_SIGNS[status][0], word && wordLike(word, status)].filter(Boolean).join(' ')
  }
}

function wordLike(model: string, status: Status): string {
  if (/\p{Script=Han}/u.test(model)) return CHINESE[status]
  const word = ENGLISH[status]
  if (model === model.toLowerCase()) return word.toLowerCase()
  return model === model.toUpperCase() ? word.toUpperCase() : word
}
