import type { Draft } from '../files/draft'
import { buildGraph, cycleIfAdded, type Graph, isTask, nameOf, placementCheck, tasksIn } from '../graph'
import { UserError } from '../model/errors'
import type { Feature } from '../model/feature'
import { canonicalId } from '../model/ids'
import type { Source } from '../model/source'
import type { Place, Task } from '../model/task'
import { changeTasks } from './change-tasks'
import { formatOf } from './index'

const graphOf = (feature: Feature) => buildGraph(feature, formatOf(feature).traits)

/** Goes by position, which an edit of dependencies never changes, while it may change a key. */
function statementOf({ tasks, links }: Graph, waiting: number, on: number, { byName }: { byName: boolean }) {
  const holds = (ends: Graph['links'][number]['to'], index: number) =>
    ends.some((end) => (isTask(end) || !byName) && tasksIn(end).includes(tasks[index] as Task))
  return links.find(({ kind, from, to }) => kind === 'stated' && holds(to, waiting) && holds(from, on))
}

function refuseCycle(graph: Graph, task: Task, on: Task): void {
  const cycle = cycleIfAdded(graph, task, on)
  if (!cycle) return
  if (task === on) throw new UserError('refused', `${nameOf(task)} cannot wait for itself: that is a cycle.`)
  const path = [...cycle.tasks, task].map(nameOf).join(' → ')
  const message = `${nameOf(task)} cannot wait for ${nameOf(on)}, because that would make a cycle: ${path}. Nothing was written.`
  throw new UserError('refused', message, cycle.sources[0])
}

/** Refuses what `task` has come to depend on since it was `earlier`, if that closes a cycle. */
export function refuseNewCycles(feature: Feature, task: Task, earlier?: Task): void {
  const added = new Set(task.dependsOn.map(canonicalId))
  for (const id of earlier?.dependsOn ?? []) added.delete(canonicalId(id))
  const graph = graphOf(feature)
  for (const on of feature.tasks) if (added.delete(canonicalId(on.id))) refuseCycle(graph, task, on)
}

export function orderWarnings(feature: Feature, task: Task, place: Place): string[] {
  const other = placementCheck(graphOf(feature), task)(place)?.other
  return other
    ? [`This puts ${nameOf(task)} and ${nameOf(other)} in the opposite order to their stated dependency.`]
    : []
}

/** States that `task` waits for `on`, and checks that the file then reads so. */
export function addDependency(draft: Draft, feature: Feature, task: Task, on: Task): void {
  const [waiting, prerequisite] = [feature.tasks.indexOf(task), feature.tasks.indexOf(on)]
  const isStated = (graph: Graph) => statementOf(graph, waiting, prerequisite, { byName: true })
  const graph = graphOf(feature)
  if (isStated(graph)) return
  refuseCycle(graph, task, on)
  if (isStated(graphOf(changeTasks(draft, feature, { kind: 'add-dependency', task, on })))) return
  const isShared = feature.tasks.some((other) => other !== on && other.id === on.id)
  const cause = isShared
    ? `Here ${on.id} would name another task with that ID`
    : 'The dependency cannot be written here'
  throw new UserError('refused', `${cause}. Nothing was written.`, { file: task.file, line: task.line })
}

/** Takes back what the file states of these two tasks by name. Returns a place, such as a drawing, that still does. */
export function removeDependency(draft: Draft, feature: Feature, task: Task, on: Task): Source | undefined {
  const [waiting, prerequisite] = [feature.tasks.indexOf(task), feature.tasks.indexOf(on)]
  const graph = graphOf(feature)
  if (!statementOf(graph, waiting, prerequisite, { byName: true })) {
    const { file, line } = statementOf(graph, waiting, prerequisite, { byName: false }) ?? {}
    const message = file
      ? 'This line orders a whole story or phase, so change it by hand.'
      : `${nameOf(task)} is not stated to depend on ${nameOf(on)}.`
    throw new UserError('refused', `${message} Nothing was written.`, { file, line })
  }
  const changed = changeTasks(draft, feature, { kind: 'remove-dependency', task, on })
  const left = statementOf(graphOf(changed), waiting, prerequisite, { byName: true })
  const source = left && { file: left.file, line: left.line }
  if (changed === feature)
    throw new UserError('refused', 'This dependency can only be removed by hand. Nothing was written.', source)
  return source
}
