import type { Splice } from '../../../../model/edit'
import { nextId } from '../../../../model/ids'
import { contentEnd } from '../../scan'
import { escapeTitle } from '../escape'
import { splitHeading } from '../sections'
import type { Section, TaskFile } from '../types'
import { lastWritten } from './placement'
import { insertLines, replace } from './splices'

type Heading = ReturnType<typeof splitHeading>

function joinHeading({ lead, label, separator, title, closer }: Heading): string {
  const joint =
    label && !/[\s：]$/.test(separator) ? `${separator.includes(':') ? separator : `${separator}:`} ` : separator
  return lead + label + joint + escapeTitle(title, 'none') + closer
}

/** The heading of a new phase: numbered like the others, with the highest number plus one unless one was typed. */
function newHeading({ sections }: TaskFile, typed: string): string {
  const model = sections.findLast(({ label }) => label)
  const given = splitHeading(typed)
  if (!model && given.label) return joinHeading(given)
  if (!model && sections.filter(({ heading }) => heading).length > 1) return escapeTitle(typed, 'none')
  const style = splitHeading(model?.heading?.content ?? 'Phase 1: ')
  const labels = sections.map(({ label }) => label)
  const lead = style.lead.replace(/\p{Extended_Pictographic}\uFE0F?\s*/gu, '')
  const numbered =
    given.label && given.title ? given : { label: nextId(labels, String(sections.length + 1)), title: typed }
  return joinHeading({ ...style, lead, label: numbered.label, title: numbered.title })
}

export function addSection(list: TaskFile, title: string, after = list.sections.at(-1)): Splice {
  const { lines, sections } = list
  const end = after?.last ?? lines.length - 1
  const last = lastWritten(lines, end)
  const model = after?.heading ?? sections.find(({ heading }) => heading)?.heading
  const marks = model?.text.startsWith('**') ? '' : `${'#'.repeat(model?.level ?? 2)} `
  const isRuled = sections.some(({ last }) =>
    lines.slice(lastWritten(lines, last) + 1, last + 1).some(({ content }) => content),
  )
  const above = last < 0 ? [] : isRuled ? ['', '---', ''] : ['']
  const below = last === end && lines[end + 1] ? [''] : []
  return insertLines(list, last, [...above, marks + newHeading(list, title), ...below])
}

export function renameSection(list: TaskFile, { heading, entries }: Section, typed: string): Splice {
  if (!heading) {
    const first = entries[0]?.table?.first ?? entries[0]?.first ?? 0
    return insertLines(list, first - 1, [`## ${escapeTitle(typed, 'none')}`, ''])
  }
  const parts = splitHeading(heading.content)
  const given = splitHeading(typed)
  const title = given.label && given.label === parts.label && given.title ? given.title : typed
  return replace(list, { start: heading.contentStart, end: contentEnd(heading) }, joinHeading({ ...parts, title }))
}
