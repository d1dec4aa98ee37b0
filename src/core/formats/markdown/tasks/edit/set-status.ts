import type { Splice } from '../../../../model/edit'
import type { Status } from '../../../../model/task'
import { escapeInline } from '../escape'
import {
  headingMark,
  isStruck,
  recordsStatus,
  skippingMarks,
  statementOf,
  statusField,
  statusHolder,
  statusOfEntry,
} from '../status'
import { readStatement, reasonOf } from '../status-words'
import type { Entry, Field, TaskFile } from '../types'
import { NOTHING } from '../values'
import { Spelling } from './spell-status'
import { insertLines, removeLines, replace } from './splices'
import { addStatusColumn, removeStatusColumn } from './status-column'
import { detailPrefix } from './write-field'

const LABEL = '**Status:** '
const ADDED_VALUE = /^(?:doing|blocked|skipped|done|reopened)(?: — |$)/

const addedWord = (status: Status) => (status === 'todo' ? 'reopened' : status)

/** Writes statuses into one file. */
export class StatusWriter {
  readonly #spelling: Spelling
  readonly #skipping: ReadonlySet<string>
  /** The file spells its own Status lines like the added ones, so none of them may be taken away. */
  readonly #keepsLines: boolean

  constructor(private readonly list: TaskFile) {
    this.#spelling = new Spelling(list)
    this.#skipping = skippingMarks(list)
    this.#keepsLines = list.lines.some(({ content }) => content === `${LABEL}todo` || content === `${LABEL}pending`)
  }

  /** With no `reason`, a task that stays blocked keeps the one that it has. */
  set(entry: Entry, status: Status, reason?: string): Splice[] {
    const holder = statusHolder(entry)
    return [entry, ...entry.twins]
      .filter((copy) => copy === holder || recordsStatus(copy))
      .flatMap((copy) => this.#setOne(copy, status, status === 'blocked' && copy === holder ? reason : undefined))
  }

  #setOne(entry: Entry, status: Status, reason: string | undefined): Splice[] {
    const keepsReason = reason === undefined || reason === reasonOf(statementOf(entry))
    if (statusOfEntry(entry, this.#skipping) === status && keepsReason) return []
    const remark = reason ? ` — ${escapeInline(reason, entry.table ? 'all' : 'none')}` : ''
    const marks = this.#markEdits(entry, status)
    // A struck row is skipped by itself, and stays struck: a field says when it is not.
    const implied = isStruck(entry) && !headingMark(entry) ? 'skipped' : 'todo'
    const needsField = status !== implied && !(status === 'done' && marks.length > 0)
    const field = statusField(entry)
    if (field) return [...marks, ...this.#fieldEdits(entry, field, status, remark, needsField)]
    if (!needsField) return marks
    if (entry.table) return [...marks, ...addStatusColumn(this.list, entry.table, entry, addedWord(status) + remark)]
    const line = detailPrefix(this.list, entry) + LABEL + addedWord(status) + remark
    return [...marks, insertLines(this.list, entry.rowLast, [line])]
  }

  /** The box, or the sign in a heading. */
  #markEdits(entry: Entry, status: Status): Splice[] {
    const { line, row, rowStart } = entry
    const inRow = ({ start, end }: { start: number; end: number }, text: string) =>
      replace(this.list, { start: rowStart + start, end: rowStart + end }, text)
    const edits = row.skip && status !== 'skipped' ? [inRow(row.skip, '')] : []
    if (line.box) {
      const { mark, start } = line.box
      const blank = mark.trim() ? this.#spelling.blank : mark
      const tick = mark.toLowerCase() === 'x' ? mark : this.#spelling.tick(entry)
      return [...edits, replace(this.list, { start, end: start + 1 }, status === 'done' ? tick : blank)]
    }
    const mark = headingMark(entry)
    const model = mark && readStatement(mark.text)
    if (!model) return []
    const shown = model.box && status !== 'done' ? 'todo' : status
    const text = this.#spelling.inStyleOf(model, entry, shown)
    return [inRow(mark, mark.text.endsWith('**') ? text.replace(/ (.*)/, ' **$1**') : text)]
  }

  #fieldEdits(entry: Entry, field: Field, status: Status, remark: string, needsField: boolean): Splice[] {
    const { list } = this
    const write = (value: string) => [replace(list, field, field.value || entry.table ? value : ` ${value}`)]
    const isAdded = ADDED_VALUE.test(field.value) && !this.#keepsLines && !field.sharesLine
    if (isAdded && list.lines[field.first]?.content.startsWith(LABEL)) {
      return needsField
        ? write(addedWord(status) + remark)
        : [removeLines(list, { first: field.first, last: field.first })]
    }
    const withoutColumn = entry.table && !needsField && removeStatusColumn(list, entry.table, entry)
    if (withoutColumn) return withoutColumn
    // A value that says more than a status is kept in brackets, and comes back when it is true again.
    const statement = readStatement(field.value)
    const saysMore = statement ? statement.remark !== '' && !reasonOf(statement) : !NOTHING.test(field.value)
    const earlier = /\(was: (.*)\)$/.exec(field.value.slice(0, 2000))?.[1] ?? (saysMore ? field.value : '')
    const earlierStatus = readStatement(earlier)?.status
    if (earlier && (earlierStatus ? earlierStatus === status : !needsField)) return write(earlier)
    return write(this.#spelling.value(entry, field.value, status) + remark + (earlier && ` (was: ${earlier})`))
  }
}
