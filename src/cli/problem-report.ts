import colors from 'picocolors'
import { groupBy } from '../core/graph/collect'
import type { Problem, Severity } from '../core/model/problem'
import { problemLine } from './output'

const SHOWN_OF_A_RULE = 5
const NOUNS: Record<Severity, string> = { error: 'error', warning: 'warning', info: 'hint' }

export const counted = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`

/** Rule by rule, gravest first. Every error is listed, and of other rules the first few unless `isVerbose`. */
export function problemReport(problems: readonly Omit<Problem, 'fix'>[], isVerbose: boolean): string {
  const bySeverity = groupBy(problems, ({ severity }) => severity)
  const severities = (Object.keys(NOUNS) as Severity[]).filter((severity) => bySeverity.has(severity))
  const groups = severities.flatMap((severity) =>
    [...groupBy(bySeverity.get(severity) ?? [], ({ rule }) => rule)].map(([rule, group]) => {
      const shown = isVerbose || severity === 'error' ? group : group.slice(0, SHOWN_OF_A_RULE)
      const hidden = group.length - shown.length
      const more = hidden > 0 ? [colors.dim(`… and ${hidden} more of ${rule}; --verbose lists them`)] : []
      return shown.map(problemLine).concat(more).join('\n')
    }),
  )
  const totals = severities.map((severity) => counted(bySeverity.get(severity)?.length ?? 0, NOUNS[severity]))
  return [...groups, totals.join(', ') || 'No problems.'].join('\n\n')
}
