import { scan } from '../../core/formats/markdown/scan'
import { splitLines } from '../../core/text/lines'

interface OutlineEntry {
  line: number
  depth: number
  title: string
}

const MARKS = /[*`]|_(?=\()|(?<=\))_/g
const MAX_DEPTH = 3
const MAX_ENTRIES = 400

export const isMarkdown = (file: string) => /\.(md|markdown)$/i.test(file)

/** Headings, or the top-level keys of YAML. */
export function outlineOf(file: string, text: string): OutlineEntry[] {
  const entries = isMarkdown(file)
    ? scan(text)
        .filter(({ kind, level }) => kind === 'heading' && level <= MAX_DEPTH)
        .map(({ number, level, content }) => ({ line: number, depth: level, title: content.replace(MARKS, '') }))
    : splitLines(text).flatMap(({ number, text }) => {
        const key = /^(\w[\w-]*):/.exec(text)?.[1]
        return key ? [{ line: number, depth: 1, title: key }] : []
      })
  return entries.slice(0, MAX_ENTRIES)
}
