import { diffArrays } from 'diff'

/** Replaces lines `start..end` of the base. */
interface Hunk {
  start: number
  end: number
  lines: string[]
}

// Past this many changed lines a diff takes seconds, and the whole differing stretch counts as one hunk.
const MAX_EDIT_LENGTH = 4000

function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n|\n|\r)|[^\r\n]+/g) ?? []
}

function hunksBetween(base: string[], other: string[]): Hunk[] {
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

/**
 * Merges two sets of changes to `base`, or returns null where they touch the same line. Unlike diff3, changes on
 * neighbouring lines merge: two people ticking adjacent tasks is the commonest case here.
 */
export function mergeTexts(base: string, ours: string, theirs: string): string | null {
  if (ours === base || ours === theirs) return theirs
  if (theirs === base) return ours
  const lines = linesOf(base)
  const hunks = [...hunksBetween(lines, linesOf(ours)), ...hunksBetween(lines, linesOf(theirs))]
  const pieces: string[] = []
  let previous: Hunk | undefined
  for (const hunk of hunks.sort((a, b) => a.start - b.start || a.end - b.end)) {
    const text = hunk.lines.join('')
    if (previous?.start === hunk.start && previous.end === hunk.end && previous.lines.join('') === text) continue
    const position = previous?.end ?? 0
    if (hunk.start < position) return null
    pieces.push(lines.slice(position, hunk.start).join(''), text)
    previous = hunk
  }
  pieces.push(lines.slice(previous?.end ?? 0).join(''))
  const filled = pieces.filter(Boolean)
  // Text after a last line that has no line end would be glued onto it.
  return filled.slice(0, -1).every((piece) => /[\r\n]$/.test(piece)) ? filled.join('') : null
}
