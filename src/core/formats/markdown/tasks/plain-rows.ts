import { canonicalId } from '../../../model/ids'
import { DEPENDENCY_TITLE, PARALLEL_TITLE, WORDS } from '../dependencies/vocabulary'
import { itemEnd, type MarkdownLine } from '../scan'
import { splitHeading } from './sections'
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
const SIDE_TITLE = /^[^\p{L}]{0,8}(?:notes?|summary|progress|change ?log|history|risks?|implementation strategy)\b/iu

/** A bullet or a line of text that may open with a task's ID. */
export function mayBePlainRow({ kind, box, content }: MarkdownLine): boolean {
  return (kind === 'item' || kind === 'text') && !box && MAY_OPEN_WITH_ID.test(content)
}

function isAside({ content, level }: MarkdownLine): boolean {
  const isNamedSo = [DEPENDENCY_TITLE, PARALLEL_TITLE, SIDE_TITLE].some((title) => title.test(content))
  return isNamedSo && level > 1 && !splitHeading(content).label
}

/** The outermost rows under each heading, less the parts of the file that discuss the tasks. */
function rowsByHeading(lines: readonly MarkdownLine[], rows: readonly Entry[]): Entry[][] {
  const byLine = new Map(rows.map((row) => [row.line, row]))
  const groups: Entry[][] = [[]]
  let asideLevel = 0
  let isInPhase = false
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    if (line.level) {
      // Inside a phase, "Parallel tasks" heads work like any other group.
      if (line.level <= 2) isInPhase = false
      if (line.level <= asideLevel) asideLevel = 0
      if (!asideLevel && !isInPhase && isAside(line)) asideLevel = line.level
      isInPhase ||= line.level > 1 && splitHeading(line.content).label !== ''
      groups.push([])
    }
    const row = asideLevel ? undefined : byLine.get(line)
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
