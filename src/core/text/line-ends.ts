import { hunksBetween, linesOf } from './hunks'
import { lineEndAt } from './lines'

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n')
}

/** `edited` has LF alone, as editors hold text. Untouched lines get back their own line ends, new ones their neighbour's. */
export function restoreLineEnds(original: string, edited: string): string {
  if (!original.includes('\r')) return edited
  const lines = linesOf(original)
  let result = ''
  let position = 0
  for (const hunk of hunksBetween(lines.map(withLineFeeds), linesOf(edited))) {
    const lineEnd = /\r\n$|[\r\n]$/.exec(lines[hunk.start] ?? '')?.[0] ?? lineEndAt(original)
    result += lines.slice(position, hunk.start).join('') + hunk.lines.join('').replaceAll('\n', lineEnd)
    position = hunk.end
  }
  return result + lines.slice(position).join('')
}
