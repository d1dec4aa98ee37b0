import { diffArrays } from 'diff'

/** Replaces lines `start..end` of the base. */
export interface Hunk {
  start: number
  end: number
  lines: string[]
}

// Past this many changed lines a diff takes seconds, and the whole differing stretch counts as one hunk.
const MAX_EDIT_LENGTH = 4000

/** Each with its line end. */
export function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? []
}

export function hunksBetween(base: string[], other: string[]): Hunk[] {
  const shortest = Math.min(base.length, other.length)
  let head = 0
  while (head < shortest && base[head] === other[head]) head++
  let tail = 0
  while (tail < shortest - head && base.at(-1 - tail) === other.at(-1 - tail)) tail++
  const middle = other.slice(head, other.length - tail)
  const parts = diffArrays(base.slice(head, base.length - tail), middle, { maxEditLength: MAX_EDIT_LENGTH })
  if (!parts) return [{ start: head, end: base.length - tail, lines: middle }]

  const hunks: Hunk[] = []
  let position = head
  for (const { added, removed, value } of parts) {
    const end = added ? position : position + value.length
    if (added || removed) {
      const last = hunks.at(-1)
      const lines = added ? value : []
      if (last?.end === position) Object.assign(last, { end, lines: last.lines.concat(lines) })
      else hunks.push({ start: position, end, lines })
    }
    position = end
  }
  return hunks
}
