export function inGroupsOf<Entry>(size: number, entries: readonly Entry[]): Entry[][] {
  return Array.from({ length: Math.ceil(entries.length / size) }, (_, n) => entries.slice(n * size, (n + 1) * size))
}
