import { contentEnd, itemEnd, type MarkdownLine } from '../scan'
import { unescapeInline, unwrap } from './escape'
import { fieldOf, wrapEnd } from './fields'
import type { Block, Entry, Field, Page, Span } from './types'

/** An item of a list under a task. The span is that of its words; the block includes what is nested under it. */
export interface Item extends Block, Span {
  line: MarkdownLine
  text: string
}

function itemsIn({ text, lines }: Page, { first, last }: Block, accepts: (line: MarkdownLine) => boolean): Item[] {
  const items: Item[] = []
  for (let at = first, line = lines[at]; line && at <= last; line = lines[++at]) {
    if (line.kind !== 'item' || !accepts(line)) continue
    const span = { start: line.contentStart, end: contentEnd(lines[Math.min(wrapEnd(lines, at), last)]) }
    const words = unescapeInline(unwrap(text.slice(span.start, span.end)))
    const item = { ...span, line, text: words, first: at, last: itemEnd(lines, at, last) }
    items.push(item)
    at = item.last
  }
  return items
}

export function itemsOf(page: Page, field: Field): Item[] {
  return itemsIn(page, { first: field.first + 1, last: field.last }, () => true)
}

/** The checkboxes of the Review field or, with no such field, those that are not acceptance criteria. */
export function reviewItems(page: Page, entry: Entry): Item[] {
  const review = fieldOf(entry, 'review')
  if (review) return itemsOf(page, review)
  const acceptance = fieldOf(entry, 'acceptance')
  const isCriterion = (index: number) => acceptance && index >= acceptance.first && index <= acceptance.last
  const isCheck = (line: MarkdownLine) =>
    line.box !== null && !isCriterion(line.number - 1) && !entry.twins.some((twin) => twin.line === line)
  return itemsIn(page, { first: entry.rowLast + 1, last: entry.last }, isCheck)
}

/** The field's value with the lines that it wraps onto. */
export function leadOf({ text, lines }: Page, field: Field): Span & { text: string } {
  const last = Math.min(wrapEnd(lines, field.first), field.last)
  const end = last > field.first ? contentEnd(lines[last]) : field.end
  const inTable = lines[field.first]?.kind === 'table-row'
  return { start: field.start, end, text: unescapeInline(unwrap(text.slice(field.start, end)), inTable) }
}

/** All of a field's lines, less their common indentation. */
export function paragraphsOf({ lines }: Page, field: Field): string {
  const below = lines.slice(field.first + 1, field.last + 1)
  const spaceOf = ({ text }: MarkdownLine) => text.length - text.trimStart().length
  const margin = below.reduce((least, line) => (line.kind === 'blank' ? least : Math.min(least, spaceOf(line))), 80)
  const rest = below.map(({ text }) =>
    text
      .slice(margin)
      .trimEnd()
      .replace(/^(\s*)\\(?=[^\s\p{L}])/u, '$1'),
  )
  return [unescapeInline(field.value, lines[field.first]?.kind === 'table-row'), ...rest].join('\n').trim()
}
