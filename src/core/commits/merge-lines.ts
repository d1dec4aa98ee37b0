import { structuredPatch } from 'diff'
import { mergeTexts } from '../text/merge'

/** Past this many changed lines a diff takes too long, and the merge is given up as a conflict. */
const MAX_EDIT_LENGTH = 4000

function changedRanges(base: string, other: string) {
  const patch = structuredPatch('', '', base, other, '', '', { context: 0, maxEditLength: MAX_EDIT_LENGTH })
  return patch?.hunks.map(({ oldStart, oldLines, lines }) => ({
    start: oldStart,
    end: oldStart + oldLines,
    text: lines.join('\n'),
  }))
}

/**
 * A three-way merge of code, or null for a conflict. As in git, changes on neighbouring lines conflict: in code,
 * unlike in a task list, they usually belong together.
 */
export function mergeCode(base: string, ours: string, theirs: string): string | null {
  const [ourRanges, theirRanges] = [changedRanges(base, ours), changedRanges(base, theirs)]
  if (!ourRanges || !theirRanges) return null
  const ranges = ourRanges.concat(theirRanges).sort((a, b) => a.start - b.start)
  const touches = ranges.some((range, position) => {
    const next = ranges[position + 1]
    return next && next.start <= range.end && !(next.start === range.start && next.text === range.text)
  })
  return touches ? null : mergeTexts(base, ours, theirs)
}
