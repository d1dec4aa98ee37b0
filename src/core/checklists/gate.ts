import { type Checklist, type CheckState, UNREAD_ITEM } from '../model/checklist'
import { UNREADABLE_FILE } from '../model/feature'
import type { Problem } from '../model/problem'

export interface Tally {
  total: number
  passed: number
  failed: number
  pending: number
  /** The percentage that has passed, rounded down so that only a finished list shows 100. */
  rate: number
}

export interface GateRow extends Tally {
  file: string
  /** Why the file cannot be read. */
  unreadable?: string
  /** The lines that look like items and are not counted, if there are any. */
  unreadLines?: number[]
}

export interface Gate {
  passed: boolean
  totals: Tally
  checklists: GateRow[]
}

export function tallyOf(items: readonly { state: CheckState }[]): Tally {
  const count = (state: CheckState) => items.filter((item) => item.state === state).length
  const total = items.length
  const passed = count('pass')
  const rate = total ? Math.floor((passed * 100) / total) : 100
  return { total, passed, failed: count('fail'), pending: count('pending'), rate }
}

export function whyUnreadable(checklist: Checklist): Problem | undefined {
  return checklist.problems.find((problem) => problem.rule === UNREADABLE_FILE)
}

export function gateRowOf(checklist: Checklist): GateRow {
  const unreadLines = checklist.problems.flatMap(({ rule, line }) => (rule === UNREAD_ITEM ? line : []))
  const row = { file: checklist.file, ...tallyOf(checklist.items), ...(unreadLines.length > 0 && { unreadLines }) }
  const broken = whyUnreadable(checklist)
  return broken ? { ...row, rate: 0, unreadable: broken.message } : row
}

/** A file that cannot be read may hold open items, so it closes the gate. */
export function gateOf(checklists: readonly Checklist[]): Gate {
  const rows = checklists.map(gateRowOf)
  return {
    passed: rows.every((row) => row.passed === row.total && row.unreadable === undefined),
    totals: tallyOf(checklists.flatMap((checklist) => checklist.items)),
    checklists: rows,
  }
}
