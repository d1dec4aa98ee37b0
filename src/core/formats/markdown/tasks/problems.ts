import { UNREADABLE_FILE } from '../../../model/feature'
import { canonicalId } from '../../../model/ids'
import type { Problem } from '../../../model/problem'
import { isHidden, isTicked, type MarkdownLine } from '../scan'
import { readRow } from './row'
import { findTables } from './tables'
import { isRangeId, isUsualId } from './task-id'
import { withTwins } from './twins'
import type { Entry, Page, TaskFile } from './types'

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

/** Something like a box at the start of a line. */
const NEAR_BOX =
  /^[\s>]{0,20}(?:[-*+•–—]|\d{1,9}[.)])?\s{0,8}(?:[[［【(][^\]］】)P]{0,3}[\]］】)](?!\()|[☐☑☒]|\[\s?[xX]?\s(?=T\d))\s*/

interface Surroundings {
  /** The task whose list or table the line goes on with. */
  neighbour: Entry | undefined
  isUnderPhase: boolean
  isKnown(id: string): boolean
}

/** Why a line that was not read as a task looks like one, if it does. */
function doubtAbout(line: MarkdownLine, { neighbour, isUnderPhase, isKnown }: Surroundings): string | null {
  if (line.kind === 'table-row')
    return neighbour?.table && line.number > neighbour.first ? 'the row has no task ID' : null
  const isInTask = neighbour && line.number > neighbour.first && line.number <= neighbour.last + 1 && line.box
  const isInList = neighbour
    ? !isInTask && neighbour.line.box && neighbour.line.indent === line.indent
    : isUnderPhase && !line.indent && !isTicked(line)
  if (line.box) return isInList ? 'it has no task ID, unlike the other tasks' : null
  const box = NEAR_BOX.exec(line.text)?.[0]
  if (!box && line.kind !== 'item') return null
  const { id, sign } = readRow((box ? line.text.slice(box.length) : line.content).slice(0, 200), { hasId: true })
  const hasId = id !== null && isUsualId(id.text)
  if (hasId && isKnown(id.text) && !isInList) return null
  if (box) return hasId || (isInList && line.bullet) ? 'start it with "- [ ]" or "- [x]"' : null
  return hasId && !isKnown(id.text) && (isInList || sign) ? 'it has an ID but no box' : null
}

/** Lines that look like tasks and were not read as tasks, and fences that nothing closes. */
export function findDoubts({ file, lines, entries, sections }: Omit<TaskFile, 'problems'>): Problem[] {
  const written = new Map(withTwins(entries).map((entry) => [entry.first, entry]))
  const phases = new Set(sections.map(({ heading }) => heading))
  let ids: Set<string> | undefined
  const isKnown = (id: string) => {
    ids ??= new Set(entries.map((entry) => canonicalId(entry.id)))
    return ids.has(canonicalId(id)) || isRangeId(id)
  }
  const problems: Problem[] = []
  const report = (rule: string, line: MarkdownLine, message: string) =>
    problems.push({ rule, severity: 'warning', file, line: line.number, message })
  let above: Entry | undefined
  let isUnderPhase = false
  let inOpenFence = false
  lines.forEach((line, index) => {
    above = written.get(index) ?? above
    inOpenFence = line.leftOpen || (inOpenFence && line.kind === 'fence')
    if (line.leftOpen) report('unclosed-fence', line, 'This code fence is never closed. Tasks after it are still read.')
    if (written.has(index) || line.kind === 'blank' || (isHidden(line) && !inOpenFence)) return
    const isListed = line.kind === 'item' || line.kind === 'table-row' || NEAR_BOX.test(line.text)
    if (!isListed) isUnderPhase = phases.has(line)
    if (!isListed && index > (above?.last ?? 0)) above = undefined
    const doubt = doubtAbout(line, { neighbour: above ?? written.get(index + 1), isUnderPhase, isKnown })
    const cause = doubt && inOpenFence ? 'it stands in a code fence that is never closed' : doubt
    if (cause) report('unread-task', line, `This line looks like a task but was not read as one: ${cause}.`)
  })
  const [table] = entries.length === 0 ? findTables(lines) : []
  const header = table && lines[table.first]
  if (header && table.columns.includes('status'))
    report(
      'unread-task',
      header,
      'This table looks like a task list but was not read as one: its rows need IDs such as T001.',
    )
  return problems
}
