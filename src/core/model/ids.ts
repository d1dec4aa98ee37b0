/** Equal for spellings of one ID: `US-001`, `us1` and `US 1`; `FR-003a` and `FR3A`. */
export function canonicalId(id: string): string {
  return id
    .toUpperCase()
    .replace(/(?<=[A-Z])[\s_-]+/g, '')
    .replace(/(?<!\d)0+(?=\d)/g, '')
}

export function sameId(a: string, b: string): boolean {
  return canonicalId(a) === canonicalId(b)
}

/**
 * The highest ID plus one, in the commonest prefix and its width. `first` is used where no ID has a number.
 * `T013a` and `T240.10` count as 13 and 240, but where every ID is dotted, as in `T2.1`, the last part counts.
 */
export function nextId(ids: readonly string[], first: string): string {
  const present = ids.filter((id) => /\d/.test(id))
  const allDotted = present.every((id) => id.includes('.'))
  const shape = allDotted ? /^(.*\D)(\d+)\D*$/ : /^(.*[-_]|[^T].*-T)(\d+)[a-z]?$|^(\D*)(\d+)/i
  const series = new Map<string, { count: number; highest: bigint; width: number }>()
  for (const id of present) {
    const match = shape.exec(id)
    if (!match) continue
    const prefix = match[1] ?? match[3] ?? ''
    const digits = match[2] ?? match[4] ?? '0'
    const seen = series.get(prefix) ?? { count: 0, highest: -1n, width: 0 }
    seen.count++
    if (BigInt(digits) > seen.highest) Object.assign(seen, { highest: BigInt(digits), width: digits.length })
    series.set(prefix, seen)
  }
  const ranked = [...series].sort(([a, x], [b, y]) =>
    allDotted ? b.localeCompare(a, 'en', { numeric: true }) : y.count - x.count,
  )
  const [best] = ranked
  if (!best) return first
  const [prefix, { highest, width }] = best
  return prefix + String(highest + 1n).padStart(width, '0')
}
