import { type Hunk, hunksBetween, linesOf } from './hunks'

interface Stretch {
  start: number
  end: number
  sides: [Hunk[], Hunk[]]
}

/** The stretches of the base that either side changed. Changes that share a line are in one stretch. */
function changedStretches(base: string[], versions: [string, string]): Stretch[] {
  const hunks = ([0, 1] as const).flatMap((side) =>
    hunksBetween(base, linesOf(versions[side])).map((hunk) => ({ ...hunk, side })),
  )
  const stretches: Stretch[] = []
  for (const hunk of hunks.sort((a, b) => a.start - b.start || a.end - b.end)) {
    let stretch = stretches.at(-1)
    if (!stretch || hunk.start >= stretch.end) {
      stretch = { start: hunk.start, end: hunk.end, sides: [[], []] }
      stretches.push(stretch)
    }
    stretch.end = Math.max(stretch.end, hunk.end)
    stretch.sides[hunk.side].push(hunk)
  }
  return stretches
}

function rewritten(base: string[], { start, end }: Omit<Stretch, 'sides'>, hunks: Hunk[]): string {
  const pieces = hunks.map((hunk, index) => base.slice(hunks[index - 1]?.end ?? start, hunk.start).concat(hunk.lines))
  return [...pieces, base.slice(hunks.at(-1)?.end ?? start, end)].flat().join('')
}

const ended = (text: string) => (text === '' || text.endsWith('\n') ? text : `${text}\n`)

/** Merges unsaved text and the file's, both with LF line ends, and shows both between markers where they collide. */
export function mergeWithMarkers(base: string, yours: string, onDisk: string): string {
  const lines = linesOf(ended(base))
  const merged = changedStretches(lines, [ended(yours), ended(onDisk)]).map(({ sides, ...stretch }) => {
    const [mine, theirs] = [rewritten(lines, stretch, sides[0]), rewritten(lines, stretch, sides[1])]
    if (sides[0].length === 0) return { ...stretch, lines: [theirs] }
    if (sides[1].length === 0 || mine === theirs) return { ...stretch, lines: [mine] }
    return { ...stretch, lines: [`<<<<<<< yours\n${mine}=======\n${theirs}>>>>>>> on disk\n`] }
  })
  return rewritten(lines, { start: 0, end: lines.length }, merged)
}
