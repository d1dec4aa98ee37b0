import { canonicalId } from '../../../model/ids'
import { WORDS } from '../dependencies/vocabulary'
import { itemEnd, type MarkdownLine } from '../scan'
import { recapLines } from './recaps'
import { headingMark } from './status'
import { isRangeId, isUsualId } from './task-id'
import type { Entry } from './types'

/** Most lines are passed over at the cost of this one test. */
const MAY_OPEN_WITH_ID = /^[^\p{L}]{0,12}(?:[xXP]\]\W{1,6})?(?:\w{1,6}-)?(?:T|任|タ|З)\S{0,7}\s?\d/u
/** "T002 depends on T001" and "T001, T002 → T003" speak of tasks and are none. */
const SPEAKS_OF_TASKS = new RegExp(
  `^(?:[,，、+&/→←]|->|(?:${WORDS.depends}|${WORDS.before}|${WORDS.after}|${WORDS.and})\\s*\\(?T\\d|(?:can|must|is|are) )`,
  'i',
)

/** A bullet or a line of text that may open with a task's ID. */
export function mayBePlainRow({ kind, box, content }: MarkdownLine): boolean {
  return (kind === 'item' || kind === 'text') && !box && MAY_OPEN_WITH_ID.test(content)
}

/** The outermost rows under each heading, less the parts of the file that discuss the tasks. */
function rowsByHeading(lines: readonly MarkdownLine[], rows: readonly Entry[]): Entry[][] {
  const byLine = new Map(rows.map((row) => [row.line, row]))
  const groups: Entry[][] = [[]]
  const inRecap = recapLines(lines)
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    if (line.level) groups.push([])
    const row = inRecap[at] ? undefined : byLine.get(line)
    if (row) groups.at(-1)?.push(row)
    if (line.box || (row && line.bullet)) at = itemEnd(lines, at)
  }
  return groups
}

/** Whether it is a bullet, and whether its ID is bold. Lines in another manner than the first are remarks. */
function mannerOf({ line, row }: Entry): string {
  return `${line.kind} ${row.raw.slice(0, row.id?.start).includes('**')}`
}

/**
 * The tasks among rows that have an ID and no box, such as `- **T001** Add the form`. Beside `boxed` tasks, only those
 * count where a mark has taken the box's place. A heading whose rows repeat earlier IDs is over a summary.
 */
export function plainTasks(lines: readonly MarkdownLine[], rows: readonly Entry[], boxed: readonly Entry[]): Entry[] {
  const likely = rows.filter((entry) => {
    const { id, row } = entry
    if (!isUsualId(id) || isRangeId(id) || !row.title || SPEAKS_OF_TASKS.test(row.title)) return false
    return boxed.length === 0 || (entry.line.bullet !== '' && headingMark(entry) !== null)
  })
  if (likely.length === 0) return []
  const seen = new Set(boxed.map(({ id }) => canonicalId(id)))
  let manner: string | undefined
  return rowsByHeading(lines, likely).flatMap((group) => {
    manner ??= group[0] && mannerOf(group[0])
    const alike = group.filter((row) => mannerOf(row) === manner)
    const ids = alike.map(({ id }) => canonicalId(id))
    if (ids.filter((id) => seen.has(id)).length * 2 >= ids.length) return []
    for (const id of ids) seen.add(id)
    return alike
  })
}
