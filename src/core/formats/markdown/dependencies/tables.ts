import type { MarkdownLine } from '../scan'
import { type Cell, cellsOf } from '../table'
import type { Phrase } from './phrases'
import { readValue } from './sentences'
import type { Owner, Statement } from './statement'
import { BLOCKS_LABEL, WAITS_LABEL } from './vocabulary'

/** The columns of a table that hold what its rows wait for, and what they block; -1 for none. */
export interface Columns {
  waits: number
  blocks: number
}

export function columnsOf(header: MarkdownLine, isInSection: boolean): Columns {
  const labels = cellsOf(header).map(({ text }) => text.replaceAll('*', '').trim())
  const isFromTo = isInSection && /^from\b/i.test(labels[0] ?? '') && /^to\b/i.test(labels[1] ?? '')
  return {
    waits: labels.findIndex((label) => WAITS_LABEL.test(label)),
    blocks: isFromTo ? 1 : labels.findIndex((label) => BLOCKS_LABEL.test(label)),
  }
}

/** A row is about the task that it is, or else about what its first cell names. */
export function readRow(
  row: MarkdownLine,
  columns: Columns,
  owner: Owner | undefined,
  phrasesIn: (cell: Cell) => Phrase[],
): Statement[] {
  const cells = cellsOf(row)
  const named = cells[0] && phrasesIn(cells[0])[0]
  const subject = owner ?? (named?.kind === 'mention' ? named : undefined)
  return [columns.waits, columns.blocks].flatMap((column) => {
    const cell = column > 0 ? cells[column] : undefined
    if (!cell || !subject) return []
    const blocks = column === columns.blocks
    if (!cell.text && !blocks) return [{ waiting: subject, on: null, form: 'cell', joint: cell }]
    return readValue(phrasesIn(cell), subject, { form: 'cell', joint: cell, blocks })
  })
}
