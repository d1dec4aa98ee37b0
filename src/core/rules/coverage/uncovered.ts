import type { Severity } from '../../model/problem'
import { isGuess } from '../../trace/labels'
import type { TraceKind, TraceRow } from '../../trace/model'
import { at, quoted } from '../findings'
import type { Finding, LintContext, Rule } from '../rule'

const FEW_MISSES = 3

const bindsAll = ({ kind, title }: TraceRow) => kind === 'non-functional' || /\b(?:must|shall) not\b/i.test(title)

function* findingsIn(rows: readonly TraceRow[], noun: string): Iterable<Finding> {
  const withIds = rows.filter(({ id }) => id)
  const isCitingUsual = withIds.filter(({ coverage }) => coverage === 'direct').length * 2 >= withIds.length
  // Where tasks cite little and much fails to match, the wording is at fault, as with a spec in another language.
  const isSure = isCitingUsual || rows.filter(({ coverage }) => coverage === 'none').length <= FEW_MISSES
  for (const row of rows) {
    const name = `${row.id || `The ${noun}`} ${quoted(row.title)}`
    if (row.coverage === 'none') {
      const finding = at(
        row,
        `${name} ${isSure ? 'has' : 'seems to have'} no task; expected one that ${row.id ? 'cites' : 'names'} it.`,
      )
      // A quality or a prohibition binds all tasks and needs none of its own.
      yield isSure && (isCitingUsual || !bindsAll(row)) ? finding : { ...finding, severity: 'info' }
    } else if (row.id && isCitingUsual && isGuess(row)) {
      const guess = row.coverage === 'story' ? row.story?.id : row.tasks[0]?.id
      yield { ...at(row, `${name} is cited by no task, though ${guess || 'one'} is worded like it.`), severity: 'info' }
    }
  }
}

function uncovered(noun: string, severity: Severity, kinds: TraceKind[]): Rule<LintContext> {
  return {
    id: `uncovered-${noun}`,
    severity,
    summary: `No task covers ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`,
    check({ feature, traits, trace }) {
      // Beside user stories, success criteria are outcomes to measure later, such as "90% of users succeed".
      const needsTask = ({ kind }: TraceRow) => kinds.includes(kind) && !(kind === 'criterion' && traits.storyPhases)
      return feature.tasks.length > 0 ? findingsIn(trace.requirements.filter(needsTask), noun) : []
    },
  }
}

export const UNCOVERED_RULES = [
  uncovered('requirement', 'warning', ['functional', 'non-functional', 'other']),
  uncovered('criterion', 'warning', ['criterion']),
  uncovered('invariant', 'warning', ['invariant']),
  uncovered('contract', 'warning', ['contract']),
  uncovered('entity', 'info', ['entity']),
]
