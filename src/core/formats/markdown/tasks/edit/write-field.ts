import type { Splice } from '../../../../model/edit'
import { UserError } from '../../../../model/errors'
import { contentEnd } from '../../scan'
import { leadOf } from '../details'
import { escapeInline } from '../escape'
import { fieldOf, labelOf } from '../fields'
import type { Entry, Field, TaskFile } from '../types'
import { insertLines, lineEndOf, marginOf, removeLines, replace } from './splices'

/** In the order in which fields are written. */
const LABELS = {
  type: 'Type',
  story: 'Story',
  parallel: 'Parallel',
  files: 'Files',
  description: 'Description',
  commit: 'Commit',
  acceptance: 'Acceptance',
  refs: 'Refs',
  revert: 'Revert',
  review: 'Review',
  notes: 'Notes',
}
export type WritableField = keyof typeof LABELS
const ORDER: readonly (string | null)[] = Object.keys(LABELS)

/** The indentation and bullet of a line of detail under the task. */
export function detailPrefix({ lines }: TaskFile, { line, rowLast, last }: Entry): string {
  if (!line.bullet) return ''
  const child = lines.slice(rowLast + 1, last + 1).find(({ kind, indent }) => kind === 'item' && indent > line.indent)
  const margin = child ? marginOf(child.text) : marginOf(line.text) + ' '.repeat(line.bullet.length + 1)
  return `${margin}${[child?.bullet, line.bullet].find((bullet) => bullet?.length === 1) ?? '-'} `
}

/** The indentation of what is nested under a line that starts with `prefix`. */
export function nestedIn(prefix: string): string {
  return marginOf(prefix) + ' '.repeat(prefix.trimStart().length)
}

export function prefixOf({ text, lines }: TaskFile, { first }: Field): string {
  const line = lines[first]
  return line ? text.slice(line.start, line.contentStart) : ''
}

/** Text for a field's own line or cell. */
export function inlineText(entry: Entry, text: string): string {
  return escapeInline(text, entry.table ? 'all' : 'none')
}

/** `below` gives the lines under the field, from the indentation that they need. */
export function addField(
  list: TaskFile,
  entry: Entry,
  name: WritableField,
  value: string,
  below: (margin: string) => string[] = () => [],
): Splice {
  if (entry.table) {
    const details = { file: list.file, line: entry.line.number }
    throw new UserError('refused', `The task's table has no ${LABELS[name]} column. Nothing was written.`, details)
  }
  const fields = entry.fields.filter(({ first }) => list.lines[first]?.kind !== 'fence')
  const above = fields.findLast((field) => ORDER.indexOf(field.name) <= ORDER.indexOf(name))
  const model = above ?? fields[0]
  const prefix = model ? prefixOf(list, model) : detailPrefix(list, entry)
  const colonOutside = /^\*\*[^*:]+\*\*:/.test(list.lines[model?.first ?? -1]?.content ?? '')
  const label = colonOutside ? `**${LABELS[name]}**:` : `**${LABELS[name]}:**`
  const lines = [`${prefix}${label} ${value}`.trimEnd(), ...below(nestedIn(prefix))]
  const after = above?.last ?? (model ? model.first - 1 : entry.last)
  // A list that follows would be read as part of a field that ends in a list of its own.
  const next = list.lines.slice(after + 1, entry.last + 1).find(({ kind }) => kind !== 'blank')
  const wouldJoin = lines.length > 1 && !prefix.trim() && next?.kind === 'item'
  if (model && !wouldJoin) return insertLines(list, after, lines)
  return insertLines(list, entry.last, entry.line.bullet || entry.last === entry.first ? lines : ['', ...lines])
}

export function replaceValue(list: TaskFile, field: Field, end: number, value: string): Splice {
  const needsSpace = value !== '' && /[^\s：|]/.test(list.text[field.start - 1] ?? '') && !field.value
  return replace(list, { start: field.start, end }, needsSpace ? ` ${value}` : value)
}

/** Sets a field of one line. An empty value takes the field away. */
export function setField(list: TaskFile, entry: Entry, name: WritableField, value: string): Splice[] {
  const field = fieldOf(entry, name)
  if (!field) return value ? [addField(list, entry, name, value)] : []
  if (entry.table) return [replace(list, field, value)]
  if (field.sharesLine) return [replace(list, field, value || '-')]
  // What stands under a field with a value of its own is other text, unless the field is a list of such values.
  const ownsLines = !field.value || name === 'refs' || name === 'files'
  const end = ownsLines ? contentEnd(list.lines[field.last]) : leadOf(list, field).end
  if (value) return [replaceValue(list, field, end, value)]
  const last = list.lines.findIndex((line) => line.next >= end)
  return [removeLines(list, { first: field.first, last })]
}

function escapeLine(line: string): string {
  const content = line.trimStart()
  const words = content.replace(/^(?:[-*+]|\d+[.)])\s+/, '')
  const isStructure = /^(?:#|`{3}|~{3}|<|\||\\|[-=*_]{3}|[>]{7}|[-=]+$|\[.?\])/.test(words) || labelOf(words)
  return isStructure && !/^\p{L}/u.test(content) ? `${marginOf(line)}\\${content}` : line
}

/** Sets a field of any number of lines. */
export function setParagraphs(list: TaskFile, entry: Entry, name: WritableField, text: string): Splice[] {
  const [first = '', ...rest] = text.trim().split(/\r\n|\r|\n/)
  if (entry.table || fieldOf(entry, name)?.sharesLine)
    return setField(list, entry, name, inlineText(entry, [first, ...rest].join(' ')))
  const value = inlineText(entry, first.trimEnd())
  const below = (margin: string) => rest.map((line) => (line.trim() ? (margin || '  ') + escapeLine(line) : ''))
  const field = fieldOf(entry, name)
  if (!field) return value ? [addField(list, entry, name, value, below)] : []
  if (!value) return [removeLines(list, field)]
  const lines = [value, ...below(nestedIn(prefixOf(list, field)))].join(lineEndOf(list, field.first))
  return [replaceValue(list, field, contentEnd(list.lines[field.last]), lines)]
}
