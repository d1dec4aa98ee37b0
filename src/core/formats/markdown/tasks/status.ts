import type { Status } from '../../../model/task'
import { isHidden } from '../scan'
import { fieldOf } from './fields'
import type { Part } from './row'
import { readStatement, type Statement, statusOfBox, WORD } from './status-words'
import { withTwins } from './twins'
import type { Entry, Field, TaskFile } from './types'

const SET_ASIDE = /\b(?:skip(?:ped)?|deferred|superseded)\b|跳过|推迟|スキップ|omitid[oa]/i
const SAYS_SET_ASIDE = /\b(?:skipped|deferred|superseded)\b|\bskip\s?[:)\]]|跳过|推迟|スキップ|omitid[oa]/i

const BRACKETED_WORD = new RegExp(`(?<=\\s[[(])${WORD}(?=[\\])]$)`, 'iu')
/** Only in capitals, since "Orders - completed" may be a title. */
const CLOSING_WORD = /(?<=\s[-–—]\s)(?:DONE|COMPLETED?|PENDING|IN PROGRESS|BLOCKED|SKIPPED|DEFERRED)$/

/** What follows it may give the reason, but no new wording. */
const STRUCK_WORDING = new RegExp(
  `^~~(?:(?!~~).)+~~(?:\\W*$|\\s*[([（]|\\W{1,8}(?:${WORD}|removed|deleted|retired|moved|n/a|not needed|no longer))`,
  'iu',
)

/** The box marks that the file's legend explains as skipped, deferred or superseded. */
export function skippingMarks({ lines, entries }: TaskFile): Set<string> {
  const marks = new Set<string>()
  const rows = new Set(withTwins(entries).map((entry) => entry.line))
  for (const line of lines) {
    if (rows.has(line) || (isHidden(line) && line.kind !== 'comment')) continue
    for (const [, mark = '', meaning = ''] of line.text.matchAll(/\[([~/-])\]([^[]{0,60})/g)) {
      if (SET_ASIDE.test(meaning)) marks.add(mark)
    }
  }
  return marks
}

/** Of several Status fields, the first that can be understood. */
export function statusField(entry: Entry): Field | undefined {
  const understood = entry.fields.find(({ name, value }) => name === 'status' && readStatement(value))
  return understood ?? fieldOf(entry, 'status')
}

export function statementOf(entry: Entry): Statement | null {
  const field = statusField(entry)
  return field ? readStatement(field.value) : null
}

/** A box, a sign or a word such as `[DONE]` in a heading or a plain row, or in a table's title cell. */
export function headingMark({ shape, row }: Entry): Part | null {
  if (shape === 'checkbox') return null
  const box = row.tags.find(({ text }) => /^[\sxX~/!-]$/.test(text))
  if (box) return { ...box, text: row.raw.slice(box.start, box.end) }
  const word = row.sign ? null : (BRACKETED_WORD.exec(row.raw) ?? CLOSING_WORD.exec(row.raw))
  return word ? { start: word.index, end: word.index + word[0].length, text: word[0] } : row.sign
}

export function recordsStatus(entry: Entry): boolean {
  return entry.shape === 'checkbox' || statusField(entry) !== undefined || headingMark(entry) !== null
}

/** The ID or the whole wording is struck through. A few struck words are only a correction. */
export function isStruck({ row }: Entry): boolean {
  if (!row.raw.includes('~~')) return false
  return row.raw.slice(0, row.id?.start ?? 0).includes('~~') || STRUCK_WORDING.test(row.title)
}

/** What one entry says. A box outranks a field on whether the task is done, since agents tick only the box. */
export function statusOfEntry(entry: Entry, skipping: ReadonlySet<string>): Status {
  const stated = statementOf(entry)?.status
  const { box } = entry.line
  if (!box)
    return stated ?? readStatement(headingMark(entry)?.text ?? '')?.status ?? (isStruck(entry) ? 'skipped' : 'todo')
  const boxed = statusOfBox(box.mark)
  if (stated === 'skipped' || entry.row.skip) return 'skipped'
  if (boxed === 'done') return 'done'
  if (stated === 'doing' || stated === 'blocked') return stated
  if (!stated && isStruck(entry)) return 'skipped'
  return boxed === 'doing' && (skipping.has(box.mark) || SAYS_SET_ASIDE.test(entry.row.raw)) ? 'skipped' : boxed
}

/** The one among a task's entries that holds its status. */
export function statusHolder(entry: Entry): Entry {
  return entry.twins.find((twin) => twin.shape === 'checkbox') ?? [entry, ...entry.twins].find(recordsStatus) ?? entry
}
