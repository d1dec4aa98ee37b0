import { buildGraph, type Link, tasksIn } from '../../../graph'
import { statedLinks } from '../../../graph/stated'
import type { Dependency, DependencyEnd } from '../../../model/dependency'
import type { Feature } from '../../../model/feature'
import type { Task } from '../../../model/task'
import type { FormatTraits } from '../../format'
import type { YamlMap } from '../../yaml/render'
import { storyId } from './ids'
import { type Ledger, unlessEmpty } from './ledger'

const isAll = (kind: DependencyEnd['kind'], { waiting, on }: Dependency) =>
  waiting.concat(on).every((end) => end.kind === kind)

function addTo<Key, Value>(sets: Map<Key, Set<Value>>, key: Key, values: readonly Value[]): void {
  const set = sets.get(key) ?? new Set()
  for (const value of values) set.add(value)
  sets.set(key, set)
}

/** The `dependencies` section: what is stated between stories, and between phases. */
export function ordersOf({ dependencies }: Feature, numbers: ReadonlyMap<string, number>): YamlMap | undefined {
  const stories = new Map<string, Set<string>>()
  const blocks = new Map<number, Set<number>>()
  const storiesAt = (ends: DependencyEnd[]) => ends.flatMap((end) => (end.kind === 'story' ? [storyId(end.id)] : []))
  const phasesAt = (ends: DependencyEnd[]) =>
    ends.flatMap((end) => (end.kind === 'phase' ? (numbers.get(end.key) ?? []) : []))
  for (const dependency of dependencies) {
    const { waiting, on } = dependency
    if (isAll('story', dependency)) for (const id of storiesAt(waiting)) addTo(stories, id, storiesAt(on))
    if (isAll('phase', dependency)) for (const number of phasesAt(on)) addTo(blocks, number, phasesAt(waiting))
  }
  if (stories.size + blocks.size === 0) return undefined
  return {
    user_story_order: unlessEmpty([...stories].map(([id, on]) => ({ story_id: id, depends_on: [...on] }))),
    phase_order: unlessEmpty([...blocks].map(([phase, waiting]) => ({ phase, blocks: [...waiting] }))),
  }
}

export interface Prerequisites {
  waitsFor: Map<Task, Set<Task>>
  /** Those that would close a cycle, which the schema forbids. */
  circular: Map<Task, Set<Task>>
}

/**
 * What each task waits for, other than by `ordersOf`. In autospec the order of rows means nothing, so the order that
 * a Markdown phase implies is spelled out.
 */
export function prerequisitesOf(feature: Feature, traits: FormatTraits, ledger: Ledger): Prerequisites {
  const graph = buildGraph(feature, traits)
  const position = new Map(graph.order.map((task, index) => [task, index]))
  const dependencies = feature.dependencies.filter(
    (dependency) => !isAll('story', dependency) && !isAll('phase', dependency),
  )
  const found: Prerequisites = { waitsFor: new Map(), circular: new Map() }
  const pairs = (link: Link) => link.to.flatMap(tasksIn).map((task) => [task, link.from.flatMap(tasksIn)] as const)

  for (const link of statedLinks({ ...feature, dependencies }, []).links) {
    for (const [task, earlier] of pairs(link)) {
      const comesFirst = (other: Task) => (position.get(other) ?? 0) < (position.get(task) ?? 0)
      const circular = earlier.filter((other) => !comesFirst(other))
      addTo(found.waitsFor, task, earlier.filter(comesFirst))
      addTo(found.circular, task, circular)
      if (circular.length > 0) {
        const message = `That ${task.id} waits for ${circular.map(({ id }) => id).join(', ')} makes a cycle`
        ledger.note('unplaced', link, `${message}, so it is kept in unresolved_dependencies.`)
      }
    }
  }
  const phaseOf = (ends: Link['from']) => new Set(ends.flatMap(tasksIn).map(({ phaseKey }) => phaseKey))
  const implied = graph.links.filter(
    ({ kind, from, to }) => kind === 'structural' && phaseOf([...from, ...to]).size === 1,
  )
  for (const [task, earlier] of implied.flatMap(pairs)) addTo(found.waitsFor, task, earlier)
  if (implied[0])
    ledger.note('adjusted', implied[0], 'The order of the rows in each phase is written out as dependencies.')
  for (const unknown of graph.unknown) {
    ledger.note('unplaced', unknown, `The dependency on ${unknown.name} names no task of this feature.`)
  }
  return found
}
