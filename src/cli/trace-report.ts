import colors from 'picocolors'
import { shortHash } from '../core/commits/model'
import { coverageLabel, isGuess, nameOfRow, sectionsOf } from '../core/trace/labels'
import type { ResultOf } from '../engine/operations'
import { table } from './output'
import { problemReport } from './problem-report'

type Traced = ResultOf<'trace.withCommits'>

const TITLE_LENGTH = 56

function firstOf(names: readonly string[], count: number): string {
  return names.slice(0, count).join(' ') + (names.length > count ? ` +${names.length - count}` : '')
}

function cellsOf(row: Traced['requirements'][number]): string[] {
  const { tasks, progress, commits, checklistItems: checks } = row
  const title = [...row.title]
  const paint = row.coverage === 'none' ? colors.yellow : isGuess(row) ? colors.dim : colors.green
  const passed = checks.filter(({ state }) => state === 'pass').length
  const notes = [
    firstOf(
      tasks.map(({ id }) => id),
      4,
    ),
    commits.length > 0 &&
      `→ ${firstOf(
        commits.map(({ hash, guess }) => shortHash(hash) + (guess ? '?' : '')),
        3,
      )}`,
    checks.length > 0 && colors.dim(`(checks ${passed}/${checks.length})`),
  ]
  return [
    nameOfRow(row),
    title.slice(0, TITLE_LENGTH).join('') + (title.length > TITLE_LENGTH ? '…' : ''),
    paint(coverageLabel(row)),
    tasks.length > 0 ? `${progress.done + progress.skipped}/${progress.total}` : '',
    notes.filter(Boolean).join(' '),
  ]
}

export function traceText({ requirements, summary, spec }: Traced): string {
  if (requirements.length === 0)
    return spec ? `No stories, requirements or criteria could be read from ${spec}.` : 'This feature has no spec.'
  const sections = sectionsOf(requirements).map(
    ([title, rows]) => `${colors.bold(title)}\n${table(rows.map(cellsOf), '  ')}`,
  )
  const { total, direct, story, likely, none } = summary
  return [
    ...sections,
    `Of ${total}: ${direct} direct, ${story} via a story, ${likely} likely by wording, ${none} with no task.`,
  ].join('\n\n')
}

export function analysisText(report: ResultOf<'trace.analyze'>): string {
  const { metrics, summary } = report
  const coverage = `${metrics.coverage_percentage}% of ${metrics.total_requirements} requirements have a task, likely matches included`
  return `${problemReport(report, false)}\n${summary.overall_status}: ${metrics.total_requirements > 0 ? coverage : 'no requirements were found'}.`
}
