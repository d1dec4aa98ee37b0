import type { MarkdownLine } from '../../markdown/scan'
import { cellsOf } from '../../markdown/table'

const textsOf = (row: MarkdownLine) => cellsOf(row).map(({ text }) => text)
const nameOf = (cell = '') => cell.replace(/[*`]/g, '').toLowerCase()

/** The lines of a fresh section, its table widened by the columns that only the old one has. A first cell names its row. */
export function withOldColumns(fresh: readonly MarkdownLine[], oldTable: readonly MarkdownLine[]): string[] {
  const [oldHeader = [], ...oldRows] = oldTable.filter(({ kind }) => kind === 'table-row').map(textsOf)
  const header = fresh.find(({ kind }) => kind === 'table-row')
  const known = new Set(header ? textsOf(header).map(nameOf) : [])
  const added = oldHeader.flatMap((name, column) => (column === 0 || known.has(nameOf(name)) ? [] : column))
  const byName = new Map(oldRows.map((cells) => [nameOf(cells[0]), cells]))
  return fresh.map((line) => {
    if (!line.text.startsWith('|')) return line.text
    const cells = line === header ? oldHeader : byName.get(nameOf(textsOf(line)[0]))
    const cellAt = (column: number) => (line.kind === 'rule' ? '---' : (cells?.[column] ?? ''))
    return line.text + added.map((column) => ` ${cellAt(column)} |`).join('')
  })
}
