import type { Severity } from '../../model/problem'
import type { TraceKind } from '../../trace/model'
import { at, quoted } from '../findings'
import type { LintContext, Rule } from '../rule'

function uncovered(
  noun: string,
  severity: Severity,
  kinds: TraceKind[],
  applies = (_: LintContext) => true,
): Rule<LintContext> {
  return {
    id: `uncovered-${noun}`,
    severity,
    summary: `No task covers ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`,
    *check(context) {
      if (context.feature.tasks.length === 0 || !applies(context)) return
      const rows = context.trace.requirements.filter(({ kind }) => kinds.includes(kind))
      // Where tasks cite nearly everything, a likeness of wording is no reason to think the rest covered.
      const withIds = rows.filter(({ id }) => id)
      const isCitingUsual = withIds.filter(({ coverage }) => coverage === 'direct').length * 2 >= withIds.length
      for (const row of rows) {
        const name = `${row.id || `The ${noun}`} ${quoted(row.title)}`
        if (row.coverage === 'none')
          yield at(row, `${name} has no task; expected one that ${row.id ? 'cites' : 'names'} it.`)
        else if (row.id && isCitingUsual && (row.coverage === 'likely' || row.story?.inferred)) {
          const guess = row.story?.id ?? row.tasks[0]?.id
          yield { ...at(row, `${name} is cited by no task, though ${guess} is worded like it.`), severity: 'info' }
        }
      }
    },
  }
}

export const UNCOVERED_RULES = [
  uncovered('requirement', 'warning', ['functional', 'non-functional', 'other']),
  // Beside user stories, success criteria are outcomes to measure later, such as "90% of users succeed".
  uncovered('criterion', 'warning', ['criterion'], ({ traits }) => !traits.storyPhases),
  uncovered('invariant', 'warning', ['invariant']),
  uncovered('contract', 'warning', ['contract']),
  uncovered('entity', 'info', ['entity']),
]
