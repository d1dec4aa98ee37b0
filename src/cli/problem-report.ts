import colors from 'picocolors'
import { groupBy } from '../core/graph/collect'
import type { Problem, Severity } from '../core/model/problem'
import { describeCounts, SEVERITIES } from '../core/rules/severities'
import { problemLine } from './output'

const SHOWN_OF_A_RULE = 5

interface Report {
  problems: readonly Omit<Problem, 'fix'>[]
  counts: Record<Severity, number>
}

/** Rule by rule, gravest first. Every error is listed, and of other rules the first few unless `isVerbose`. */
export function problemReport({ problems, counts }: Report, isVerbose: boolean): string {
  const bySeverity = groupBy(problems, ({ severity }) => severity)
  const groups = SEVERITIES.flatMap((severity) =>
    [...groupBy(bySeverity.get(severity) ?? [], ({ rule }) => rule)].map(([rule, group]) => {
      const shown = isVerbose || severity === 'error' ? group : group.slice(0, SHOWN_OF_A_RULE)
      const hidden = group.length - shown.length
      const more = hidden > 0 ? [colors.dim(`… and ${hidden} more of ${rule}; --verbose lists them`)] : []
      return shown.map(problemLine).concat(more).join('\n')
    }),
  )
  return [...groups, describeCounts(counts)].join('\n\n')
}
