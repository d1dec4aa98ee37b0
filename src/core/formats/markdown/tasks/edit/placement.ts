import { UserError } from '../../../../model/errors'
import { itemEnd, type MarkdownLine } from '../../scan'
import { labelOf } from '../fields'
import { findTables } from '../tables'
import { withTwins } from '../twins'
import type { Block, Entry, Section, Table, TaskFile } from '../types'
import { linesOf } from './splices'

export type Anchor = { entry: Entry; side: 'before' | 'after' } | { section: Section }

/** Where a task's lines go. */
export interface Slot {
  /** The index of the line that they go below. */
  after: number
  /** What sets them apart from the lines above and below. */
  above: string[]
  below: string[]
  /** The task to take indentation or heading level from. */
  neighbour?: Entry
  /** The table that a row joins. */
  table?: Table
}

function isSpacing(line: MarkdownLine | undefined): boolean {
  return line?.kind === 'blank' || (line?.kind === 'rule' && !line.content.includes('|'))
}

/** The last line at or above `index` that is more than spacing. A heading's underline is part of the heading. */
export function lastWritten(lines: readonly MarkdownLine[], index: number): number {
  let last = index
  while (isSpacing(lines[last])) last--
  const isUnderlined =
    lines[last]?.level && !lines[last]?.text.trimStart().startsWith('#') && lines[last + 1]?.kind === 'rule'
  return isUnderlined ? last + 1 : last
}

/** A task's lines, with the tasks that are nested under it. */
export function wholeBlock({ lines }: TaskFile, entry: Entry): Block {
  return { first: entry.first, last: Math.max(entry.last, entry.line.bullet ? itemEnd(lines, entry.first) : 0) }
}

/** The blank lines and rules between a block and the task right below it, or else right above it. */
function gapBeside(list: TaskFile, block: Block, written: readonly Entry[], shape: Entry['shape']): Block | null {
  let below = block.last + 1
  let above = block.first - 1
  while (isSpacing(list.lines[below])) below++
  while (isSpacing(list.lines[above])) above--
  const alike = written.filter((entry) => entry.shape === shape)
  if (alike.some(({ first }) => first === below)) return { first: block.last + 1, last: below - 1 }
  return alike.some(({ last }) => last === above) ? { first: above + 1, last: block.first - 1 } : null
}

/** A block with the spacing that goes when it goes. */
export function withSpacing(list: TaskFile, block: Block, { shape }: Entry): Block {
  const gap = gapBeside(list, block, withTwins(list.entries), shape)
  if (gap) return { first: Math.min(block.first, gap.first), last: Math.max(block.last, gap.last) }
  const isAlone =
    list.lines[block.first - 1]?.kind === 'blank' && (list.lines[block.last + 1]?.kind ?? 'blank') === 'blank'
  return isAlone ? { ...block, first: block.first - 1 } : block
}

function usualGap(list: TaskFile, entry: Entry): string[] {
  const written = withTwins(list.entries)
  const model = written.find((other, index) => {
    const next = written[index + 1]
    const isPair = other.shape === entry.shape && next?.shape === entry.shape
    return isPair && list.lines.slice(other.last + 1, next.first).every(isSpacing)
  })
  const gapOf = (block: Block | undefined) => block && gapBeside(list, block, written, entry.shape)
  const gap = gapOf(wholeBlock(list, entry)) ?? gapOf(model)
  if (gap) return linesOf(list, gap)
  return entry.shape === 'heading' || entry.last > entry.rowLast ? [''] : []
}

function setApart({ lines }: TaskFile, after: number): Slot {
  const isClear = (index: number) => (lines[index]?.kind ?? 'blank') === 'blank'
  return { after, above: isClear(after) ? [] : [''], below: isClear(after + 1) ? [] : [''] }
}

function beside(list: TaskFile, entry: Entry, side: 'before' | 'after', shape: Entry['shape']): Slot {
  const { first, last } = wholeBlock(list, entry)
  const after = side === 'before' ? first - 1 : last
  const { table } = entry
  if (shape === entry.shape) {
    const gap = table ? [] : usualGap(list, entry)
    const spacing = side === 'before' ? { above: [], below: gap } : { above: gap, below: [] }
    return { after, ...spacing, neighbour: entry, table: table ?? undefined }
  }
  if (!table || after === table.last) return setApart(list, after)
  if (after === table.first + 1) return setApart(list, table.first - 1)
  const details = { file: list.file, line: entry.line.number }
  throw new UserError('refused', 'Only a table row can go inside a table. Put the task above or below it.', details)
}

/** Below what introduces the phase, and above its checkpoint. */
function inEmpty(list: TaskFile, section: Section, shape: Entry['shape']): Slot {
  const { lines } = list
  const table = findTables(lines).findLast(({ first, last }) => first > section.first && last <= section.last)
  if (table && shape === 'table') return { after: table.last, above: [], below: [], table }
  const closing = lines
    .slice(section.first, section.last + 1)
    .find((line) => labelOf(line.content)?.name === 'checkpoint' && isSpacing(lines[line.number - 2]))
  return setApart(list, lastWritten(lines, closing ? closing.number - 2 : section.last))
}

/** The task that stands next to the anchor's place. At the end of a phase, that is its last outermost task. */
export function neighbourAt(anchor: Anchor): Entry | undefined {
  if ('entry' in anchor) return anchor.entry
  const { entries } = anchor.section
  return entries.findLast(({ line }) => line.indent <= (entries[0]?.line.indent ?? 0) + 1)
}

export function slotAt(list: TaskFile, anchor: Anchor, shape: Entry['shape']): Slot {
  if ('entry' in anchor) return beside(list, anchor.entry, anchor.side, shape)
  const last = neighbourAt(anchor)
  return last ? beside(list, last, 'after', shape) : inEmpty(list, anchor.section, shape)
}
