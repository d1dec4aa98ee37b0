import { UserError } from './errors'
import { type Feature, UNREADABLE_FILE } from './feature'
import { sameId } from './ids'
import type { Phase, Task } from './task'

export interface TaskAddress {
  /** A key or an ID. */
  task: string
  /** Chooses among tasks that share an ID or have none. */
  line?: number
  /** The task's text as the caller saw it. The task is refused if it has changed since. */
  seen?: string
}

/** The candidates that pass the first test that any passes. */
export function firstMatches<T>(candidates: readonly T[], ...tests: ((candidate: T) => boolean)[]): T[] {
  for (const test of tests) {
    const matches = candidates.filter(test)
    if (matches.length > 0) return matches
  }
  return []
}

function missing(feature: Feature, message: string): UserError {
  const broken = feature.problems.find((problem) => problem.rule === UNREADABLE_FILE)
  if (!broken) return new UserError('refused', message)
  return new UserError('invalid', `${broken.message} Nothing was changed.`, { file: broken.file, line: broken.line })
}

export function findTask(feature: Feature, { task: name, line, seen }: TaskAddress): Task {
  const matches = firstMatches(
    line === undefined ? feature.tasks : feature.tasks.filter((task) => task.line === line),
    (task) => task.key === name,
    (task) => task.text === seen,
    (task) => task.id === name,
    (task) => (task.id ? sameId(task.id, name) : line !== undefined),
  )
  const [task] = matches
  if (!task && seen !== undefined) {
    throw new UserError('stale', 'The task was changed or removed elsewhere. Nothing was written.', {
      versions: { seen, current: '' },
    })
  }
  if (!task) throw missing(feature, `${feature.path} has no task ${name}${line ? ` on line ${line}` : ''}.`)
  if (matches.length > 1) {
    throw new UserError('refused', `${name} names ${matches.length} tasks. Choose one by its line (--line).`, {
      items: matches.map((match) => `${match.file}:${match.line}: ${match.title}`),
    })
  }
  if (seen !== undefined && seen.trimEnd() !== task.text.trimEnd()) {
    throw new UserError('stale', `${task.id || 'The task'} was changed elsewhere. Nothing was written.`, {
      file: task.file,
      line: task.line,
      versions: { seen, current: task.text },
    })
  }
  return task
}

export function phaseName(phase: Phase): string {
  return [phase.label && `Phase ${phase.label}`, phase.title].filter(Boolean).join(': ')
}

/** By key, number, whole name or a part of the title that only one phase has. */
export function findPhase(feature: Feature, name: string): Phase {
  const wanted = name.trim().toLowerCase()
  const matches = firstMatches(
    feature.phases,
    (phase) => phase.key === name,
    (phase) => phase.label.toLowerCase() === wanted.replace(/^phase\s*/, ''),
    (phase) => phase.title.toLowerCase() === wanted || phaseName(phase).toLowerCase() === wanted,
    (phase) => phaseName(phase).toLowerCase().includes(wanted),
  )
  const [phase] = matches
  if (phase && matches.length === 1) return phase
  if (feature.phases.length === 0) throw missing(feature, `${feature.path} has no phases yet.`)
  throw new UserError('refused', `"${name}" names ${matches.length || 'no'} phases. Choose one of these:`, {
    items: (phase ? matches : feature.phases).map((candidate) => `${phaseName(candidate)} (key ${candidate.key})`),
  })
}
