import { type Hunk, hunksBetween, linesOf } from './hunks'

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
