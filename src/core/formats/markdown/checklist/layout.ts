import { isHidden, itemEnd, type MarkdownLine, scan } from '../scan'
import { findTags, type Span } from './tags'

/** Where the parts of one checkbox row stand in the file. */
export interface Row {
  first: MarkdownLine
  box: Span
  id: string
  /** The ID with its decoration: `**CHK001** - `. */
  lead: string
  question: Span
  tags: Span | null
  /** The last line of the wording, which may wrap. */
  wordingEnd: MarkdownLine
  note: MarkdownLine[]
  /** The last line of the row with all that is nested in it. */
  last: MarkdownLine
}

/** A heading with the rows under it. Rows above the first heading form a group that has none. */
export interface Group {
  heading: MarkdownLine | null
  first: MarkdownLine
  last: MarkdownLine
  rows: Row[]
}

export interface Layout {
  lines: MarkdownLine[]
  title: string
  groups: Group[]
}

const LEAD =
  /^(\*\*|__|`|\[)?(CHK[-_]?\d+[a-z]?|[A-Z]{2,6}-?\d{2,4}[a-z]?(?=[*_`\]:]|\s[-–—]))[:：.]?(?:\*\*|__|`|\])?\s*(?:[-–—:：.]\s*)?/
const MAX_NESTING = 200

export const endOf = (line: MarkdownLine) => line.start + line.text.length

function readRow(text: string, lines: readonly MarkdownLine[], first: MarkdownLine, boxStart: number): Row {
  const lastIndex = first.indent > MAX_NESTING ? first.number - 1 : itemEnd(lines, first.number - 1)
  const own: MarkdownLine[] = []
  for (let at = first.number, line = lines[at]; line && at <= lastIndex && !line.box; line = lines[++at]) own.push(line)
  const noteStart = own.findIndex(
    (line) => line.kind !== 'text' || /^(?:>|[*_]{0,2}Notes?[*_]{0,2}:)/.test(line.content),
  )
  const wordingEnd = (noteStart < 0 ? own.at(-1) : own[noteStart - 1]) ?? first
  const below = noteStart < 0 ? [] : own.slice(noteStart)
  const isShown = (line: MarkdownLine) => line.kind !== 'blank' && !isHidden(line)

  const [lead = '', , id = ''] = LEAD.exec(first.content) ?? []
  const start = first.contentStart + lead.length
  const wording = text.slice(start, endOf(wordingEnd))
  const tags = findTags(wording)
  return {
    first,
    box: { start: boxStart, end: boxStart + 1 },
    id,
    lead,
    question: { start, end: start + wording.slice(0, tags?.start).trimEnd().length },
    tags: tags && { start: start + tags.start, end: start + tags.end },
    wordingEnd,
    note: below.slice(Math.max(0, below.findIndex(isShown)), below.findLastIndex(isShown) + 1),
    last: lines[lastIndex] ?? first,
  }
}

/** A rule after the last row starts the file's footer, which stays put when the group moves. */
function closeGroup(group: Group, lines: readonly MarkdownLine[]): void {
  group.last = group.rows.reduce((last, row) => (row.last.number > last.number ? row.last : last), group.first)
  for (let at = group.last.number, line = lines[at]; line && line.kind !== 'heading'; line = lines[++at]) {
    const isUnderline = group.last === group.heading && at === group.last.number && !group.last.text.includes('#')
    if (line.kind === 'rule' && !line.content.includes('|') && !isUnderline) break
    if (line.kind !== 'blank') group.last = line
  }
}

/** A heading over prose or over subheadings is no category, but a bare one is: that is how a new one starts. */
function isCategory({ heading, last, rows }: Group, next: Group | undefined): boolean {
  if (rows.length > 0) return true
  return heading !== null && last === heading && (next?.heading?.level ?? 0) <= heading.level
}

export function readLayout(text: string): Layout {
  const lines = scan(text)
  const titleLine = lines.find((line) => line.kind === 'heading' || line.box)
  const hasTitle = titleLine?.level === 1
  const groups: Group[] = []
  for (const line of lines) {
    if (line.kind === 'heading' && !(hasTitle && line === titleLine)) {
      groups.push({ heading: line, first: line, last: line, rows: [] })
    } else if (line.box) {
      if (groups.length === 0) groups.push({ heading: null, first: line, last: line, rows: [] })
      groups.at(-1)?.rows.push(readRow(text, lines, line, line.box.start))
    }
  }
  for (const group of groups) closeGroup(group, lines)
  return {
    lines,
    title: hasTitle ? titleLine.content : '',
    groups: groups.filter((group, index) => isCategory(group, groups[index + 1])),
  }
}
