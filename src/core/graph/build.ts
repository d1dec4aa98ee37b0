import type { FormatTraits } from '../formats/format'
import type { Outside } from '../model/dependency'
import type { TaskList } from '../model/feature'
import type { Phase, Task } from '../model/task'
import { groupBy, runsOf } from './collect'
import { components } from './components'
import { inferredLinks } from './inferred'
import type { Link } from './link'
import { isStated, Network, reach, tasksAt } from './network'
import { executionOrder } from './order'
import { type Chain, type Cycle, cyclesIn, longestChains, tasksOn } from './paths'
import { inWorkingOrder } from './phase-roles'
import { holdUps } from './readiness'
import { statedLinks, type UnknownEnd } from './stated'
import { structureOf } from './structural'

export interface Graph {
  /** In file order. */
  tasks: readonly Task[]
  phases: readonly Phase[]
  links: Link[]
  network: Network
  /** File order, except where a task has to wait for a later one. */
  order: Task[]
  /** Every task once, in the earliest wave that its prerequisites allow. */
  waves: Task[][]
  /** The longest chain, and among equals the one with most left to do. */
  criticalPath: Task[]
  cycles: Cycle[]
  unknown: UnknownEnd[]
  /** Tasks to do that wait for nothing: the main list's first, and by the length of the work behind them. */
  ready: Task[]
  /** The first story, or the phases marked MVP, with all that they need. Empty for a plan without stories. */
  mvp: Task[]
  /** What `holdUps` found. Ask through `readinessOf` and `waitsFor`. */
  held: Uint8Array
}

/** A further file is a list of its own, unless it carries on the numbering of phases. */
function listsOf(phases: readonly Phase[]): Phase[][] {
  const carriesOn = (a: Phase, b: Phase) => Number.parseFloat(b.label) > Number.parseFloat(a.label)
  return runsOf(phases, (a, b) => a.file === b.file || carriesOn(a, b)).map(inWorkingOrder)
}

function mvpOf({ phases, tasks }: TaskList, network: Network): Task[] {
  const stories = phases.filter((phase) => phase.story)
  const marked = phases.filter((phase) => /\bMVP\b/.test(phase.title) && !/post.?MVP/i.test(phase.title))
  const keys = new Set((marked.length > 0 ? marked : stories.slice(0, 1)).map((phase) => phase.key))
  const own = tasks.filter((task) => keys.has(task.phaseKey)).map((task) => network.vertexOf(task))
  const needed = new Set(tasksAt([...own, ...reach(own, 'incoming').keys()]))
  return tasks.filter((task) => needed.has(task))
}

function connect(list: TaskList, traits: Pick<FormatTraits, 'fullDependencies'>, outside: readonly Outside[]) {
  const stated = statedLinks(list, outside)
  const inPhase = groupBy(list.tasks, (task) => task.phaseKey)
  const isFullyStated = (key: string) =>
    traits.fullDependencies || inPhase.get(key)?.every((task) => stated.complete.has(task))
  const phases = new Map(list.phases.map((phase) => [phase.key, phase]))
  const outline = { phases, fullyStated: new Set([...phases.keys()].filter(isFullyStated)) }
  const lists = listsOf(list.phases)
  const listOf = new Map(lists.flatMap((own, index) => own.map((phase) => [phase.key, index] as const)))
  const structuresIn = (tasks: readonly Task[]) =>
    new Map([...groupBy(tasks, (task) => listOf.get(task.phaseKey))].map(([n, own]) => [n, structureOf(own, outline)]))
  const linksWith = (structures: ReturnType<typeof structuresIn>) =>
    stated.links.concat([...structures.values()].flatMap((structure) => structure.links))

  // The layout is read twice: as written, to find what contradicts it, and then in the order that settles that.
  const written = lists.flat().flatMap((phase) => inPhase.get(phase.key) ?? [])
  const order = executionOrder(new Network(written, linksWith(structuresIn(written))))
  const structures = structuresIn(order)
  const inferred = inferredLinks(order, (a, b) => !!structures.get(listOf.get(a.phaseKey))?.orders(a, b))
  return { order, links: linksWith(structures).concat(inferred), unknown: stated.unknown }
}

/** `outside` is what `outsideOf` gives; without it, other features and their tasks count as unknown. */
export function buildGraph(
  list: TaskList,
  traits: Pick<FormatTraits, 'fullDependencies'>,
  outside: readonly Outside[] = [],
): Graph {
  const { tasks, phases } = list
  const { order, links, unknown } = connect(list, traits, outside)
  const network = new Network(order, links)
  const parts = components(network.vertices)
  const held = holdUps(network)

  const byLength = (a: Chain, b: Chain) => a.length - b.length || a.open - b.open
  const before = longestChains(parts, 'incoming', byLength)
  const after = longestChains(parts, 'outgoing', (a, b) => a.open - b.open)
  const indexOf = (task: Task) => network.vertexOf(task).index
  const workFrom = (task: Task) => after[indexOf(task)]?.open ?? 0
  const mainFile = tasks[0]?.file
  const byUrgency = (a: Task, b: Task) =>
    Number(b.file === mainFile) - Number(a.file === mainFile) || workFrom(b) - workFrom(a)
  const waves = [...groupBy(tasks, (task) => before[indexOf(task)]?.length ?? 0)].sort(([a], [b]) => a - b)
  const longest = before.reduce((best, chain) => (best && byLength(best, chain) >= 0 ? best : chain), before[0])

  return {
    tasks,
    phases,
    links,
    network,
    order,
    waves: waves.map(([, wave]) => wave),
    criticalPath: tasksOn(longest).reverse(),
    cycles: cyclesIn(components(network.vertices, isStated)),
    unknown,
    ready: tasks.filter((task) => task.status === 'todo' && !held[indexOf(task)]).sort(byUrgency),
    mvp: mvpOf(list, network),
    held,
  }
}
