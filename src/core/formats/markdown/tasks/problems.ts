import { UNREADABLE_FILE } from '../../../model/feature'
import { canonicalId } from '../../../model/ids'
import type { Problem } from '../../../model/problem'
import { isHidden, type MarkdownLine } from '../scan'
import { withTwins } from './entries'
import { readRow } from './row'
import { isUsualId } from './task-id'
import type { Entry, Page } from './types'

export function unreadable(file: string, line: number, message: string): Problem {
  return { rule: UNREADABLE_FILE, severity: 'error', file, line, message }
}

export function isReadable({ problems }: { problems: readonly Problem[] }): boolean {
  return !problems.some(({ rule }) => rule === UNREADABLE_FILE)
}

export function findMergeMarker({ file, lines }: Page): Problem[] {
  const marker = lines.find((line) => line.kind !== 'fence' && /^(?:<{7}|>{7})(?: |$)/.test(line.text))
  return marker ? [unreadable(file, marker.number, 'The file holds a merge conflict marker.')] : []
}

/** Something like a box, then perhaps an ID. */
const NEAR_BOX =
  /^[\s>]{0,20}(?:[-*+•–—]|\d{1,9}[.)])?\s{0,8}(?:[[［【(][^\]］】)]{0,3}[\]］】)]|[☐☑☒]|\[\s?[xX]?\s(?=T\d))\s*/

function startsWithId(text: string): string {
  const id = readRow(text.slice(0, 200), { hasId: true }).id?.text ?? ''
  return isUsualId(id) ? id : ''
}

/** Why a line outside every task looks like one, if it does. `above` is the task whose list the line goes on with. */
function doubtAbout(line: MarkdownLine, above: Entry | undefined, known: (id: string) => boolean): string | null {
  const isBeside = above?.line.indent === line.indent
  if (line.kind === 'table-row') return above?.table ? 'the row has no task ID' : null
  if (line.box) return isBeside && above?.line.box ? 'it has no task ID, unlike the rows beside it' : null
  const box = NEAR_BOX.exec(line.text)?.[0]
  if (box && /\[P\]/i.test(box)) return null
  const id = startsWithId(box ? line.text.slice(box.length) : line.kind === 'item' ? line.content : '')
  if (id && known(id)) return null
  if (box && (id || (isBeside && line.bullet))) return 'write its box as "- [ ]" or "- [x]" at the start of the line'
  return id && (isBeside || !above) ? 'it has an ID but no box' : null
}

/** Lines that look like tasks and were not read as tasks, and fences that nothing closes. */
export function findDoubts({ file, lines }: Page, entries: readonly Entry[]): Problem[] {
  const written = new Map(withTwins(entries).map((entry) => [entry.first, entry]))
  let ids: Set<string> | undefined
  const known = (id: string) => {
    ids ??= new Set(entries.map((entry) => canonicalId(entry.id)))
    return ids.has(canonicalId(id)) || ids.has(canonicalId(/^T\d+/i.exec(id)?.[0] ?? ''))
  }
  const problems: Problem[] = []
  const report = (rule: string, line: MarkdownLine, message: string) =>
    problems.push({ rule, severity: 'warning', file, line: line.number, message })
  let above: Entry | undefined
  let inOpenFence = false
  lines.forEach((line, index) => {
    const entry = written.get(index)
    above = entry ?? above
    inOpenFence = line.leftOpen || (inOpenFence && line.kind === 'fence')
    if (line.leftOpen) report('unclosed-fence', line, 'This code fence is never closed. Tasks after it are still read.')
    if (entry || line.kind === 'blank' || (isHidden(line) && !inOpenFence)) return
    const isInside = above !== undefined && index <= above.last
    if (!isInside && line.kind !== 'item' && line.kind !== 'table-row' && !NEAR_BOX.test(line.text)) above = undefined
    const next = written.get(index + 1)
    const doubt = doubtAbout(line, above ?? next, known)
    if (!doubt || (isInside && !NEAR_BOX.test(line.text))) return
    const cause = inOpenFence ? 'it stands in a code fence that is never closed' : doubt
    report('unread-task', line, `This line looks like a task but was not read as one: ${cause}.`)
  })
  return problems
}
