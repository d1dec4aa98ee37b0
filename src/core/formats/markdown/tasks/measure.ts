import { itemEnd, type MarkdownLine } from '../scan'
import type { FieldName } from './field-names'
import { labelOf, readFencedFields, readFields } from './fields'
import type { Entry } from './types'

const TASK_FIELDS = new Set<FieldName | null | undefined>(['files', 'description', 'dependsOn', 'acceptance', 'status'])

/** What a list does between one task and the next shows what belongs to the last task of a phase too. */
interface Habits {
  /** Each task has a checkpoint, where usually each phase has one. */
  checkpoints: boolean
  /** A bullet's fields and code stand under it without being indented. */
  flushDetails: boolean
}

function isCheckpoint({ kind, indent, content }: MarkdownLine): boolean {
  return kind === 'text' && indent === 0 && labelOf(content)?.name === 'checkpoint'
}

function hasFlushDetails(lines: readonly MarkdownLine[], end: number, limit: number): boolean {
  let at = end + 1
  while (at <= limit && lines[at]?.kind === 'blank') at++
  const line = at <= limit ? lines[at] : undefined
  return line?.kind === 'fence' || (line?.kind === 'text' && TASK_FIELDS.has(labelOf(line.content)?.name))
}

function habitsOf(lines: readonly MarkdownLine[], entries: readonly Entry[]): Habits {
  let [gaps, checkpoints, flush] = [0, 0, 0]
  entries.forEach(({ line, first }, index) => {
    const next = entries[index + 1]
    const between = lines.slice(first + 1, next?.first)
    if (!next || between.some(({ level }) => level > 0)) return
    gaps++
    if (between.some(isCheckpoint)) checkpoints++
    if (line.bullet && hasFlushDetails(lines, itemEnd(lines, first, next.first - 1), next.first - 1)) flush++
  })
  return { checkpoints: checkpoints * 2 > gaps, flushDetails: flush * 3 > gaps }
}

/** The last line before a heading, a rule or the phase's checkpoint. Only a heading has subheadings of its own. */
function openEnd(lines: readonly MarkdownLine[], { line: row }: Entry, from: number, limit: number, habits: Habits) {
  let last = from
  for (let at = last + 1, line = lines[at]; line && at <= limit; line = lines[++at]) {
    if (line.level > 0 && (line.level <= row.level || !row.level)) break
    if (line.kind === 'rule' && !line.content.includes('|')) break
    if (!habits.checkpoints && isCheckpoint(line)) break
    if (line.kind !== 'blank') last = at
  }
  return last
}

function measure(lines: readonly MarkdownLine[], entry: Entry, limit: number, habits: Habits): void {
  const { first, line, rowLast } = entry
  const end = line.bullet ? itemEnd(lines, first, limit) : first
  const isOpen = !line.bullet || (habits.flushDetails && hasFlushDetails(lines, end, limit))
  entry.last = isOpen ? openEnd(lines, entry, end, limit, habits) : end
  if (entry.last <= rowLast) return
  const details = { first: rowLast + 1, last: entry.last }
  entry.fields = [...readFencedFields(lines, details), ...readFields(lines, details)]
}

/** Gives each entry its lines and the fields on them. `written` is in file order, twins included. */
export function measureAll(lines: readonly MarkdownLine[], written: readonly Entry[]): void {
  const habits = habitsOf(lines, written)
  written.forEach((entry, index) => {
    // A twin may stand inside the block of its heading, but nothing else does.
    const next = written[index + (entry.twins[0] && entry.twins[0] === written[index + 1] ? 2 : 1)]
    if (!entry.table) measure(lines, entry, (next?.table?.first ?? next?.first ?? lines.length) - 1, habits)
  })
}
