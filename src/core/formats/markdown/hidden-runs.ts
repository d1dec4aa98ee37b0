import type { MarkdownLine } from './scan'

/** Lines that are not prose, by index, `last` included. */
export interface HiddenRun {
  kind: 'fence' | 'comment' | 'front-matter'
  first: number
  last: number
  leftOpen: boolean
}

interface FenceMark {
  marks: string
  language: string
}

// Searches for a closing mark may read a file this many times over, which keeps the time linear.
const MOST_PASSES = 20

function fenceMark(line: MarkdownLine | undefined): FenceMark | null {
  if (!line || line.box || line.level) return null
  const marks = /^(?:`{3,}|~{3,})/.exec(line.content)?.[0]
  if (!marks) return null
  const language = line.content.slice(marks.length).trim()
  return marks.startsWith('`') && language.includes('`') ? null : { marks, language }
}

function frontMatter(lines: readonly MarkdownLine[]): HiddenRun[] {
  if (lines[0]?.text.trimEnd() !== '---') return []
  const last = lines.findIndex((line, index) => index > 0 && /^(?:---|\.\.\.)$/.test(line.text.trimEnd()))
  const inside = lines.slice(1, Math.max(last, 1))
  const isYaml = inside.some((line) => /^["'\w-]+\s?:/.test(line.text)) && !inside.some((line) => line.box)
  return isYaml ? [{ kind: 'front-matter', first: 0, last, leftOpen: false }] : []
}

/** Whether a task list plainly goes on here, although a fence is open. */
function resumesProse(lines: readonly MarkdownLine[], index: number, opening: number): boolean {
  const line = lines[index]
  const above = lines[index - 1]
  if (line?.box) return index > opening + 1 && !above?.box
  return (line?.level ?? 0) >= 2 && above?.kind === 'blank'
}

class RunFinder {
  readonly runs: HiddenRun[]
  #hasCommentEnds = true
  #linesSearched = 0

  /** `distrusted` is the index of a fence to take as left open, whatever follows it. */
  constructor(
    private readonly lines: readonly MarkdownLine[],
    private readonly distrusted = -1,
  ) {
    this.runs = frontMatter(lines)
    for (let index = (this.runs[0]?.last ?? -1) + 1; index < lines.length; index++) {
      const run = this.#fenceAt(index) ?? this.#commentAt(index)
      if (!run) continue
      this.runs.push(run)
      index = run.last
    }
  }

  #commentAt(first: number): HiddenRun | null {
    const opening = this.lines[first]
    if (opening?.kind !== 'text' || !opening.content.startsWith('<!--') || !this.#hasCommentEnds) return null
    for (let last = first; last < this.lines.length; last++) {
      if (this.lines[last]?.text.includes('-->')) return { kind: 'comment', first, last, leftOpen: false }
    }
    this.#hasCommentEnds = false
    return null
  }

  #fenceAt(first: number): HiddenRun | null {
    const opening = fenceMark(this.lines[first])
    if (!opening) return null
    const closing = first === this.distrusted ? -1 : this.#closingOf(first, opening)
    if (closing >= 0) return { kind: 'fence', first, last: closing, leftOpen: false }
    let end = first + 1
    while (end < this.lines.length && !resumesProse(this.lines, end, first) && !fenceMark(this.lines[end])) end++
    while (this.lines[end - 1]?.kind === 'blank') end--
    return { kind: 'fence', first, last: end - 1, leftOpen: true }
  }

  /** A fence quoted inside another, with marks of the same length, is taken as its writer meant it. */
  #closingOf(first: number, { marks }: FenceMark): number {
    const indent = this.lines[first]?.indent ?? 0
    let depth = 0
    for (let index = first + 1, line = this.lines[index]; line; line = this.lines[++index]) {
      if (this.#linesSearched++ > MOST_PASSES * this.lines.length) break
      if (indent > 1 && line.indent === 0 && (line.box || line.level >= 2)) break
      const mark = line.bullet || line.indent > indent + 5 ? null : fenceMark(line)
      if (!mark?.marks.startsWith(marks)) continue
      if (mark.language) depth++
      else if (depth-- === 0) return index
    }
    return -1
  }
}

/**
 * Finds fences, comments and front matter. Where CommonMark lets a fence that was left open swallow the rest of the
 * file, this ends it at the next heading or checkbox.
 */
export function findHiddenRuns(lines: readonly MarkdownLine[]): HiddenRun[] {
  const { runs } = new RunFinder(lines)
  const isBlank = (index: number) => (lines[index]?.kind ?? 'blank') === 'blank'
  // After a fence that was left open, bare marks pair up wrongly: it ends at an opening mark, and a closing one is left.
  const stray = runs.findLast(
    ({ leftOpen, first }) => leftOpen && !fenceMark(lines[first])?.language && isBlank(first + 1),
  )
  const culprit = runs.find(
    ({ kind, first, last, leftOpen }) =>
      kind === 'fence' &&
      !leftOpen &&
      first < (stray?.first ?? 0) &&
      !isBlank(last + 1) &&
      !lines[last + 1]?.box &&
      lines.slice(first, last).some((_, offset) => resumesProse(lines, first + offset, first)),
  )
  return culprit ? new RunFinder(lines, culprit.first).runs : runs
}
