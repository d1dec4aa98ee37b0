import { UserError } from '../../../model/errors'
import { lineEndAt } from '../../../text/lines'
import { cut, type Patch } from './edit-items'
import { endOf, type Group, type Layout } from './layout'

function appendBlock(text: string, { groups, lines }: Layout, block: string): Patch {
  const last = groups.at(-1)?.last ?? lines.findLast((line) => line.kind !== 'blank')
  const start = last ? endOf(last) : 0
  const lineEnd = lineEndAt(text, start)
  return { start, end: start, text: last ? lineEnd + lineEnd + block : block + lineEnd }
}

export function addCategory(text: string, layout: Layout, title: string): Patch {
  const level = Math.max(2, layout.groups.at(-1)?.heading?.level ?? 2)
  return appendBlock(text, layout, `${'#'.repeat(level)} ${title}`)
}

export function renameCategory(text: string, { heading, first }: Group, title: string): Patch {
  if (heading) return { start: heading.contentStart, end: heading.contentStart + heading.content.length, text: title }
  return { start: first.start, end: first.start, text: `## ${title}${lineEndAt(text, first.start).repeat(2)}` }
}

export function moveCategory(text: string, layout: Layout, group: Group, before: Group | undefined): Patch[] {
  if (before === group || before === layout.groups[layout.groups.indexOf(group) + 1]) return []
  if (!group.heading || before?.heading === null) {
    throw new UserError('refused', 'Items under no heading stay first. Rename their category to give it a heading.')
  }
  const block = text.slice(group.first.start, endOf(group.last))
  const start = before?.first.start ?? 0
  return [
    before ? { start, end: start, text: block + lineEndAt(text, start).repeat(2) } : appendBlock(text, layout, block),
    cut(layout.lines, group.first, group.last),
  ]
}
