import { diff3Merge } from 'node-diff3'

/**
 * A three-way merge of code, or null for a conflict. As in git, changes on neighbouring lines conflict: in code,
 * unlike in a task list, they usually belong together.
 */
export function mergeCode(base: string, ours: string, theirs: string): string | null {
  const [o = [], a = [], b = []] = [base, ours, theirs].map((text) => text.match(/[^\n]*\n|[^\n]+/g) ?? [])
  // The merge is quadratic in repeated lines, so it gets only the stretch in which the three differ.
  const shortest = Math.min(o.length, a.length, b.length)
  const agree = (at: number) => o.at(at) === a.at(at) && o.at(at) === b.at(at)
  let head = 0
  while (head < shortest && agree(head)) head++
  let tail = 0
  while (tail < shortest - head && agree(-1 - tail)) tail++
  const middle = (lines: string[]) => lines.slice(head, lines.length - tail)
  const regions = diff3Merge(middle(a), middle(o), middle(b))
  if (regions.some((region) => region.conflict)) return null
  return [o.slice(0, head), regions.flatMap((region) => region.ok ?? []), o.slice(o.length - tail)].flat().join('')
}
