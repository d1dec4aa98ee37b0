import { canonicalId, nextId } from '../../../model/ids'
import type { Source } from '../../../model/source'
import type { Ledger } from './ledger'

/** `US1` as autospec writes it: `US-001`. */
export function storyId(id: string): string {
  return id.replace(/^US[ -]?(\d+)/i, (_, digits: string) => `US-${digits.padStart(3, '0')}`)
}

/** The schema wants each entry to have an ID of its own. Written IDs stay, as commits and documents cite them. */
export function ownIds<T extends Source & { id: string }>(
  ledger: Ledger,
  entries: readonly T[],
  firstId: (entry: T) => string,
): Map<T, string> {
  const written = entries.map(({ id }) => id)
  const latest = new Map<string, string>()
  const taken = new Set<string>()
  const reserved = new Set(written.map(canonicalId))
  function fresh(first: string): string {
    const prefix = first.replace(/\d+$/, '')
    const last = latest.get(first)
    const series = last
      ? [last]
      : written.filter((id) => id.startsWith(prefix) && /^\d+[a-z]?$/.test(id.slice(prefix.length)))
    let id = nextId(series, first)
    while (reserved.has(canonicalId(id))) id = nextId([id], first)
    latest.set(first, id)
    return id
  }
  const ids = new Map<T, string>()
  for (const entry of entries) {
    const id = entry.id && !taken.has(canonicalId(entry.id)) ? entry.id : fresh(firstId(entry))
    if (entry.id && id !== entry.id)
      ledger.note('adjusted', entry, `${entry.id} is used twice, so this one becomes ${id}.`)
    taken.add(canonicalId(id))
    ids.set(entry, id)
  }
  const unnamed = entries.filter(({ id }) => !id)
  const [first] = unnamed
  if (first)
    ledger.note(
      'adjusted',
      first,
      `Entries without an ID (${unnamed.length}) are given one, from ${ids.get(first)} on.`,
    )
  return ids
}
