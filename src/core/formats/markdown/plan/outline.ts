import type { Passage } from '../../../model/source'
import type { Section } from '../../../model/spec'
import { type MarkdownLine, scan } from '../scan'

export interface Heading extends Section {
  parent: Heading | null
}

/** A design document line by line: source trees and file lists are laid out by line, not by Markdown's blocks. */
export interface Outline {
  file: string
  lines: MarkdownLine[]
  headings: Heading[]
  /** The innermost heading over each line, by the line's index. */
  headingAt: (Heading | null)[]
}

const BOLD_DEPTH = 7

/** No pattern is tried on more of a line than this, which keeps reading linear. */
const LONGEST_LINE = 2000

/** Without bold marks, link targets, emoji and repeated spaces. Inline code stays. */
export function plain(markdown: string): string {
  return markdown
    .slice(0, LONGEST_LINE)
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/(`[^`]*`)|\*\*|<!--.*?-->|(?![↔©®™])\p{Extended_Pictographic}|\ufe0f|[✓✗]/gu, '$1')
    .replace(/\s+/g, ' ')
    .trim()
}

/** A heading's words without `2.1`, `Entity 3 —` and the like. */
export function unnumbered(title: string): string {
  return title.replace(/^(?:\d+(?:\.\d+)*[.)、]?\s+|[\p{L}]{1,10}[ -]?\d[\d.]*[a-z]?\s*[:：—–]\s*)/u, '')
}

/** Some plans use a line of bold words for a heading, with their phases one step further down. */
function depthOf({ kind, level, indent, content }: MarkdownLine): number {
  if (kind === 'heading') return level
  if (kind !== 'text' || indent > 0 || !/^\*\*[^*]+\*\*[:：]?$/.test(content)) return 0
  return /^\*\*phase/i.test(content) ? BOLD_DEPTH + 1 : BOLD_DEPTH
}

export function isBold(heading: Heading): boolean {
  return heading.depth >= BOLD_DEPTH
}

export function passageOf({ file, lines }: Pick<Outline, 'file' | 'lines'>, line: number, endLine: number): Passage {
  const shown = lines.slice(line - 1, endLine).filter(({ kind }) => kind !== 'comment')
  return { file, line, endLine, text: shown.map(({ text }) => text).join('\n') }
}

export function readOutline(file: string, text: string): Outline {
  const lines = scan(text)
  const headings: Heading[] = []
  let open: Heading | null = null
  const closeFrom = (depth: number, endLine: number) => {
    for (; open && open.depth >= depth; open = open.parent) {
      Object.assign(open, { endLine, text: passageOf({ file, lines }, open.line + 1, endLine).text.trim() })
    }
  }
  const headingAt = lines.map((line) => {
    line.content = line.content.slice(0, LONGEST_LINE)
    const depth = depthOf(line)
    if (depth > 0) {
      closeFrom(depth, line.number - 1)
      const title = plain(line.content).replace(/[:：]$/, '')
      open = { file, line: line.number, endLine: line.number, text: '', title, depth, parent: open }
      headings.push(open)
    }
    return open
  })
  closeFrom(0, lines.length)
  return { file, lines, headings, headingAt }
}

/** The heading and those above it, innermost first. The document's title is left out. */
export function trailOf(heading: Heading | null | undefined): Heading[] {
  const trail: Heading[] = []
  for (let at = heading; at && at.depth > 1; at = at.parent) trail.push(at)
  return trail
}

export function isUnder(heading: Heading | null | undefined, title: RegExp): boolean {
  return trailOf(heading).some((above) => title.test(above.title))
}

export function sectionOf({ parent, ...section }: Heading): Section {
  return section
}

export interface Fence {
  language: string
  /** Without the two marks. */
  lines: MarkdownLine[]
}

export function fencesOf({ lines }: Outline): Fence[] {
  const fences: Fence[] = []
  let mark = ''
  for (const line of lines) {
    if (line.kind !== 'fence') mark = ''
    else if (!mark) {
      const [, opening = '```', language = ''] = /(`{3,}|~{3,})\s*(\w*)/.exec(line.content) ?? []
      mark = opening
      fences.push({ language: language.toLowerCase(), lines: [] })
    } else if (line.content.startsWith(mark) && /^[`~]+$/.test(line.content)) mark = ''
    else fences.at(-1)?.lines.push(line)
  }
  return fences
}
