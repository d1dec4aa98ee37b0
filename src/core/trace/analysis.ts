import type { Feature } from '../model/feature'
import type { Severity } from '../model/problem'
import type { Source } from '../model/source'
import type { Trace, TraceRow } from './model'

type Category = 'duplication' | 'ambiguity' | 'coverage' | 'inconsistency' | 'underspecification'

const CATEGORIES: [RegExp, Category][] = [
  [/duplicate/, 'duplication'],
  [/^uncovered-|^story-without-tasks|^plan-gap/, 'coverage'],
  [/clarification|placeholder/, 'ambiguity'],
  [/^missing-|^no-file-path|^story-without-test|^too-many-files|^checklist-/, 'underspecification'],
]

interface Reported extends Source {
  rule: string
  severity: Severity
  message: string
}

function gravityOf({ severity }: Reported, category: Category) {
  if (severity === 'error') return 'CRITICAL'
  if (severity === 'info') return 'LOW'
  return category === 'coverage' ? 'HIGH' : 'MEDIUM'
}

function findingsOf(problems: readonly Reported[]) {
  const counts = new Map<Category, number>()
  return problems.map((problem) => {
    const category = CATEGORIES.find(([rules]) => rules.test(problem.rule))?.[1] ?? 'inconsistency'
    const number = (counts.get(category) ?? 0) + 1
    counts.set(category, number)
    return {
      id: `${category.slice(0, 3).toUpperCase()}-${String(number).padStart(3, '0')}`,
      category,
      severity: gravityOf(problem, category),
      location: `${problem.file}:${problem.line}`,
      summary: problem.message,
      rule: problem.rule,
    }
  })
}

function coverageOf({ id, title, coverage, tasks }: TraceRow) {
  return { id: id || title, has_task: coverage !== 'none', via: coverage, task_ids: tasks.map((task) => task.id) }
}

/** The cross-file report, with the keys of an `analysis.yaml`. */
export function analysisOf(feature: Feature, trace: Trace, problems: readonly Reported[], now: Date) {
  const findings = findingsOf(problems)
  const count = (severity: string) => findings.filter((finding) => finding.severity === severity).length
  const requirements = trace.requirements.filter(({ kind }) => kind !== 'story' && kind !== 'entity')
  const covered = requirements.filter(({ coverage }) => coverage !== 'none').length
  const mapped = new Set(trace.requirements.flatMap(({ tasks }) => tasks.map(({ key }) => key)))
  const blocking = count('CRITICAL')
  return {
    analysis: { branch: feature.name, timestamp: now.toISOString().replace(/\.\d+/, '') },
    findings,
    coverage: {
      requirements: requirements.map(coverageOf),
      user_stories: trace.requirements.filter(({ kind }) => kind === 'story').map(coverageOf),
    },
    unmapped_tasks: feature.tasks
      .filter(({ key }) => !mapped.has(key))
      .map(({ id, title }) => ({ task_id: id, title })),
    metrics: {
      total_requirements: requirements.length,
      total_tasks: feature.tasks.length,
      coverage_percentage: requirements.length && Math.floor((100 * covered) / requirements.length),
      critical_issues: blocking,
      high_issues: count('HIGH'),
      medium_issues: count('MEDIUM'),
      low_issues: count('LOW'),
    },
    summary: {
      overall_status: blocking > 0 ? 'FAIL' : count('LOW') < findings.length ? 'WARN' : 'PASS',
      blocking_issues: blocking,
      ready_for_implementation: blocking === 0 && feature.tasks.length > 0,
    },
  }
}
