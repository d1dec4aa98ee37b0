function hash(text: string): string {
  let value = 0x811c9dc5
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193)
  return (value >>> 0).toString(36)
}

/**
 * Keys that survive reordering and status changes, one for each entry: the ID where it is unique, else the ID with a
 * hash of the wording. Only exact twins fall back on their order.
 */
export function stableKeys(entries: readonly { id: string; title: string }[]): string[] {
  const uses = new Map<string, number>()
  for (const { id } of entries) uses.set(id, (uses.get(id) ?? 0) + 1)
  const twins = new Map<string, number>()
  return entries.map(({ id, title }) => {
    if (id && uses.get(id) === 1) return id
    const key = `${id}#${hash(title)}`
    const earlier = twins.get(key) ?? 0
    twins.set(key, earlier + 1)
    return earlier ? `${key}#${earlier}` : key
  })
}
