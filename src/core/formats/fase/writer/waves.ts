/** Each item in the earliest wave that what it needs allows. Items that wait for each other go last. */
export function wavesOf<T>(items: readonly T[], needs: (item: T) => readonly T[]): T[][] {
  const waves: T[][] = []
  const placed = new Set<T>()
  for (let left = [...items]; left.length > 0; left = left.filter((item) => !placed.has(item))) {
    const ready = left.filter((item) => needs(item).every((needed) => placed.has(needed)))
    const wave = ready.length > 0 ? ready : left
    for (const item of wave) placed.add(item)
    waves.push(wave)
  }
  return waves
}
