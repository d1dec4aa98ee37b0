import type { Source } from '../../model/source'
import type { Phase, Task } from '../../model/task'
import type { Graph } from '../build'
import { groupBy } from '../collect'
import { bundlesOf, crossesPhases, edgesOf } from '../edges'
import { type EdgeKind, type End, isGroup, isTask, type Link, tasksIn } from '../link'
import { reachOf } from './redundancy'

/** An edge between two boxes, each a task or a whole phase. */
export interface Wire extends Source {
  from: string
  to: string
  kind: EdgeKind
  /** Other wires already imply it. */
  isRedundant: boolean
}

export interface Cluster {
  id: string
  phase: Phase
  /** In execution order. */
  tasks: Task[]
}

export interface Diagram {
  /** Phases that have tasks, in execution order. */
  clusters: Cluster[]
  tasks: Map<string, Task>
  wires: Wire[]
  /** The phase of a task's box, or a phase's box itself. */
  clusterOf(id: string): string
}

export const taskBox = ({ key }: Pick<Task, 'key'>) => `task:${key}`
export const phaseBox = (phaseKey: string) => `phase:${phaseKey}`
export const pairKey = (from: string, to: string) => `${from}\n${to}`

const MAX_PAIRS = 2500

/** Gives the boxes that show a group: a phase where it holds all of one, and otherwise its tasks. */
function groupBoxes(inPhase: ReadonlyMap<string, readonly Task[]>): (end: End) => string[] {
  const known = new Map<End, string[]>()
  return (end) => {
    const boxes =
      known.get(end) ??
      [...groupBy(tasksIn(end), (task) => task.phaseKey)].flatMap(([key, tasks]) =>
        tasks.length === inPhase.get(key)?.length ? phaseBox(key) : tasks.map(taskBox),
      )
    known.set(end, boxes)
    return boxes
  }
}

/** The wires of a link that is about whole phases, or null for one that is best shown task by task. */
function phaseWires(link: Link, boxesOfGroup: (end: End) => string[]): Wire[] | null {
  const { kind, file, line } = link
  const isPhaseOrder = kind === 'structural' && crossesPhases(link)
  if (!isPhaseOrder && !link.from.some(isGroup) && !link.to.some(isGroup)) return null
  const boxOfTask = (task: Task) => (isPhaseOrder ? phaseBox(task.phaseKey) : taskBox(task))
  const boxesOf = (end: End) => (isTask(end) ? boxOfTask(end) : boxesOfGroup(end))
  const [sources = [], targets = []] = [link.from, link.to].map((ends) => [...new Set(ends.flatMap(boxesOf))])
  if (sources.length * targets.length > MAX_PAIRS + sources.length + targets.length) return null
  return sources.flatMap((from) => targets.map((to) => ({ from, to, kind, file, line, isRedundant: false })))
}

/** The graph as it is drawn: tasks inside phases, and the order of phases as wires between them. */
export function diagramOf(graph: Graph): Diagram {
  const inPhase = groupBy(graph.order, (task) => task.phaseKey)
  const phases = new Map(graph.phases.map((phase) => [phase.key, phase]))
  const clusters = [...inPhase].flatMap(([key, tasks]) => {
    const phase = phases.get(key)
    return phase ? { id: phaseBox(key), phase, tasks } : []
  })
  const tasks = new Map(graph.order.map((task) => [taskBox(task), task]))
  const homes = new Map(graph.order.map((task) => [taskBox(task), phaseBox(task.phaseKey)]))
  const clusterOf = (id: string) => homes.get(id) ?? id

  const boxesOfGroup = groupBoxes(inPhase)
  const wholes = new Map(graph.links.map((link) => [link, phaseWires(link, boxesOfGroup)]))
  const byTask = edgesOf(bundlesOf({ links: graph.links.filter((link) => !wholes.get(link)) }))
  const all = [...wholes.values()]
    .flatMap((wires) => wires ?? [])
    .concat(byTask.map((edge) => ({ ...edge, from: taskBox(edge.from), to: taskBox(edge.to), isRedundant: false })))
  const wires = [...groupBy(all, ({ from, to }) => pairKey(from, to)).values()].flatMap((same) => same.slice(0, 1))

  const isOfPhases = (wire: Wire) => !tasks.has(wire.from) && !tasks.has(wire.to)
  const isInside = (wire: Wire) => clusterOf(wire.from) === clusterOf(wire.to)
  const amongPhases = reachOf(
    clusters.map(({ id }) => id),
    wires.filter(isOfPhases),
  )
  const insidePhases = reachOf(
    clusters.flatMap((cluster) => cluster.tasks.map(taskBox)),
    wires.filter(isInside),
  )
  for (const wire of wires) {
    if (isOfPhases(wire)) wire.isRedundant = amongPhases.leadsIndirectly(wire)
    else if (isInside(wire)) wire.isRedundant = insidePhases.leadsIndirectly(wire)
    else wire.isRedundant = amongPhases.leads({ from: clusterOf(wire.from), to: clusterOf(wire.to) })
  }
  return { clusters, tasks, wires, clusterOf }
}
