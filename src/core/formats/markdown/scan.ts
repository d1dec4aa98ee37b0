import { type Line, splitLines } from '../../text/lines'
import { findHiddenRuns } from './hidden-runs'

export type LineKind =
  | 'blank'
  | 'text'
  | 'heading'
  | 'item'
  | 'table-row'
  /** `---`, a heading's underline, or the line under a table's header. */
  | 'rule'
  /** A code fence, its two marks included. */
  | 'fence'
  | 'comment'
  | 'front-matter'

export interface MarkdownLine extends Line {
  kind: LineKind
  /** In columns, with tab stops of four. */
  indent: number
  /** The line without its indentation, heading marks, bullet, box and trailing space. */
  content: string
  /** Where `content` starts, as an offset in the file. */
  contentStart: number
  /** Of a heading; 0 for other lines. */
  level: number
  /** Of an item, as written: `-`, `*`, `+`, `1.`. Empty for other lines. */
  bullet: string
  /** The character between a checkbox's brackets, and its offset in the file. */
  box: { mark: string; start: number } | null
  /** Set on the opening mark of a fence that nothing closes. */
  leftOpen: boolean
}

const HEADING = /^(#{1,6})(?:\s+|$)/
const BULLET = /^([-*+]|\d{1,9}[.)])(?:\s+|$)/
const BOX = /^\[([\sxX~/!-])\](?!\()\s*/

function widthOf(space: string): number {
  let width = 0
  for (const character of space) width += character === '\t' ? 4 - (width % 4) : 1
  return width
}

function skip(line: MarkdownLine, length: number): void {
  line.content = line.content.slice(length)
  line.contentStart += length
}

function isRule(content: string): boolean {
  return /^[-*_=][-*_=\s]*$/.test(content) && /^(?:-{3,}|\*{3,}|_{3,}|={3,})$/.test(content.replace(/\s/g, ''))
}

function withoutClosingMarks(heading: string): string {
  let end = heading.length
  while (heading[end - 1] === '#') end--
  return /\s/.test(heading[end - 1] ?? ' ') ? heading.slice(0, end).trimEnd() : heading
}

/** What a line is when seen alone. */
function classify({ number, text, start, next }: Line): MarkdownLine {
  const space = text.length - text.trimStart().length
  const content = text.trim()
  const line: MarkdownLine = {
    number,
    text,
    start,
    next,
    kind: content ? 'text' : 'blank',
    indent: space && widthOf(text.slice(0, space)),
    content,
    contentStart: start + space,
    level: 0,
    bullet: '',
    box: null,
    leftOpen: false,
  }
  const heading = HEADING.exec(content)
  const bullet = BULLET.exec(content)
  if (isRule(content)) line.kind = 'rule'
  else if (heading) {
    line.kind = 'heading'
    line.level = heading[1]?.length ?? 0
    skip(line, heading[0].length)
    line.content = withoutClosingMarks(line.content)
  } else if (bullet) {
    line.kind = 'item'
    line.bullet = bullet[1] ?? ''
    skip(line, bullet[0].length)
    const box = BOX.exec(line.content)
    if (box) {
      line.box = { mark: box[1] ?? ' ', start: line.contentStart + 1 }
      skip(line, box[0].length)
    }
  } else if (content.startsWith('|')) line.kind = 'table-row'
  return line
}

/** Agents often put `---` right under a sentence or a field and mean a rule, so only a bare title is underlined. */
function isUnderlined(line: MarkdownLine, above: MarkdownLine | undefined, below: MarkdownLine): boolean {
  return (
    line.kind === 'text' &&
    line.indent === 0 &&
    (!above || above.kind === 'blank' || above.kind === 'front-matter') &&
    /^(?:-+|=+)$/.test(below.content) &&
    !/^[*_><]|[.。:]$/.test(line.content)
  )
}

function markTablesAndUnderlines(lines: readonly MarkdownLine[]): void {
  let inTable = false
  lines.forEach((line, index) => {
    const above = lines[index - 1]
    const hasCells = (line.kind === 'text' || line.kind === 'table-row') && line.content.includes('|')
    if (hasCells && !inTable && above?.content.includes('|') && /^[|:\s]*-[-|:\s]*$/.test(line.content)) {
      line.kind = 'rule'
      if (above.kind === 'text') above.kind = 'table-row'
      inTable = true
    } else if (hasCells && inTable) line.kind = 'table-row'
    else inTable = false
    if (line.kind === 'rule' && above && isUnderlined(above, lines[index - 2], line)) {
      above.kind = 'heading'
      above.level = line.content.startsWith('=') ? 1 : 2
    }
  })
}

/** Marks every line of a Markdown file, in linear time. `lines[n - 1]` is line `n`. */
export function scan(text: string): MarkdownLine[] {
  const lines = splitLines(text).map(classify)
  for (const { kind, first, last, leftOpen } of findHiddenRuns(lines)) {
    lines.slice(first, last + 1).forEach((line, index) => {
      line.kind = kind
      line.content = line.text.trim()
      line.contentStart = line.start + line.text.length - line.text.trimStart().length
      line.level = 0
      line.bullet = ''
      line.box = null
      line.leftOpen = leftOpen && index === 0
    })
  }
  markTablesAndUnderlines(lines)
  return lines
}

/** Code, comments and front matter, where nothing is a task or a heading. */
export function isHidden({ kind }: MarkdownLine): boolean {
  return kind === 'fence' || kind === 'comment' || kind === 'front-matter'
}

export function isTicked({ box }: MarkdownLine): boolean {
  return box?.mark === 'x' || box?.mark === 'X'
}

/** Whether text goes on from the line above without being indented. A bold label or a mistyped box starts anew. */
export function canWrap({ kind, content }: MarkdownLine): boolean {
  return kind === 'text' && !/^(?:[*_]{2}|[><]|[-*+•–—]?\s?(?:\[.{0,3}\]\s|[☐☑☒]))/.test(content)
}

/**
 * The index of the last line that belongs to the item at `index`: what is indented under it, and wrapped text right
 * below. Blank lines at the end are left out, and so is all past the index `limit`.
 */
export function itemEnd(lines: readonly MarkdownLine[], index: number, limit = lines.length): number {
  const indent = lines[index]?.indent ?? 0
  let last = index
  for (let at = index + 1, line = lines[at]; line && at <= limit; line = lines[++at]) {
    if (line.kind === 'blank') continue
    const above = lines[at - 1]
    const follows = last === at - 1
    const wraps = follows && canWrap(line) && !(above && isHidden(above))
    const staysHidden = follows && isHidden(line) && above?.kind === line.kind && last > index
    if (line.indent <= indent && !wraps && !staysHidden) break
    last = at
  }
  return last
}

export function contentEnd(line: MarkdownLine | undefined): number {
  return line ? line.contentStart + line.content.length : 0
}
