import type { Dependency, DependencyEnd } from '../../../model/dependency'
import type { TaskList } from '../../../model/feature'
import { canonicalId } from '../../../model/ids'
import type { Problem } from '../../../model/problem'
import type { Source } from '../../../model/source'
import { lineAt } from '../../../text/lines'
import { type MarkdownLine, scan } from '../scan'
import { BUDGET, EndResolver } from './ends'
import { type Group, groupsIn } from './groups'
import { ReferenceReader } from './references'
import type { Side, Statement } from './statement'
import { StatementFinder } from './statements'
import { TaskIds } from './task-ids'

export interface SourceText {
  file: string
  text: string
  /** The text's scan, where the caller has it. */
  lines?: readonly MarkdownLine[]
}

export type Plan = Pick<TaskList, 'phases' | 'tasks'>

/** A statement, and what it comes to. */
export interface Finding {
  statement: Statement
  dependency: Dependency
}

/** "All stories" and ranges are loose: "US1 blocks all stories" does not mean US1 itself. */
const isLoose = (side: Side | null) =>
  side?.kind === 'mention' && side.entries.some(({ reference }) => reference.last || reference.kind === 'stories')

interface Found {
  findings: Finding[]
  groups: Group[]
  /** The first statement that was too much to open. */
  cutOff?: Source
}

export function findStatements(texts: readonly SourceText[], plan: Plan): Found {
  const sources = texts.map(({ file, text, lines = scan(text) }) => ({
    file,
    text,
    lines,
    groups: groupsIn(file, lines, plan.tasks),
  }))
  const groups = sources.flatMap((source) => source.groups)
  const ids = new TaskIds([...groups, ...plan.tasks].map(({ id }) => id))
  const references = new ReferenceReader(ids)
  const resolver = new EndResolver(plan, ids, groups)
  const storyOfPhase = new Map(plan.phases.map((phase) => [phase.key, phase.story]))
  const identity = (end: DependencyEnd) => {
    if (end.kind === 'feature') return end.name
    return canonicalId(end.kind === 'phase' ? (storyOfPhase.get(end.key) ?? `phase ${end.key}`) : end.id)
  }
  const without = (ends: DependencyEnd[], others: DependencyEnd[]) => {
    const excluded = new Set(others.map(identity))
    return ends.filter((end) => !excluded.has(identity(end)))
  }
  const taskFiles = new Set(plan.phases.map((phase) => phase.file))

  let cutOff: Source | undefined
  const findings = sources.flatMap((source) => {
    const { file } = source
    const finder = new StatementFinder(source, plan, references)
    return (taskFiles.has(file) ? finder.all() : finder.inHeader()).flatMap((statement) => {
      let waiting = resolver.resolve(statement.waiting, file, statement.on)
      let on = statement.on ? resolver.resolve(statement.on, file, statement.waiting) : []
      const line = lineAt(finder.lines, statement.joint.start)
      if (resolver.isSpent) cutOff ??= { file, line }
      if (isLoose(statement.on)) on = without(on, waiting)
      else if (isLoose(statement.waiting)) waiting = without(waiting, on)
      // A feature waits for features. A task that names one, as in "needs FASE-2's types", may mean its own.
      const isOfFeature = statement.waiting.kind === 'feature'
      if (isOfFeature) on = on.filter((end) => end.kind === 'feature')
      else waiting = waiting.filter((end) => end.kind !== 'feature')
      if (waiting.length === 0 || (on.length === 0 && (statement.on || statement.waiting.kind !== 'task'))) return []
      const isComplete = statement.isComplete && statement.waiting.kind === 'task'
      return { statement, dependency: { waiting, on, file, line, ...(isComplete && { isComplete }) } }
    })
  })
  return { findings, groups, cutOff }
}

/** Past this many pairs, a statement such as "T1-T5000 before T5001-T9999" is left to the graph alone. */
const MAX_LISTED_PAIRS = 10_000

/** A task that has a field for them keeps to that; any other gathers the IDs from wherever they are stated. */
function fillDependsOn({ tasks }: Plan, dependencies: readonly Dependency[]): void {
  const stated = new Map<string, Set<string>>()
  const listed = new Map<string, Set<string>>()
  const keyOfId = new Map(tasks.toReversed().map(({ id, key }) => [id, key]))
  for (const { waiting, on, isComplete } of dependencies) {
    if (waiting.length > 1 && waiting.length * on.length > MAX_LISTED_PAIRS) continue
    for (const end of waiting) {
      const key = end.kind === 'task' ? (end.key ?? keyOfId.get(end.id)) : undefined
      if (key === undefined) continue
      const into = isComplete ? listed : stated
      const ids = into.get(key) ?? new Set()
      for (const other of on) if (other.kind === 'task' && other.id) ids.add(other.id)
      into.set(key, ids)
    }
  }
  for (const task of tasks) task.dependsOn = [...(listed.get(task.key) ?? stated.get(task.key) ?? [])]
}

/**
 * Reads what the files state about order, and fills each task's `dependsOn`. Of a file that holds no phase, such as
 * a plan, only the fields at its head are read.
 */
export function readDependencies(
  sources: readonly SourceText[],
  plan: Plan,
): Pick<TaskList, 'dependencies' | 'problems'> {
  const { findings, cutOff } = findStatements(sources, plan)
  const dependencies = findings.map(({ dependency }) => dependency)
  fillDependsOn(plan, dependencies)
  const message = `The ranges above this line name ${BUDGET.toLocaleString('en')} tasks in all, which is the limit. From here on, ranges and phases make no edges.`
  const problem = cutOff && ({ rule: 'unread-dependency', severity: 'warning', ...cutOff, message } satisfies Problem)
  return { dependencies, problems: problem ? [problem] : [] }
}
