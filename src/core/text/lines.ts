export interface Line {
  /** Counted from 1. */
  number: number
  /** Without the line end. */
  text: string
  start: number
  /** The offset of the next line: past the line end, if there is one. */
  next: number
}

/** Splits at LF, CRLF and a lone CR. A final line end starts no further line. */
export function splitLines(text: string): Line[] {
  const lines: Line[] = []
  const lineEnd = /\r\n|\n|\r/g
  for (let start = 0; start < text.length; ) {
    const match = lineEnd.exec(text)
    const next = match ? lineEnd.lastIndex : text.length
    lines.push({ number: lines.length + 1, text: text.slice(start, match?.index), start, next })
    start = next
  }
  return lines
}

/** The line end for text inserted at `offset`: that of the line there, since files may mix them. */
export function lineEndAt(text: string, offset = 0): string {
  const lineEnd = /\r\n|\n|\r/g
  lineEnd.lastIndex = text[offset] === '\n' && text[offset - 1] === '\r' ? offset - 1 : offset
  return lineEnd.exec(text)?.[0] ?? /\r\n|\n|\r/.exec(text)?.[0] ?? '\n'
}

/** The number of the line that holds `offset`. */
export function lineAt(lines: readonly Line[], offset: number): number {
  let low = 0
  let high = lines.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if ((lines[middle]?.start ?? 0) <= offset) low = middle
    else high = middle - 1
  }
  return low + 1
}
