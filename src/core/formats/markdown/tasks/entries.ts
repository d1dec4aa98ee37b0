import { contentEnd, type MarkdownLine } from '../scan'
import { withoutMentions, workWithoutIds } from './asides'
import { wrapEnd } from './fields'
import { measureAll } from './measure'
import { mayBePlainRow, plainTasks } from './plain-rows'
import { withoutRecaps } from './recaps'
import { readRow } from './row'
import { tableEntries } from './tables'
import { isCounterId, isRangeId, isUsualId } from './task-id'
import { withoutTwins } from './twins'
import type { Entry, Page } from './types'

function entryAt({ text, lines, dialect }: Page, line: MarkdownLine, hasId: boolean): Entry {
  const first = line.number - 1
  const rowLast = line.bullet ? wrapEnd(lines, first) : first
  const raw = text.slice(line.contentStart, contentEnd(lines[rowLast]))
  const row = readRow(raw, { hasId, filesAfterBar: dialect.filesAfterBar })
  const shape = line.box ? 'checkbox' : line.level ? 'heading' : 'plain'
  const id = row.id?.text.replace(/\s/, ' ') ?? ''
  return {
    shape,
    id,
    line,
    first,
    last: rowLast,
    row,
    rowStart: line.contentStart,
    rowLast,
    fields: [],
    table: null,
    twins: [],
  }
}

/** `### T1` over `T1.1`, `### Task 1` over `T001`, and `### T005-T008` only group the tasks under them. */
function isGroup(entry: Entry, next: Entry | undefined, lines: readonly MarkdownLine[]): boolean {
  if (entry.shape !== 'heading' || !next || next.id === entry.id) return false
  const isRange = isRangeId(entry.id) || /^[-–~,/&]\s?T\d/.test(entry.row.title)
  const seriesOf = ({ id }: Entry) => /^\D*/.exec(id)?.[0].toUpperCase()
  const isOver = isRange || next.id.startsWith(`${entry.id}.`) || seriesOf(next) !== seriesOf(entry)
  if (!isOver) return false
  return !lines.slice(entry.first + 1, next.first + 1).some(({ level }) => level > 0 && level <= entry.line.level)
}

/** A table with no Status column is a summary wherever its tasks are also written elsewhere. */
function listedRows(rows: readonly Entry[], isAlone: boolean): Entry[] {
  const hasStatus = ({ table }: Entry) => table?.columns.includes('status')
  const listed = new Set(rows.filter(hasStatus).map(({ id }) => id))
  if (!isAlone) return rows.filter((row) => hasStatus(row) && !isRangeId(row.id))
  return rows.filter((row) => hasStatus(row) || (!listed.has(row.id) && listed.add(row.id)))
}

/** Rows with no box stand among checkboxes, or are the whole list. Beside headings or a table they are remarks. */
function plainEntries(page: Page, usual: readonly Entry[], inTables: readonly Entry[]): Entry[] {
  const { lines } = page
  const others = usual.filter(({ id }) => !isRangeId(id))
  if (others.some(({ shape }) => shape === 'heading') || listedRows(inTables, false).length > 0) return []
  const rows = lines.filter(mayBePlainRow).map((line) => entryAt(page, line, true))
  const plain = plainTasks(lines, rows, others)
  if (others.length > 0) return plain
  // One line that opens with an ID does not outweigh a list of checkboxes.
  const least = Math.max(inTables.length, lines.some(({ box }) => box) ? 2 : 1)
  return plain.length >= least ? plain : []
}

function candidates(page: Page): Entry[] {
  const { lines } = page
  const written = lines.filter((line) => line.box || line.level > 1).map((line) => entryAt(page, line, true))
  // `B001` is a task among tasks, and a citation among checks that have no ID.
  const isAmongChecks = (index: number) =>
    [written[index - 1], written[index + 1]].some(
      (other) => other?.line.box && !other.id && other.line.indent === written[index]?.line.indent,
    )
  const usual = written.filter(
    ({ id, line }, index) => isUsualId(id) || (line.box && isCounterId(id) && !isAmongChecks(index)),
  )
  const inTables = tableEntries(lines).filter(({ id }) => isUsualId(id))
  const plain = plainEntries(page, usual, inTables)
  const rows = listedRows(inTables, usual.length + plain.length === 0)
  if (usual.length + rows.length + plain.length > 0)
    return [...withoutRecaps(lines, withoutMentions(lines, usual)), ...rows, ...plain].sort((a, b) => a.first - b.first)
  const boxes = written.filter(({ shape, line }) => shape === 'checkbox' && line.indent < 2)
  const numbered = written.filter(({ id, shape }) => id && shape === 'checkbox')
  if (numbered.length * 2 > boxes.length) return numbered
  const headings = written.filter(({ id, shape }) => shape === 'heading' && isCounterId(id))
  return headings.length > 0 ? headings : workWithoutIds(lines).map((line) => entryAt(page, line, false))
}

/** A file's tasks in file order. */
export function findEntries(page: Page): Entry[] {
  const { lines } = page
  const written = candidates(page).filter((entry, index, all) => !isGroup(entry, all[index + 1], lines))
  const entries = withoutTwins(lines, written)
  measureAll(lines, written)
  return entries
}
