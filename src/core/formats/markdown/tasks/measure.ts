import { itemEnd, type MarkdownLine } from '../scan'
import { labelOf, readFencedFields, readFields } from './fields'
import type { Entry } from './types'

function isCheckpoint({ kind, indent, content }: MarkdownLine): boolean {
  return kind === 'text' && indent === 0 && labelOf(content)?.name === 'checkpoint'
}

/** A checkpoint closes a phase, unless the list has one between most tasks that follow each other. */
function hasTaskCheckpoints(lines: readonly MarkdownLine[], entries: readonly Entry[]): boolean {
  const gaps = entries.flatMap(({ line, first }, index) => {
    const next = entries[index + 1]
    const between = next && !line.bullet ? lines.slice(first + 1, next.first) : null
    return between && !between.some(({ level }) => level > 0) ? between.some(isCheckpoint) : []
  })
  return gaps.filter(Boolean).length * 2 > gaps.length
}

function headingEnd(lines: readonly MarkdownLine[], entry: Entry, limit: number, ownsCheckpoint: boolean): number {
  let last = entry.first
  for (let at = last + 1, line = lines[at]; line && at <= limit; line = lines[++at]) {
    if (line.level > 0 && (line.level <= entry.line.level || entry.shape === 'plain')) break
    if (line.kind === 'rule' && !line.content.includes('|')) break
    if (!ownsCheckpoint && isCheckpoint(line)) break
    if (line.kind !== 'blank') last = at
  }
  return last
}

/** Gives an entry its lines, up to `limit`, and the fields on them. */
function measure(lines: readonly MarkdownLine[], entry: Entry, limit: number, ownsCheckpoint: boolean): void {
  if (entry.table) return
  entry.last = entry.line.bullet ? itemEnd(lines, entry.first, limit) : headingEnd(lines, entry, limit, ownsCheckpoint)
  if (entry.last <= entry.rowLast) return
  const details = { first: entry.rowLast + 1, last: entry.last }
  entry.fields = [...readFencedFields(lines, details), ...readFields(lines, details)]
}

/** `written` holds every entry in file order, twins included. */
export function measureAll(lines: readonly MarkdownLine[], written: readonly Entry[]): void {
  const ownsCheckpoint = hasTaskCheckpoints(lines, written)
  // A twin may stand inside the block of its heading, but nothing else does.
  written.forEach((entry, index) => {
    const next = written[index + (entry.twins[0] && entry.twins[0] === written[index + 1] ? 2 : 1)]
    measure(lines, entry, (next?.table?.first ?? next?.first ?? lines.length) - 1, ownsCheckpoint)
  })
}
