import { canonicalId } from '../../../model/ids'
import type { Span } from '../tasks/types'

const escaped = (text: string) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')

/** What stands before an ID's own number: `T`, `Task `, `TASK-F2-`, `P1-T`. */
export function prefixOf(id: string): string {
  return /^(?:(?!T)\w*\d-T(?=\d)|\D*(?:\d+-(?=\d))?)/.exec(id)?.[0] ?? ''
}

/** The source of a pattern for IDs of the same series as these, whether or not they exist. */
export function idPattern(ids: Iterable<string>): string {
  const prefixes = new Set(['T'])
  for (const id of ids) if (/^[a-z]\D*\d|-T\d/i.test(id) && prefixes.size < 200) prefixes.add(prefixOf(id))
  const shapes = [...prefixes].map((prefix) => escaped(prefix).replace(/\d+/, '\\d+').replace(/ $/, 's? '))
  return `(?:${[...new Set(shapes)].join('|')})\\d+[a-z]?(?:\\.[A-Z]?\\d+[a-z]?)*(?!_?[a-zA-Z\\d])`
}

/** `066:T004`, `T004 of feature 066` and `docs/T004` are not this feature's T004. */
export function isForeign(text: string, { start, end }: Span): boolean {
  const [before, after] = [text.slice(Math.max(0, start - 4), start), text.slice(end, end + 24)]
  return /(?:\d{3}:|[a-z]{2}\/)$/.test(before) || /^`? (?:of|from|in) (?:feature|spec) `?\d/i.test(after)
}

const sortKey = (id: string) => canonicalId(id).replace(/\d+/g, (digits) => digits.padStart(20, '0'))

/** The IDs of one feature. A range costs only as much as the IDs that exist in it. */
export class TaskIds {
  readonly #spellings = new Map<string, string>()
  #shapes: Set<string> | undefined
  #sorted: { key: string; id: string }[] | undefined

  constructor(readonly all: readonly string[]) {
    for (const id of all) this.#spellings.set(canonicalId(id), id)
  }

  /** The ID as its task spells it. */
  find(written: string): string | undefined {
    return this.#spellings.get(canonicalId(written.replace(/s(?= \d)/i, '')))
  }

  /** `T09` is, beside `T01`, whether or not it exists. */
  isSpelledLikeOne(written: string): boolean {
    const shapeOf = (id: string) => id.replace(/\d/g, '0')
    this.#shapes ??= new Set(this.all.map(shapeOf))
    return this.#shapes.has(shapeOf(written))
  }

  between(first: string, last: string): string[] {
    if (canonicalId(prefixOf(first)) !== canonicalId(prefixOf(last))) return []
    const sorted = this.#inOrder()
    const [low, high] = [sortKey(this.find(first) ?? first), sortKey(this.find(last) ?? last)]
    const start = firstWhere(sorted, ({ key }) => key >= low)
    const end = firstWhere(sorted, ({ key }) => key > high)
    return sorted.slice(start, end).map(({ id }) => id)
  }

  /** An ID's place among all of them, by number. */
  rankOf(id: string): number {
    const wanted = sortKey(id)
    return firstWhere(this.#inOrder(), ({ key }) => key >= wanted)
  }

  #inOrder() {
    this.#sorted ??= [...this.#spellings.values()]
      .map((id) => ({ key: sortKey(id), id }))
      .sort((a, b) => (a.key < b.key ? -1 : 1))
    return this.#sorted
  }
}

function firstWhere<T>(sorted: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (test(sorted[middle] as T)) high = middle
    else low = middle + 1
  }
  return low
}
