import type { Dependency, DependencyEnd, Outside } from '../model/dependency'
import type { TaskList } from '../model/feature'
import { phaseName } from '../model/find'
import { canonicalId } from '../model/ids'
import type { Source } from '../model/source'
import type { Task } from '../model/task'
import { groupBy } from './collect'
import { type End, type Group, isGroup, isTask, type Link, tasksIn } from './link'

/** A task or feature that a dependency names and that is nowhere to be found. */
export interface UnknownEnd extends Source {
  name: string
}

export interface Statements {
  links: Link[]
  unknown: UnknownEnd[]
  /** Tasks whose own field lists all that they wait for. */
  complete: Set<End>
}

/** Of tasks that share an ID, a statement means the last one above it, or else the first. */
function nearest(candidates: readonly Task[] | undefined, line: number): Task | undefined {
  if (!candidates) return undefined
  let [low, high] = [0, candidates.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((candidates[middle]?.line ?? 0) <= line) low = middle
    else high = middle - 1
  }
  return candidates[low]
}

function groupsOf({ tasks, phases }: TaskList) {
  const inPhase = groupBy(tasks, (task) => task.phaseKey)
  const byPhase = new Map<string, Group>(
    phases.map((phase) => [phase.key, { name: phaseName(phase), tasks: inPhase.get(phase.key) ?? [] }]),
  )
  const byStory = new Map<string, Group>()
  for (const [id, labelled] of groupBy(tasks, (task) => canonicalId(task.story ?? ''))) {
    byStory.set(id, { name: labelled[0]?.story ?? id, tasks: labelled })
  }
  // A story that has phases is those phases: a labelled task in Setup or Polish only serves it.
  for (const [id, own] of groupBy(phases, (phase) => canonicalId(phase.story ?? ''))) {
    const members = own.flatMap((phase) => inPhase.get(phase.key) ?? [])
    if (members.length > 0) byStory.set(id, { name: own[0]?.story ?? id, tasks: members })
  }
  byStory.delete('')
  return { byPhase, byStory }
}

/**
 * Drops the prerequisites that share a task with a waiting group, and the groups that hold a waiting task: "Phase 2
 * depends on T005" cannot mean T005 itself. Every group is made of whole cells, the tasks of one phase and one story.
 */
function overlapFilter(): (from: End[], to: End[]) => End[] {
  const known = new Map<End, string[]>()
  function cellsOf(end: End): string[] {
    const cells = known.get(end) ?? [
      ...new Set(tasksIn(end).map(({ phaseKey, story }) => `${phaseKey}\n${canonicalId(story ?? '')}`)),
    ]
    known.set(end, cells)
    return cells
  }
  return (from, to) => {
    if (!from.some(isGroup) && !to.some(isGroup)) return from
    const [ofAll, ofGroups] = [to, to.filter(isGroup)].map((ends) => new Set(ends.flatMap(cellsOf)))
    return from.filter((end) => !cellsOf(end).some((cell) => (isGroup(end) ? ofAll : ofGroups)?.has(cell)))
  }
}

export function statedLinks(list: TaskList, outside: readonly Outside[]): Statements {
  const byKey = new Map(list.tasks.map((task) => [task.key, task]))
  const byId = groupBy(list.tasks, (task) => canonicalId(task.id))
  const byFileAndId = groupBy(list.tasks, (task) => `${task.file}\n${canonicalId(task.id)}`)
  const elsewhere = new Map(outside.map((end) => [end.name, end]))
  const { byPhase, byStory } = groupsOf(list)
  const whole: Group = { name: 'The feature', tasks: list.tasks }
  const withoutOverlap = overlapFilter()
  const statements: Statements = { links: [], unknown: [], complete: new Set() }

  function find(end: DependencyEnd, { file, line }: Source, side: 'waiting' | 'on'): End | undefined {
    if (end.kind === 'phase') return byPhase.get(end.key)
    if (end.kind === 'story') return byStory.get(canonicalId(end.id))
    if (end.kind === 'feature') return side === 'waiting' ? whole : elsewhere.get(end.name)
    if (end.key) return byKey.get(end.key)
    const id = canonicalId(end.id)
    return nearest(byFileAndId.get(`${file}\n${id}`), line) ?? byId.get(id)?.[0] ?? elsewhere.get(end.id)
  }

  function resolve(dependency: Dependency, side: 'waiting' | 'on'): End[] {
    const { file, line } = dependency
    const ends = new Set<End>()
    for (const end of dependency[side]) {
      const found = find(end, dependency, side)
      if (found && (!isGroup(found) || found.tasks.length > 0)) ends.add(found)
      if (!found && end.kind === 'task') statements.unknown.push({ name: end.id, file, line })
      if (!found && end.kind === 'feature') statements.unknown.push({ name: end.name, file, line })
    }
    return [...ends]
  }

  for (const dependency of list.dependencies) {
    const to = resolve(dependency, 'waiting').filter((end) => isTask(end) || isGroup(end))
    const from = withoutOverlap(resolve(dependency, 'on'), to)
    if (dependency.isComplete) for (const end of to) statements.complete.add(end)
    const { file, line } = dependency
    if (from.length > 0 && to.length > 0) statements.links.push({ kind: 'stated', from, to, file, line })
  }
  return statements
}
