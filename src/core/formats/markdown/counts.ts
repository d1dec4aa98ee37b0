import type { Splice } from '../../model/edit'
import type { Problem } from '../../model/problem'
import type { MarkdownLine } from './scan'
import { isRangeId } from './tasks/task-id'
import type { TaskFile } from './tasks/types'

/** A number that a file states and that can be counted. The splice writes the true number. */
export interface Count {
  /** What is counted, in the plural. Also tells a count from the others of its file. */
  subject: string
  line: number
  stated: number
  actual: number
  splice: Splice
}

const GAP = '[\\s*:：|]{1,8}'
// "Total tasks: 12 (10 + 2 new)" and "T001-T012" say more than a number, so a fix could not make them true.
const NUMBER = '(?<number>\\d{1,7})(?![\\d.%/-]|\\s?[(（])'
export const TOTAL_TASKS = new RegExp(
  `(?:^|[>|*]\\s?)(?:total tasks|task count|total de tareas|总任务数|任务总数)${GAP}${NUMBER}`,
  'di',
)
const TOTAL_PHASES = new RegExp(`\\*\\*(?:total )?phases${GAP}${NUMBER}(?=\\s*(?:\\||$))`, 'di')
const IN_HEADING = /\((?<number>\d{1,7}) tasks?\)/di

/** `pattern` has a group named `number`, and the flag `d`. */
export function countOn(file: string, line: MarkdownLine, pattern: RegExp, subject: string, actual: number): Count[] {
  const isProse = line.kind !== 'fence' && line.kind !== 'comment'
  const [start, end] = (isProse && pattern.exec(line.content)?.indices?.groups?.number) || []
  if (start === undefined || end === undefined) return []
  const splice = { file, start: line.contentStart + start, end: line.contentStart + end, text: String(actual) }
  return [{ subject, line: line.number, stated: Number(line.content.slice(start, end)), actual, splice }]
}

/** The totals above and below a list's phases, and those in its phases' headings. */
export function countsIn({ file, lines, entries, sections }: TaskFile): Count[] {
  // A row that stands for a range of tasks may be counted as one or as all of them.
  if (sections.length === 0 || entries.some(({ id }) => isRangeId(id))) return []
  const first = sections[0]?.heading ? sections[0].first : (entries[0]?.first ?? 0)
  const below = lines.slice((sections.at(-1)?.last ?? 0) + 1)
  const totalsOn = (around: readonly MarkdownLine[]) =>
    around.flatMap((line) => countOn(file, line, TOTAL_TASKS, 'tasks', entries.length))
  // Several totals below the phases are those of parts of the list.
  const closing = totalsOn(below)
  return [
    ...totalsOn(lines.slice(0, first)),
    ...(closing.length === 1 ? closing : []),
    ...lines.slice(0, first).flatMap((line) => countOn(file, line, TOTAL_PHASES, 'phases', sections.length)),
    ...sections.flatMap(({ heading, label, entries }) =>
      heading ? countOn(file, heading, IN_HEADING, `tasks in phase ${label}`.trim(), entries.length) : [],
    ),
  ]
}

export function staleCounts(counts: readonly Count[]): Problem[] {
  return counts
    .filter(({ stated, actual }) => stated !== actual)
    .map(({ subject, line, stated, actual, splice }) => ({
      rule: 'stale-count',
      severity: 'warning',
      file: splice.file,
      line,
      message: `The number of ${subject} is given as ${stated}, but it is ${actual}.`,
      fix: { title: `Write ${actual}`, edits: [splice] },
    }))
}

/** Keeps true the counts that were true before a change. One that was wrong may count something else. */
export function followCounts(before: readonly Count[], after: readonly Count[]): Splice[] {
  const wereTrue = new Set(
    before.flatMap(({ subject, stated, actual }) => (stated === actual ? `${stated} ${subject}` : [])),
  )
  return after.flatMap(({ subject, stated, actual, splice }) =>
    stated !== actual && wereTrue.has(`${stated} ${subject}`) ? splice : [],
  )
}
