import { groupBy } from '../collect'

/** How many places ahead a way is followed. A bound keeps this linear; an edge that spans more is simply kept. */
const HORIZON = 2048
const WITHIN_HORIZON = (1n << BigInt(HORIZON)) - 1n

interface Pair {
  from: string
  to: string
}

/** Which nodes lead to which, for nodes in an order that edges follow. An edge that runs backwards is left out. */
export function reachOf(order: readonly string[], edges: readonly Pair[]) {
  const places = new Map(order.map((id, index) => [id, index]))
  const outgoing = groupBy(edges, (edge) => edge.from)
  function bitOf({ from, to }: Pair): bigint {
    const distance = (places.get(to) ?? 0) - (places.get(from) ?? 0)
    return distance > 0 && distance < HORIZON ? BigInt(distance) : 0n
  }
  // Bit n stands for the node n places ahead.
  const reached = new Map<string, bigint>()
  const reachedIndirectly = new Map<string, bigint>()
  for (const id of order.toReversed()) {
    let [direct, indirect] = [0n, 0n]
    for (const edge of outgoing.get(id) ?? []) {
      const bit = bitOf(edge)
      if (!bit) continue
      direct |= 1n << bit
      indirect |= (reached.get(edge.to) ?? 0n) << bit
    }
    reachedIndirectly.set(id, indirect & WITHIN_HORIZON)
    reached.set(id, (direct | indirect) & WITHIN_HORIZON)
  }
  const testOf = (sets: Map<string, bigint>) => (pair: Pair) =>
    (((sets.get(pair.from) ?? 0n) >> bitOf(pair)) & 1n) === 1n
  return { leads: testOf(reached), leadsIndirectly: testOf(reachedIndirectly) }
}
