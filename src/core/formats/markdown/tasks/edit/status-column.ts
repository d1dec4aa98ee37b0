import type { Splice } from '../../../../model/edit'
import { contentEnd } from '../../scan'
import { cellsOf } from '../../table'
import type { Entry, Table, TaskFile } from '../types'
import { replace } from './splices'

// The bold header tells a column that was added here, and may go again, from the file's own.
const HEADER = '**Status**'

export function addStatusColumn(list: TaskFile, table: Table, entry: Entry, value: string): Splice[] {
  return list.lines.slice(table.first, table.last + 1).map((line, row) => {
    const cell = [HEADER, '---'][row] ?? (line === entry.line ? value : '')
    const missing = ' |'.repeat(Math.max(0, table.columns.length - cellsOf(line).length))
    const end = contentEnd(line)
    return replace(list, { start: end, end }, `${line.content.endsWith('|') ? '' : ' |'}${missing} ${cell} |`)
  })
}

/** Null unless the column was added here and this entry's is the only value in it. */
export function removeStatusColumn(list: TaskFile, table: Table, entry: Entry): Splice[] | null {
  const rows = list.lines.slice(table.first, table.last + 1).map((line) => ({ line, cells: cellsOf(line) }))
  const isUnused = rows.slice(2).every(({ line, cells }) => line === entry.line || cells.at(-1)?.text === '')
  if (rows[0]?.cells.at(-1)?.text !== HEADER || !isUnused) return null
  return rows.map(({ line, cells }) => {
    const bar = list.text.lastIndexOf('|', (cells.at(-1)?.start ?? 0) - 1)
    return replace(list, { start: line.content.startsWith('|') ? bar + 1 : bar - 1, end: contentEnd(line) }, '')
  })
}
