import type { Splice } from '../../../../model/edit'
import { nextId } from '../../../../model/ids'
import { escapeTitle } from '../escape'
import { contentEnd } from '../fields'
import { splitHeading } from '../sections'
import type { Section, TaskFile } from '../types'
import { isSpacing } from './placement'
import { insertLines, replace } from './splices'

type Heading = ReturnType<typeof splitHeading>

function joinHeading({ lead, label, separator, title, closer }: Heading): string {
  const joint =
    label && !/[\s：]$/.test(separator) ? `${separator.includes(':') ? separator : `${separator}:`} ` : separator
  return lead + label + joint + escapeTitle(title, 'none') + closer
}

/** The heading of a new phase: numbered like the others, with the highest number plus one unless one was typed. */
export function newHeading({ sections }: TaskFile, typed: string): string {
  const model = sections.findLast(({ label }) => label)
  const given = splitHeading(typed)
  if (given.label) return joinHeading(given)
  if (!model && sections.filter(({ heading }) => heading).length > 1) return escapeTitle(typed, 'none')
  const style = splitHeading(model?.heading?.content ?? 'Phase 1: ')
  const labels = sections.map(({ label }) => label)
  const lead = style.lead.replace(/\p{Extended_Pictographic}\uFE0F?\s*/gu, '')
  return joinHeading({ ...style, lead, label: nextId(labels, String(sections.length + 1)), title: typed })
}

export function addSection(list: TaskFile, title: string, after = list.sections.at(-1)): Splice {
  const { lines, sections } = list
  const end = after?.last ?? lines.length - 1
  let last = end
  while (isSpacing(lines[last]) && !(lines[last - 1]?.level && !lines[last - 1]?.text.includes('#'))) last--
  const level = (after?.heading ?? sections.find(({ heading }) => heading)?.heading)?.level ?? 2
  const isRuled = sections.some((section) =>
    lines.slice(section.last - 1, section.last + 1).some(({ content }) => content === '---'),
  )
  const above = last < 0 ? [] : isRuled ? ['', '---', ''] : ['']
  const below = last === end && lines[end + 1] ? [''] : []
  return insertLines(list, last, [...above, `${'#'.repeat(level)} ${newHeading(list, title)}`, ...below])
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
