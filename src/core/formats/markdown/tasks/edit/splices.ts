import type { Splice } from '../../../../model/edit'
import { lineEndAt } from '../../../../text/lines'
import type { Block, Page, Span } from '../types'

export function replace({ file }: Page, { start, end }: Span, text: string): Splice {
  return { file, start, end, text }
}

/** The line end that lines put below the one at `index` should have. */
export function lineEndOf({ text, lines }: Page, index: number): string {
  return lineEndAt(text, lines[index]?.start)
}

function isEnded({ lines }: Page, index: number): boolean {
  const line = lines[index]
  return !line || line.next > line.start + line.text.length
}

/**
 * Puts lines below the one at `index`, or at the top for -1. A line that brings no line end gets its neighbour's,
 * and a file with no final line end stays so.
 */
export function insertLines(page: Page, index: number, lines: readonly string[]): Splice {
  const lineEnd = lineEndOf(page, index)
  const text = lines.map((line) => (/[\r\n]/.test(line.slice(-1)) ? line : line + lineEnd)).join('')
  const at = page.lines[index]?.next ?? 0
  const span = { start: at, end: at }
  return replace(page, span, isEnded(page, index) ? text : lineEnd + text.slice(0, text.endsWith('\r\n') ? -2 : -1))
}

export function removeLines(page: Page, { first, last }: Block): Splice {
  const above = page.lines[first - 1]
  const start = above && !isEnded(page, last) ? above.start + above.text.length : (above?.next ?? 0)
  return replace(page, { start, end: page.lines[last]?.next ?? start }, '')
}

/** Each with its own line end. */
export function linesOf({ text, lines }: Page, { first, last }: Block): string[] {
  return lines.slice(first, last + 1).map(({ start, next }) => text.slice(start, next))
}

export function marginOf(line: string): string {
  return line.slice(0, line.length - line.trimStart().length)
}
