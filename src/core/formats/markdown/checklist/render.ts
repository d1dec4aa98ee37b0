import type { NewChecklist } from '../../../model/checklist'
import { lineEndAt } from '../../../text/lines'
import { baseName } from '../../../text/paths'
import type { MarkdownLine } from '../scan'
import { readLayout } from './layout'
import { writeRow } from './rows'

const OWN_TEMPLATE = `# [TITLE]

**Purpose**: [PURPOSE]
**Created**: [DATE]
**Feature**: [LINK]
**Depth**: [DEPTH] | **Audience**: [AUDIENCE]
`

function fill(line: string, checklist: NewChecklist): string {
  const { title, purpose, domain, featureName, date, specFile, depth, audience } = checklist
  const values: [RegExp, string][] = [
    [/^title$/i, title],
    [/type|domain|类型/i, domain.charAt(0).toUpperCase() + domain.slice(1)],
    [/link|spec\.md|链接/i, `[${baseName(specFile)}](../${encodeURI(baseName(specFile))})`],
    [/purpose|description|描述|说明/i, purpose ?? title],
    [/feature|功能/i, featureName],
    [/date|日期/i, date],
    [/depth/i, depth],
    [/audience/i, audience],
  ]
  return line.replace(
    /\[([^[\]]{2,200})\](?!\()/g,
    (placeholder, name: string) => values.find(([pattern]) => pattern.test(name))?.[1] ?? placeholder,
  )
}

/** Keeps the template's own text, fills its placeholders, and puts the items where its samples stand. */
export function renderMarkdownChecklist(checklist: NewChecklist, template: string | null): string {
  const source = template?.trim() ? template : OWN_TEMPLATE
  const { lines, groups } = readLayout(source)
  const samples = groups.flatMap((group) => group.rows)
  const marks = '#'.repeat(Math.max(2, groups[0]?.heading?.level ?? 2))
  const body = checklist.categories.flatMap(({ title, items }) => [
    `${marks} ${title}`,
    '',
    ...items.map(({ id, ...values }) => writeRow(id, values, samples)),
    '',
  ])
  const inSamples = new Set(groups.flatMap(({ first, last }) => lines.slice(first.number - 1, last.number)))
  const keep = (part: MarkdownLine[]) =>
    part.filter((line) => line.kind !== 'comment' && !inSamples.has(line)).map((line) => fill(line.text, checklist))
  const split = (groups[0]?.first.number ?? lines.length + 1) - 1
  const text = [...keep(lines.slice(0, split)), '', ...body, ...keep(lines.slice(split))].join('\n')
  return `${text.replace(/\n{3,}/g, '\n\n').trim()}\n`.replaceAll('\n', lineEndAt(source))
}
