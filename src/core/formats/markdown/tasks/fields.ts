import { canWrap, itemEnd, type MarkdownLine } from '../scan'
import { type FieldName, fieldNameOf } from './field-names'
import type { Block, Entry, Field } from './types'

const BOLD_LABEL = /^(?:>\s*)?(?:[^\p{L}\p{N}\s*_`]{1,3}\s*)?(\*\*|__)([^*_\n]{1,60}?)(?:\s?[:：]\1|\1\s?[:：])\s*/u
const PLAIN_LABEL = /^()([\p{L}][\p{L} ()-]{0,24})[:：](?:\s+|$|(?<=：))/u

/** Any bold label opens a field, and a plain one only if its name is known. */
export function labelOf(content: string): { name: FieldName | null; length: number } | null {
  const bold = BOLD_LABEL.exec(content)
  const match = bold ?? PLAIN_LABEL.exec(content)
  if (!match) return null
  const name = fieldNameOf(match[2] ?? '')
  return bold || name ? { name, length: match[0].length } : null
}

function fieldAt(line: MarkdownLine, last: number): Field | null {
  const label = line.box ? null : labelOf(line.content)
  if (!label) return null
  const start = line.contentStart + label.length
  const value = line.content.slice(label.length)
  return { name: label.name, value, start, end: start + value.length, first: line.number - 1, last }
}

/** A field that is not a list item holds the text and the list right under it. */
function paragraphEnd(lines: readonly MarkdownLine[], field: Field, limit: number): number {
  const indent = lines[field.first]?.indent ?? 0
  let last = field.first
  for (let at = last + 1, line = lines[at]; line && at <= limit; line = lines[++at]) {
    if (line.kind === 'blank') continue
    if (line.kind !== 'text' && line.kind !== 'item') break
    const isNested = line.indent > indent
    const label = isNested || line.box ? null : labelOf(line.content)
    if (label && (line.kind === 'text' || (label.name && field.value))) break
    const opensValue = last === field.first && !field.value
    const goesOnWithList = line.kind === 'item' && lines[last]?.kind === 'item'
    if (at > last + 1 && !isNested && !opensValue && !goesOnWithList) break
    last = at
  }
  return last
}

const BEFORE_NEXT_LABEL = /\s[|·]\s{1,4}(?=\*\*[^*]{1,30}(?:\*\*[:：]|[:：]\*\*))/
const MOST_ON_A_LINE = 12

/** `**Size**: S | **Status**: Done` is two fields. */
function sideBySide(field: Field, room = MOST_ON_A_LINE): Field[] {
  const gap = room > 0 ? BEFORE_NEXT_LABEL.exec(field.value) : null
  const from = gap ? gap.index + gap[0].length : 0
  const label = gap && labelOf(field.value.slice(from))
  if (!gap || !label) return [field]
  const value = field.value.slice(0, gap.index).trimEnd()
  const skipped = from + label.length
  const next = { ...field, name: label.name, value: field.value.slice(skipped), start: field.start + skipped }
  return [
    { ...field, value, end: field.start + value.length, last: field.first, sharesLine: true },
    ...sideBySide({ ...next, sharesLine: true }, room - 1),
  ]
}

/** The outermost fields in a run of lines. */
export function readFields(lines: readonly MarkdownLine[], { first, last }: Block): Field[] {
  const fields: Field[] = []
  for (let at = first, line = lines[at]; line && at <= last; line = lines[++at]) {
    const field = line.kind === 'text' || line.kind === 'item' ? fieldAt(line, at) : null
    if (!field) continue
    field.last = line.kind === 'item' ? itemEnd(lines, at, last) : paragraphEnd(lines, field, last)
    fields.push(...sideBySide(field))
    at = field.last
  }
  return fields
}

/** Some lists give a task's file and its `[P]` in a fence right under the heading. */
export function readFencedFields(lines: readonly MarkdownLine[], { first, last }: Block): Field[] {
  const fields: Field[] = []
  for (let at = first, line = lines[at]; line && at <= last; line = lines[++at]) {
    const field = fieldAt(line, at)
    if (line.kind !== 'fence' && line.kind !== 'blank' && field?.name !== 'status') break
    if (line.kind === 'fence' && field?.name === 'files' && /^Files?:/.test(line.content)) fields.push(field)
    if (line.kind === 'fence' && line.content.startsWith('[P]')) {
      const { content: value, contentStart: start } = line
      fields.push({ name: 'parallel', value, start, end: start + value.length, first: at, last: at })
    }
  }
  return fields
}

export function fieldOf({ fields }: Pick<Entry, 'fields'>, name: FieldName): Field | undefined {
  return fields.find((field) => field.name === name)
}

/** The last line that the text starting at `index` wraps onto. */
export function wrapEnd(lines: readonly MarkdownLine[], index: number): number {
  const indent = lines[index]?.indent ?? 0
  let last = index
  for (let line = lines[last + 1]; line?.kind === 'text'; line = lines[++last + 1]) {
    if (labelOf(line.content) || (line.indent <= indent && !canWrap(line))) break
  }
  return last
}
