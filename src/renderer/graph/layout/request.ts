import { groupBy } from '../../../core/graph/collect'
import { type Diagram, pairKey, taskBox, type Wire } from '../../../core/graph/diagram/diagram'

export type Pair = [from: string, to: string]

/** One task, or tasks with the same neighbours, which share a frame in place of a very wide row. */
interface Unit {
  id: string
  members: string[]
}

/** All that the layout depends on, so that a tick or a new title never moves anything. */
export interface LayoutRequest {
  /** A closed phase has no units. */
  clusters: { id: string; units: Unit[]; edges: Pair[] }[]
  edges: Pair[]
}

const LEAST_FRAMED = 4

function distinct(pairs: readonly Pair[]): Pair[] {
  return [...new Map(pairs.map((pair) => [pairKey(...pair), pair])).values()].filter(([from, to]) => from !== to)
}

function unitsOf(boxes: readonly string[], wires: readonly Wire[]) {
  const [incoming, outgoing] = [groupBy(wires, ({ to }) => to), groupBy(wires, ({ from }) => from)]
  const neighboursOf = (id: string) =>
    [
      incoming
        .get(id)
        ?.map(({ from }) => from)
        .sort(),
      outgoing
        .get(id)
        ?.map(({ to }) => to)
        .sort(),
    ].join('\n')
  const units = [...groupBy(boxes, neighboursOf).values()].flatMap((twins): Unit[] =>
    twins.length >= LEAST_FRAMED
      ? [{ id: `frame:${twins[0]}`, members: twins }]
      : twins.map((id) => ({ id, members: [id] })),
  )
  const homes = new Map(units.flatMap(({ id, members }) => members.map((member) => [member, id])))
  return { units, edges: distinct(wires.map(({ from, to }) => [homes.get(from) ?? from, homes.get(to) ?? to])) }
}

export function requestFor(
  { clusters, wires, tasks, clusterOf }: Diagram,
  isOpen: (id: string) => boolean,
): LayoutRequest {
  const needed = wires.filter((wire) => !wire.isRedundant)
  const isInside = ({ from, to }: Wire) => tasks.has(from) && tasks.has(to) && clusterOf(from) === clusterOf(to)
  const inside = groupBy(needed.filter(isInside), ({ from }) => clusterOf(from))
  const ofPhases = needed.filter(({ from, to }) => !tasks.has(from) && !tasks.has(to))
  return {
    clusters: clusters.map(({ id, tasks: own }) => ({
      id,
      ...unitsOf(isOpen(id) ? own.map(taskBox) : [], isOpen(id) ? (inside.get(id) ?? []) : []),
    })),
    edges: distinct(ofPhases.map(({ from, to }) => [from, to])),
  }
}
