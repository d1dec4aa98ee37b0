import { canonicalId } from '../../../model/ids'
import { DEPENDENCY_TITLE, PARALLEL_TITLE } from '../dependencies/vocabulary'
import type { MarkdownLine } from '../scan'
import { splitHeading } from './sections'
import type { Entry } from './types'

const RECAP_TITLE =
  /^[^\p{L}]{0,8}(?:notes?|summary|progress|change ?log|history|risks?|implementation strategy)\b|checklist|criteria|definition of done/iu
/** The ends are equally wide, which tells `T005-008` from the subtask `T005-2`. */
const RANGE = /^T(\d{1,6})\s?[-–~]\s?(?:T(\d{1,6})|(\d{3,6}))(?![\w.])/
const WIDEST_RANGE = 200

/** For each line, whether it stands in a part that discusses the tasks, such as Dependencies or a closing checklist. */
export function recapLines(lines: readonly MarkdownLine[]): boolean[] {
  let recapLevel = 0
  let isInPhase = false
  return lines.map(({ level, content }) => {
    if (!level) return recapLevel > 0
    if (level <= 2) isInPhase = false
    if (level <= recapLevel) recapLevel = 0
    if (recapLevel) return true
    isInPhase ||= level > 1 && splitHeading(content).label !== ''
    // Inside a phase, "Parallel tasks" heads work like any other group.
    const isRecap =
      !isInPhase && level > 1 && [DEPENDENCY_TITLE, PARALLEL_TITLE, RECAP_TITLE].some((title) => title.test(content))
    if (isRecap) recapLevel = level
    return false
  })
}

function membersOf({ row }: Entry): string[] {
  const [, first, last, bareLast] = RANGE.exec(row.raw.slice(row.id?.start, (row.id?.start ?? 0) + 20)) ?? []
  const length = first ? Math.min(Number(last ?? bareLast) - Number(first) + 1, WIDEST_RANGE) : 0
  return length > 1 ? Array.from({ length }, (_, index) => `T${Number(first) + index}`) : []
}

/** Leaves out a range of tasks that have rows of their own, and a task that a recap names again in the same shape. */
export function withoutRecaps(lines: readonly MarkdownLine[], entries: Entry[]): Entry[] {
  const singles = entries.filter((entry) => membersOf(entry).length === 0)
  if (singles.length === entries.length && new Set(entries.map(({ id }) => id)).size === entries.length) return entries
  const inRecap = recapLines(lines)
  const ids = new Set(singles.map(({ id }) => canonicalId(id)))
  const nameOf = ({ shape, id }: Entry) => `${shape} ${canonicalId(id)}`
  const listed = new Set(singles.filter(({ first }) => !inRecap[first]).map(nameOf))
  return entries.filter((entry) => {
    const members = membersOf(entry)
    if (!inRecap[entry.first]) return !members.slice(0, 1).some((id) => ids.has(id))
    return !listed.has(nameOf(entry)) && !members.some((id) => ids.has(id))
  })
}
