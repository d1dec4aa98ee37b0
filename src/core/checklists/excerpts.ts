import type { Files } from '../files/files'
import type { Passage } from '../model/source'
import { type Line, splitLines } from '../text/lines'

/** A run of a document's lines, in which the cited ones are marked. */
export interface Excerpt {
  file: string
  lines: { number: number; text: string; isCited: boolean }[]
}

const CONTEXT_LINES = 3
const MAX_CITED_LINES = 200
const QUOTE = /["“「]([^"“”「」]{2,400})["”」]/g

const letters = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

/** The phrases that a question puts in quotation marks. */
export function quotesIn(question: string): string[] {
  return [...question.matchAll(QUOTE)].map(([, quote = '']) => quote.replaceAll('…', '').trim())
}

/** Of a whole section, only the lines that the question quotes, if it quotes any at length. */
function citedLines({ line, endLine }: Passage, lines: Line[], quotes: string[]): Line[] {
  const whole = lines.slice(line - 1, endLine)
  const quoted = whole.filter(({ text }) => quotes.some((quote) => letters(text).includes(quote)))
  return (whole.length > 5 && quoted.length > 0 ? quoted : whole).slice(0, MAX_CITED_LINES)
}

export function excerptsOf(files: Files, passages: readonly Passage[], question: string): Excerpt[] {
  const quotes = quotesIn(question)
    .map((quote) => letters(quote).slice(0, 40))
    .filter((quote) => quote.length >= 12)
  return [...new Set(passages.map(({ file }) => file))].flatMap((file) => {
    const lines = splitLines(files.read(file) ?? '')
    const cited = new Set(
      passages.flatMap((passage) => (passage.file === file ? citedLines(passage, lines, quotes) : [])),
    )
    const shown = new Set(
      [...cited].flatMap(({ number }) => lines.slice(Math.max(0, number - 1 - CONTEXT_LINES), number + CONTEXT_LINES)),
    )
    const excerpts: Excerpt[] = []
    for (const line of [...shown].sort((a, b) => a.number - b.number)) {
      if (excerpts.at(-1)?.lines.at(-1)?.number !== line.number - 1) excerpts.push({ file, lines: [] })
      excerpts.at(-1)?.lines.push({ number: line.number, text: line.text, isCited: cited.has(line) })
    }
    return excerpts
  })
}
