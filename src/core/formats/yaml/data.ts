import { groupBy } from '../../graph/collect'
import { MERGE_KEY, YamlNode } from './node'
import { entriesOf, isList, isScalar, type YamlValue } from './render'
import { scalarOf } from './scalars'

/** A new child of a collection: a value, or a node that moves here. */
export interface Addition {
  /** Null puts it first. */
  after: YamlNode | null
  key?: string
  value: YamlValue | YamlNode
  comment?: string
}

export interface Rearrangement {
  removed: Set<YamlNode>
  added: Addition[]
}

/** What is meant to change in a document. */
export class Intent {
  readonly replaced = new Map<YamlNode, YamlValue>()
  readonly rearranged = new Map<YamlNode, Rearrangement>()
}

const NO_CHANGE = new Intent()

export const additionsByPlace = (added: readonly Addition[]) => groupBy(added, ({ after }) => after)

/** The plain value of a node once `intent` is carried out. No alias or merge is meant to follow a change. */
export function dataOf(node: YamlNode | YamlValue, intent = NO_CHANGE): YamlValue {
  if (!(node instanceof YamlNode)) return node
  const replacement = intent.replaced.get(node)
  if (replacement !== undefined) return replacement
  if (!node.isCollection) return node.value
  const inner = node.isAlias ? NO_CHANGE : intent
  const { removed, added = [] } = inner.rearranged.get(node) ?? {}
  if (node.kind === 'list') {
    const places = additionsByPlace(added)
    const addedAfter = (item: YamlNode | null) => (places.get(item) ?? []).map(({ value }) => dataOf(value))
    const rest = node.children.flatMap((item) => [
      ...(removed?.has(item) ? [] : [dataOf(item, inner)]),
      ...addedAfter(item),
    ])
    return addedAfter(null).concat(rest)
  }
  const bases = node.children.find((entry) => entry.key === MERGE_KEY)?.members ?? []
  const own = node.children.filter((entry) => entry.key !== MERGE_KEY && !removed?.has(entry))
  return Object.fromEntries([
    ...bases.toReversed().flatMap((base) => base.entries.map((entry) => [entry.key, dataOf(entry)])),
    ...own.map((entry) => [entry.key, dataOf(entry, inner)]),
    ...added.map(({ key, value }) => [key, dataOf(value)]),
  ])
}

export function holds(node: YamlNode, value: YamlValue): boolean {
  if (isScalar(value)) return !node.isCollection && Object.is(node.value, scalarOf(value))
  if (isList(value)) {
    const sameItem = (item: YamlNode, index: number) => holds(item, value[index] ?? null)
    return node.kind === 'list' && node.items.length === value.length && node.items.every(sameItem)
  }
  const entries = entriesOf(value)
  const sameEntry = ([key, entry]: [string, YamlValue]) => node.get(key).exists && holds(node.get(key), entry)
  return node.fields?.size === entries.length && entries.every(sameEntry)
}
