import { type MarkdownLine, scan } from '../../markdown/scan'
import { withOldColumns } from './keep-columns'

/** The lines of prose and lists that an index is made of. */
const DERIVED_LINE =
  /^(?:# |> \*\*Total tasks:|### Wave \d+$|No FASE waits for another\.$|The least that can be shipped is |- (?:FASE-\d+: .* \(\d+ tasks\)$|\S+ depends on (?:FASE|TASK)-[\w, -]+$|\*\*FASE-\d+\*\*: ))/
const TASK_ROW = /^\|\s*TASK-F\d+-\d+\s*\|.*\|\s*\[.\]\s*\|/

/** Sections by their headings, with the lines above the first under `''`. A FASE's is known by its number. */
function sectionsOf(text: string): Map<string, MarkdownLine[]> {
  let open: MarkdownLine[] = []
  const sections = new Map([['', open]])
  for (const line of scan(text)) {
    if (line.kind === 'heading' && line.level === 2) {
      const key = (/^FASE-\d+(?=:)/i.exec(line.content)?.[0] ?? line.content).toLowerCase()
      open = sections.get(key) ?? []
      sections.set(key, open)
    }
    open.push(line)
  }
  return sections
}

const textOf = (lines: readonly MarkdownLine[]) =>
  lines
    .map(({ text }) => text)
    .join('\n')
    .trim()

/** The old section's first table or graph, where the fresh one has such a thing. */
function replacedIn(old: readonly MarkdownLine[], fresh: readonly MarkdownLine[]): MarkdownLine[] {
  const kind = fresh.find((line) => line.kind === 'table-row' || line.kind === 'fence')?.kind
  const start = old.findIndex((line) => line.kind === kind)
  const after = old.findIndex((line, index) => index > start && line.kind !== kind && line.kind !== 'rule')
  return start < 0 ? [] : old.slice(start, after < 0 ? undefined : after)
}

/** What people wrote in a section that is made anew: all but its heading, its first table or graph, and derived lines. */
function notesIn(old: readonly MarkdownLine[], fresh: readonly MarkdownLine[]): string {
  const replaced = new Set(replacedIn(old, fresh))
  const isDerived = (line: MarkdownLine) =>
    line.kind !== 'fence' && ((line.kind === 'heading' && line.level === 2) || DERIVED_LINE.test(line.text))
  return textOf(old.filter((line) => !replaced.has(line) && !isDerived(line))).replace(/\n{3,}/g, '\n\n')
}

/** A fresh index with the old one's added columns, its notes at the end of their sections, and its other sections last. */
export function keepNotes(old: string | null, fresh: string): string {
  const [before, sections] = [sectionsOf(old ?? ''), sectionsOf(fresh)]
  const renewed = [...sections].flatMap(([key, lines]) => {
    const section = before.get(key) ?? []
    return [withOldColumns(lines, replacedIn(section, lines)).join('\n').trim(), notesIn(section, lines)]
  })
  const others = [...before]
    .filter(([key]) => !sections.has(key))
    .map(([, lines]) => {
      // The fresh index lists every task, and a second list would go stale.
      const list = lines.filter(({ text }) => TASK_ROW.test(text))
      const notes = notesIn(lines, list)
      return list.length === 0 ? textOf(lines) : notes && `${lines[0]?.text}\n\n${notes}`
    })
  return `${[...renewed, ...others].filter(Boolean).join('\n\n')}\n`
}
