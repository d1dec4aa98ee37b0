import type { ChecklistItem, ChecklistItemValues, CheckState } from '../../../model/checklist'
import type { Splice } from '../../../model/edit'
import { UserError } from '../../../model/errors'
import { lineEndAt } from '../../../text/lines'
import { isTicked, type MarkdownLine } from '../scan'
import { endOf, type Group, type Layout, type Row } from './layout'
import { readVerdict, writeNote } from './notes'
import { writeRow } from './rows'
import { type Span, writeTags } from './tags'

export type Patch = Omit<Splice, 'file'>
export type RowPlace = { before: Row } | { after: Row } | { endOf: Group }

export function setState(text: string, layout: Layout, row: Row, state: CheckState, note?: string): Patch[] {
  if (note === undefined && readVerdict(row).state === state) return []
  const patches = [writeNote(text, row, state, note)]
  if (isTicked(row.first) === (state === 'pass')) return patches
  const tick = layout.lines.find(isTicked)?.box?.mark ?? 'x'
  return [{ ...row.box, text: state === 'pass' ? tick : ' ' }, ...patches]
}

/** Tags that are only added to keep their own order and spelling. */
function retag({ start, end }: Span, before: string, after: string): Patch {
  const kept = before.slice(0, -1)
  return after.startsWith(`${kept}, `)
    ? { start: end - 1, end, text: after.slice(kept.length) }
    : { start, end, text: after }
}

export function editItem(row: Row, item: ChecklistItem, values: Partial<ChecklistItemValues>): Patch[] {
  const { question = item.question, dimension = item.dimension, markers = item.markers, refs = item.refs } = values
  const patches: Patch[] = question === item.question ? [] : [{ ...row.question, text: question }]
  const tags = writeTags({ dimension, markers, refs })
  if (tags === writeTags(item)) return patches
  if (row.tags && tags) return [...patches, retag(row.tags, writeTags(item), tags)]
  return [...patches, { start: row.question.end, end: row.tags?.end ?? row.question.end, text: tags && ` ${tags}` }]
}

/** Takes whole lines out with the line end above them, so that a file without a final one stays so. */
export function cut(lines: readonly MarkdownLine[], first: MarkdownLine, last: MarkdownLine): Patch {
  const isBlank = (number: number) => (lines[number - 1]?.kind ?? 'blank') === 'blank'
  const takesGap = first.number > 2 && isBlank(first.number - 1) && isBlank(last.number + 1)
  const above = lines[first.number - (takesGap ? 3 : 2)]
  return above ? { start: endOf(above), end: endOf(last), text: '' } : { start: 0, end: last.next, text: '' }
}

function insert(text: string, place: RowPlace, block: (indent: string) => string): Patch {
  const indentOf = ({ first }: Row) => first.text.slice(0, first.text.length - first.text.trimStart().length)
  if ('before' in place) {
    const { start } = place.before.first
    return { start, end: start, text: block(indentOf(place.before)) + lineEndAt(text, start) }
  }
  const rows = 'after' in place ? [place.after] : place.endOf.rows
  const anchor = rows.findLast((row) => row.first.indent <= (rows[0]?.first.indent ?? 0))
  const start = endOf('after' in place ? place.after.last : (anchor ?? place.endOf).last)
  const gap = lineEndAt(text, start).repeat(anchor ? 1 : 2)
  return { start, end: start, text: gap + block(anchor ? indentOf(anchor) : '') }
}

export function addItem(text: string, layout: Layout, id: string, values: ChecklistItemValues, place: RowPlace): Patch {
  const nearby = 'endOf' in place ? place.endOf.rows : ['before' in place ? place.before : place.after]
  const row = writeRow(id, values, nearby.concat(layout.groups.flatMap((group) => group.rows)))
  return insert(text, place, (indent) => indent + row)
}

export function moveItem(text: string, { lines }: Layout, row: Row, place: RowPlace): Patch[] {
  const target = 'endOf' in place ? place.endOf.rows.at(-1) : 'before' in place ? place.before : place.after
  if (target && target.first.number >= row.first.number && target.first.number <= row.last.number) {
    if (target === row || 'endOf' in place) return []
    throw new UserError('refused', 'An item cannot move in among the items that are nested in it.')
  }
  const own = row.first.text.length - row.first.text.trimStart().length
  const block = text.slice(row.first.start, endOf(row.last))
  const reindent = (indent: string) => block.replace(new RegExp(`^[ \\t]{${own}}(?=.)`, 'gm'), indent)
  return [insert(text, place, reindent), cut(lines, row.first, row.last)]
}
