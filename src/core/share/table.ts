import { stringify } from 'csv-stringify/browser/esm/sync'

export const EXPORT_FORMATS = ['markdown', 'json', 'csv'] as const
export type ExportFormat = (typeof EXPORT_FORMATS)[number]

type Cell = string | number | boolean | null | readonly string[]

export interface Table<Column extends string> {
  /** The key of the rows in JSON. */
  name: string
  columns: readonly Column[]
  rows: readonly Record<Column, Cell>[]
}

const textOf = (cell: Cell) => (Array.isArray(cell) ? cell.join(', ') : String(cell ?? ''))

/** Keeps code spans, which titles use, and disarms what would end the cell or become HTML, a link or an image. */
function markdownCell(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, ' ')
    .replace(/`[^`]+`|[`<[\\]/g, (match) => (match.length > 1 ? match : `\\${match}`))
    .replaceAll('|', '\\|')
}

export function renderTable<Column extends string>(
  { name, columns, rows }: Table<Column>,
  format: ExportFormat,
): string {
  if (format === 'json') return `${JSON.stringify({ version: 1, [name]: rows }, ['version', name, ...columns], 2)}\n`
  const cells = rows.map((row) => columns.map((column) => textOf(row[column])))
  // A spreadsheet would run a cell that starts like a formula.
  if (format === 'csv')
    return stringify([columns, ...cells], {
      escape_formulas: true,
      record_delimiter: 'windows',
      quoted_match: /[\r\n;]/,
    })
  const lines = [columns, columns.map(() => '---'), ...cells.map((row) => row.map(markdownCell))]
  return lines.map((line) => `| ${line.join(' | ')} |\n`).join('')
}
