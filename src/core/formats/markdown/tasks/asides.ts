import { itemEnd, type MarkdownLine } from '../scan'
import type { Entry } from './types'

const LEGEND =
  /^[^\p{L}]{0,8}(?:(?:task |status )?(?:legend|format\**\s?[:：]|notation)|key\W*$|leyenda|legenda|图例)/iu
const CHECKS = /^(?!.*\d).*(?:checklist|acceptance|criteria|definition of done|quality gate|验收标准)/i
const EXAMPLES = /^parallel (?:execution )?example/i

/** The items of each list that stands right under a heading or label such as `Legend`. */
function legendItems(lines: readonly MarkdownLine[]): Set<MarkdownLine> {
  let isInLegend = false
  return new Set(
    lines.filter((line, index) => {
      const endsList = line.kind === 'blank' ? lines[index - 1]?.kind === 'item' : line.kind !== 'item'
      if (endsList) isInLegend = (line.level > 1 || /[:：*]$/.test(line.content)) && LEGEND.test(line.content)
      return isInLegend && line.kind === 'item'
    }),
  )
}

function orAll<T>(some: T[], all: T[]): T[] {
  return some.length > 0 ? some : all
}

/** The outermost checkboxes of a list with no IDs, less a legend and any checklist beside the work. */
export function workWithoutIds(lines: readonly MarkdownLine[]): MarkdownLine[] {
  const legend = legendItems(lines)
  const all: MarkdownLine[] = []
  const work: MarkdownLine[] = []
  let isChecklist = false
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    if (line.level) isChecklist = line.level > 1 && CHECKS.test(line.content)
    if (!line.box || legend.has(line)) continue
    all.push(line)
    if (!isChecklist) work.push(line)
    at = itemEnd(lines, at)
  }
  return orAll(work, all)
}

/** Leaves out a legend's rows, and checkboxes that only name a task: in an example, or among another task's checks. */
export function withoutMentions(lines: readonly MarkdownLine[], entries: Entry[]): Entry[] {
  const byLine = new Map(entries.map((entry) => [entry.line, entry]))
  const inside = new Set<Entry>()
  let heading: MarkdownLine | undefined
  let outerEnd = -1
  lines.forEach((line, index) => {
    if (line.level || line.kind === 'rule') heading = line
    const entry = line.box ? byLine.get(line) : undefined
    if (!entry) return
    const isUnderAnother = heading && (byLine.get(heading)?.id ?? entry.id) !== entry.id
    if (index <= outerEnd || isUnderAnother || EXAMPLES.test(heading?.content ?? '')) inside.add(entry)
    else outerEnd = itemEnd(lines, index)
  })
  const legend = legendItems(lines)
  const ids = new Set(entries.flatMap((entry) => (inside.has(entry) || legend.has(entry.line) ? [] : entry.id)))
  return orAll(
    entries.filter((entry) => !legend.has(entry.line) && !(inside.has(entry) && ids.has(entry.id))),
    entries,
  )
}
