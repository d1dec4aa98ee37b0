import type { CheckState } from '../../../model/checklist'
import type { Splice } from '../../../model/edit'
import { lineEndAt } from '../../../text/lines'
import { isTicked } from '../scan'
import { endOf, type Row } from './layout'

// An unticked box with a note is a failure. Two labels cover what that cannot say: `Pending: …` is a note on an item
// that is still undecided, and a bare `Failed` is a failure with no reason.
const LABEL = /^(Pending|Failed)(?::\s*|$)/
const OPENS_A_BLOCK = /^(?:\[.\]|[<#>|]|```|~~~|[-*+_=]+(?:\s|$)|\d+[.)]\s)/

function labelOf(row: Row): string {
  return isTicked(row.first) ? '' : (LABEL.exec(row.note[0]?.content ?? '')?.[0] ?? '')
}

export function readVerdict(row: Row): { state: CheckState; note: string | null } {
  const label = labelOf(row)
  const pieces = row.note
    .filter((line) => line.kind !== 'blank')
    .map(({ kind, content }, index) => {
      const words = content.slice(index === 0 ? label.length : 0).replace(/^>\s*/, '')
      const isEscaped = words.startsWith('\\') && OPENS_A_BLOCK.test(words.slice(1))
      return (kind === 'text' ? ' ' : '\n') + words.slice(isEscaped ? 1 : 0)
    })
  const note = pieces.join('').trim() || null
  if (isTicked(row.first)) return { state: 'pass', note }
  return { state: row.note.length === 0 || label.startsWith('Pending') ? 'pending' : 'fail', note }
}

function labelFor(state: CheckState, note: string): string {
  if (state === 'pending') return note && 'Pending: '
  if (state === 'pass') return ''
  if (!note) return 'Failed'
  return LABEL.test(note) ? 'Failed: ' : ''
}

/** Makes the lines under a row say `state`. With no `note`, the words that are there stay as they are. */
export function writeNote(text: string, row: Row, state: CheckState, note?: string): Omit<Splice, 'file'> {
  const kept = readVerdict(row).note
  const [top] = row.note
  if (top && kept !== null && (note === undefined || note === kept)) {
    const words = top.content.slice(labelOf(row).length)
    return { start: top.contentStart, end: top.contentStart + labelOf(row).length, text: labelFor(state, words || ' ') }
  }
  const [first = '', ...rest] = (note ?? '')
    .split(/[\r\n]+/)
    .map((line) => line.trim().replace(OPENS_A_BLOCK, '\\$&'))
    .filter(Boolean)
  const { bullet, indent } = row.first
  const start = endOf(row.wordingEnd)
  const prefix = `${lineEndAt(text, start)}${' '.repeat(indent + bullet.length + 1)}- `
  const lines = [labelFor(state, first) + first, ...rest].filter(Boolean)
  return { start, end: endOf(row.note.at(-1) ?? row.wordingEnd), text: lines.map((line) => prefix + line).join('') }
}
