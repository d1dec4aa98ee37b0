import type { Status } from '../../../../model/task'
import { isTicked } from '../../scan'
import { headingMark, statusField } from '../status'
import { readStatement, STATUS_SIGNS, type Statement } from '../status-words'
import { withTwins } from '../twins'
import type { Entry, TaskFile } from '../types'
import { NOTHING } from '../values'

const ENGLISH = { todo: 'Pending', doing: 'In Progress', blocked: 'Blocked', done: 'Complete', skipped: 'Skipped' }
const CHINESE = { todo: '待办', doing: '进行中', blocked: '阻塞', done: '已完成', skipped: '已跳过' }

interface Written {
  first: number
  value: string
}

/** Of values in file order, the last one above the entry, or else the first. */
function nearest(values: readonly Written[], { first }: Entry): string | undefined {
  let low = 0
  let high = values.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((values[middle]?.first ?? 0) < first) low = middle
    else high = middle - 1
  }
  return values[low]?.value
}

function styleOf({ box, sign, word = '' }: Statement): string {
  const letters = word === word.toLowerCase() ? 'lower' : word === word.toUpperCase() ? 'upper' : 'title'
  return [box !== undefined, sign !== undefined, word && letters].join()
}

/** How a file writes its statuses, so that new ones look like those around them. */
export class Spelling {
  /** The values that are a status and no more. */
  readonly #plain: Written[] = []
  readonly #byManner = new Map<string, Written[]>()
  readonly #ticks: Written[]
  /** What stands in a cell for "not started", where that is no word. */
  readonly #placeholder: string | undefined
  /** What an empty box holds. */
  readonly blank: string

  constructor({ entries, lines }: TaskFile) {
    const written = withTwins(entries)
    const fields = written.flatMap((entry) => statusField(entry) ?? [])
    for (const field of fields) {
      const statement = readStatement(field.value)
      if (statement?.remark !== '') continue
      const manner = statement.status + styleOf(statement)
      this.#plain.push(field)
      if (!this.#byManner.get(manner)?.push(field)) this.#byManner.set(manner, [field])
    }
    this.#placeholder = fields.find(({ value }) => NOTHING.test(value))?.value
    const rows = written.map(({ line }) => line)
    const ticks = written.flatMap((entry) => {
      const value = entry.line.box?.mark ?? headingMark(entry)?.text[1]
      return value?.toLowerCase() === 'x' ? { first: entry.first, value } : []
    })
    const elsewhere = () =>
      lines.filter(isTicked).map(({ number, box }) => ({ first: number - 1, value: box?.mark ?? 'x' }))
    this.#ticks = ticks.length > 0 ? ticks : elsewhere()
    const blanks = rows.flatMap(({ box }) => (box?.mark.trim() === '' ? box.mark : []))
    this.blank = blanks.includes(' ') ? ' ' : (blanks[0] ?? ' ')
  }

  /** `x` or `X`. */
  tick(entry: Entry): string {
    return nearest(this.#ticks, entry) ?? 'x'
  }

  /** A status in the manner of `current`, which is the value that it replaces. */
  value(entry: Entry, current: string, status: Status): string {
    const model = readStatement(current) ?? readStatement(nearest(this.#plain, entry) ?? '')
    const alike = model ? nearest(this.#byManner.get(status + styleOf(model)) ?? [], entry) : undefined
    return alike ?? (status === 'todo' ? this.#placeholder : undefined) ?? this.inStyleOf(model, entry, status)
  }

  inStyleOf(model: Statement | null, entry: Entry, status: Status): string {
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
