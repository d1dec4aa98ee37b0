import type { MarkdownLine } from '../scan'
import { type Cell, cellsOf } from '../table'
import { type FieldName, fieldNameOf } from './field-names'
import { readRow } from './row'
import type { Entry, Field, Table } from './types'

/** The first column of words holds the title, and a column of boxes the status, whatever they are headed. */
function columnsOf(header: MarkdownLine, firstRow: MarkdownLine | undefined): (FieldName | null)[] {
  const columns = cellsOf(header).map((cell) => fieldNameOf(cell.text))
  const boxes = firstRow ? cellsOf(firstRow).findIndex(({ text }) => /^\[[ xX]\]/.test(text)) : -1
  if (columns[boxes] === null && !columns.includes('status')) columns[boxes] = 'status'
  const worded = columns.flatMap((name, index) => (name === 'title' || name === 'description' ? [index] : []))
  const [first, second] = worded
  if (first === undefined) return columns
  const firstHoldsIds = !columns.includes('id') && second !== undefined
  if (firstHoldsIds) columns[first] = 'id'
  columns[firstHoldsIds ? second : first] = 'title'
  return columns
}

/** The tables that have a column for a task's title. */
export function findTables(lines: readonly MarkdownLine[]): Table[] {
  const tables: Table[] = []
  for (let first = 0, header = lines[0]; header; header = lines[++first]) {
    const underline = lines[first + 1]
    if (header.kind !== 'table-row' || underline?.kind !== 'rule' || !underline.content.includes('|')) continue
    let last = first + 1
    while (lines[last + 1]?.kind === 'table-row') last++
    const columns = columnsOf(header, last > first + 1 ? lines[first + 2] : undefined)
    if (columns.includes('title')) tables.push({ first, last, columns })
    first = last
  }
  return tables
}

/** A column such as Labels may hold the tags. */
function tagsIn(cell: Field): Field[] {
  return [...(cell.name ? '' : cell.value).matchAll(/\[P\]|(?<=\[)US-?\d+(?=\])/g)].map(({ 0: value, index }) => {
    const start = cell.start + index
    return { ...cell, name: value === '[P]' ? 'parallel' : 'story', value, start, end: start + value.length }
  })
}

function entryOf(line: MarkdownLine, table: Table): Entry[] {
  const cells = cellsOf(line)
  const cell = (name: FieldName): Cell | undefined => cells[table.columns.indexOf(name)]
  const title = cell('title')
  const id = readRow(cell('id')?.text ?? '', { hasId: true }).id?.text
  const row = readRow(title?.text ?? '', { hasId: !id, inTable: true })
  if (!title || !(id ?? row.id)) return []
  const block = { first: line.number - 1, last: line.number - 1 }
  const fields = cells.map(({ text, ...span }, index) => ({
    ...block,
    ...span,
    name: table.columns[index] ?? null,
    value: text,
  }))
  const place = { ...block, line, rowStart: title.start, rowLast: block.last }
  return [
    {
      ...place,
      shape: 'table',
      id: id ?? row.id?.text ?? '',
      row,
      fields: [...fields, ...fields.flatMap(tagsIn)],
      table,
      twins: [],
    },
  ]
}

export function tableEntries(lines: readonly MarkdownLine[]): Entry[] {
  return findTables(lines).flatMap((table) =>
    lines.slice(table.first + 2, table.last + 1).flatMap((line) => entryOf(line, table)),
  )
}
