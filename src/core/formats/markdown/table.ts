import type { MarkdownLine } from './scan'

/** A cell's text without its padding, and where that lies in the file. */
export interface Cell {
  text: string
  start: number
  end: number
}

export function cellsOf({ content, contentStart }: MarkdownLine): Cell[] {
  const cells: Cell[] = []
  let from = content.startsWith('|') ? 1 : 0
  for (let at = from; at <= content.length; at++) {
    if (content[at] === '\\' && at + 1 < content.length) at++
    else if (content[at] === '|' || (at === content.length && from < at)) {
      const padded = content.slice(from, at)
      const text = padded.trim()
      const start = contentStart + from + (text ? padded.indexOf(text) : Math.min(padded.length, 1))
      cells.push({ text, start, end: start + text.length })
      from = at + 1
    }
  }
  return cells
}
