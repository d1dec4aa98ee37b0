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

// Longer marks count as this long, which bounds the searches for a closing mark that can fail.
const LONGEST_MARK = 8

function fenceMark(line: MarkdownLine | undefined): FenceMark | null {
  if (!line || line.box || line.level) return null
  const marks = /^(?:`{3,}|~{3,})/.exec(line.content)?.[0]
  if (!marks) return null
  const language = line.content.slice(marks.length).trim()
  return marks.startsWith('`') && language.includes('`') ? null : { marks: marks.slice(0, LONGEST_MARK), language }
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
  /** Marks for which the rest of the file has no closing mark. */
  readonly #neverClosed = new Set<string>()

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
    if (opening?.kind !== 'text' || !opening.content.startsWith('<!--') || this.#neverClosed.has('<!--')) return null
    for (let last = first; last < this.lines.length; last++) {
      if (this.lines[last]?.text.includes('-->')) return { kind: 'comment', first, last, leftOpen: false }
    }
    this.#neverClosed.add('<!--')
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

  #closingOf(first: number, { marks, language }: FenceMark): number {
    if (this.#neverClosed.has(marks)) return -1
    const indent = this.lines[first]?.indent ?? 0
    const mayQuoteFences = /^(?:md|markdown|mdx)\b/i.test(language)
    let depth = 0
    for (let index = first + 1, line = this.lines[index]; line; line = this.lines[++index]) {
      if (indent > 1 && line.indent === 0 && (line.box || line.level >= 2)) return -1
      const mark = line.bullet || line.indent > indent + 5 ? null : fenceMark(line)
      if (!mark?.marks.startsWith(marks)) continue
      if (!mark.language && depth-- === 0) return index
      if (mark.language && !mayQuoteFences) return -1
      if (mark.language) depth++
    }
    if (depth === 0 || this.#neverClosed.has(`${marks} quoting`)) this.#neverClosed.add(marks)
    else this.#neverClosed.add(`${marks} quoting`)
    return -1
  }
}

/**
 * Finds fences, comments and front matter. Where CommonMark lets a fence that was left open swallow the rest of the
 * file, this ends it at the next heading or checkbox.
 */
export function findHiddenRuns(lines: readonly MarkdownLine[]): HiddenRun[] {
  const { runs } = new RunFinder(lines)
  const stray = runs.findLast((run) => run.leftOpen && !fenceMark(lines[run.first])?.language)
  if (!stray) return runs
  // A bare mark left over may be the last of a row of marks that paired up wrongly after an earlier omission.
  const culprit = runs.find(({ kind, first, last, leftOpen }) => {
    if (kind !== 'fence' || leftOpen || first > stray.first) return false
    if (/^(?:md|markdown)/i.test(fenceMark(lines[first])?.language ?? '')) return false
    return lines.slice(first, last).some((_, offset) => resumesProse(lines, first + offset, first))
  })
  return culprit ? new RunFinder(lines, culprit.first).runs : runs
}
