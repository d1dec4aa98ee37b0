/** Items under their keys, both in the order in which they come. */
export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}

export function append<T, Key>(groups: Map<Key, T[]>, key: Key, item: T): void {
  if (!groups.get(key)?.push(item)) groups.set(key, [item])
}

/** Cuts a list wherever two neighbours do not belong together. */
export function runsOf<T>(items: readonly T[], belongTogether: (earlier: T, later: T) => boolean): T[][] {
  const runs: T[][] = []
  for (const item of items) {
    const run = runs.at(-1)
    const earlier = run?.at(-1)
    if (run && earlier !== undefined && belongTogether(earlier, item)) run.push(item)
    else runs.push([item])
  }
  return runs
}

export function neighbours<T>(items: readonly T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item])
}
