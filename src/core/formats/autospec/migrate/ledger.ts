import { UserError } from '../../../model/errors'
import type { Passage, Source } from '../../../model/source'
import { type MarkdownLine, scan } from '../../markdown/scan'
import { isList, isScalar, type YamlMap, type YamlValue } from '../../yaml/render'

export interface MigrationNote extends Source {
  /** `adjusted` is a value that the schema made change. `unplaced` is text that it has no field for. */
  kind: 'adjusted' | 'unplaced'
  message: string
}

const WORD = /[\p{L}\p{N}]+/gu
/** Names a field or an entry, which in YAML a key or an ID does. */
const LABELS =
  /^[^\p{L}\p{N}]{0,6}\*\*[^*]{1,60}(?:[:：]\*\*|\*\*\s?[:：])|\[(?:P|US-?\d+)\]|\b(?:given|when|then|as an?|i want|so that|spec|depends on|edge cases?)\b/giu
const CAPTION = /^\*\*[^*]{1,80}(?:[:：]\*\*|\*\*[:：])\s*$/

function textsIn(value: YamlValue | undefined): string[] {
  if (value === undefined || isScalar(value)) return [String(value ?? '')]
  return (isList(value) ? value : Object.values(value)).flatMap(textsIn)
}

const wordsOf = (text: string) => text.toLowerCase().match(WORD) ?? []

function linesOf(file: string, text: string): MarkdownLine[] {
  const lines = scan(text)
  const marker = lines.find((line) => line.kind !== 'fence' && line.text.startsWith('<<<<<<< '))
  if (!marker) return lines
  const message = 'The file holds the markers of an unresolved merge conflict. Nothing was written.'
  throw new UserError('invalid', message, { file, line: marker.number })
}

function sectionsOf(lines: MarkdownLine[]) {
  const sections: { heading?: MarkdownLine; body: MarkdownLine[] }[] = [{ body: [] }]
  for (const line of lines) {
    if (line.kind === 'heading') sections.push({ heading: line, body: [] })
    else sections.at(-1)?.body.push(line)
  }
  return sections
}

/** Runs of lines that stand or fall together: a fence, a comment, or else one line. */
function unitsOf(lines: MarkdownLine[]): MarkdownLine[][] {
  const units: MarkdownLine[][] = []
  for (const [index, line] of lines.entries()) {
    const isWhole = line.kind === 'fence' || line.kind === 'comment'
    if (isWhole && lines[index - 1]?.kind === line.kind) units.at(-1)?.push(line)
    else units.push([line])
  }
  return units
}

/**
 * Accounts for every line of the Markdown. A line counts as carried over only if its words are in the entry that was
 * made from it, so what a reader skipped is noticed, kept and reported.
 */
export class Ledger {
  readonly notes: MigrationNote[] = []
  readonly #files = new Map<string, { lines: MarkdownLine[]; carried: Set<number> }>()

  constructor(private readonly read: (file: string) => string) {}

  /** Returns `entry`, which was made from these lines. */
  take<T extends YamlValue>({ file, line, endLine = line }: Source & Partial<Passage>, entry: T): T {
    const { lines, carried } = this.#file(file)
    const words = new Set(textsIn(entry).flatMap(wordsOf))
    for (const { number, content } of lines.slice(line - 1, endLine)) {
      if (wordsOf(content.replace(LABELS, ' ')).every((word) => words.has(word))) carried.add(number)
    }
    return entry
  }

  note(kind: MigrationNote['kind'], { file, line }: Source, message: string): void {
    this.notes.push({ kind, file, line, message })
  }

  /** What is left of a file, heading by heading. */
  rest(file: string): (Source & { title: string; text: string })[] {
    const { lines, carried } = this.#file(file)
    const isOpen = (line: MarkdownLine) => !carried.has(line.number) && wordsOf(line.text).length > 0
    // These only introduce what follows them, so by themselves they are not left over.
    const isCaption = (line: MarkdownLine) =>
      CAPTION.test(line.text) || (line.kind === 'table-row' && lines[line.number]?.kind === 'rule')
    const isLayout = ({ kind, text }: MarkdownLine) => kind === 'blank' || (kind === 'rule' && text.includes('|'))
    return sectionsOf(lines).flatMap(({ heading, body }, index, all) => {
      const left = unitsOf(body).flatMap((unit) => (unit.some(isOpen) || unit.every(isLayout) ? unit : []))
      const standsAlone = heading && body.every(isLayout) && (all[index + 1]?.heading?.level ?? 0) <= heading.level
      const first = standsAlone && isOpen(heading) ? heading : left.find((line) => isOpen(line) && !isCaption(line))
      const text = left
        .map((line) => line.text.trimEnd())
        .join('\n')
        .replace(/\n{3,}/g, '\n\n')
        .trim()
      return first ? [{ file, line: first.number, title: heading?.content ?? '', text }] : []
    })
  }

  /** The rest of these files as an `other_sections` list, each part of it reported. */
  otherSections(...files: string[]): YamlMap[] | undefined {
    const rest = files.flatMap((file) => this.rest(file))
    for (const section of rest) {
      const name = section.title ? `Text under "${section.title}"` : 'Text before the first heading'
      this.note('unplaced', section, `${name} has no field, and is kept in other_sections.`)
    }
    return unlessEmpty(rest.map(({ title, text }) => ({ title, text })))
  }

  #file(file: string) {
    const known = this.#files.get(file) ?? { lines: linesOf(file, this.read(file)), carried: new Set<number>() }
    this.#files.set(file, known)
    return known
  }
}

export function unlessEmpty<T>(list: T[]): T[] | undefined {
  return list.length > 0 ? list : undefined
}
