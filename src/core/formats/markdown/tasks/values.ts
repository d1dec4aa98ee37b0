import { REVERT_CLASSES, type TaskValues } from '../../../model/task'
import { isHidden, isTicked } from '../scan'
import { refsIn } from './citations'
import { itemsOf, leadOf, paragraphsOf, reviewItems } from './details'
import { unescapeInline } from './escape'
import type { FieldName } from './field-names'
import { fieldOf } from './fields'
import { listedPaths, pathsIn } from './file-paths'
import { isParallelTag, isStoryTag, ownStoryIn } from './row'
import { statementOf, statusHolder } from './status'
import { reasonOf } from './status-words'
import type { Entry, Field, Page } from './types'

export const NOTHING = /^(?:none|n\/a|[-–—]|)$/i

/** The prose under the row, without code. */
export function detailsOf({ lines }: Page, { rowLast, last }: Entry): string {
  const prose = lines.slice(rowLast + 1, last + 1).filter((line) => !isHidden(line))
  return prose.map((line) => line.content).join('\n')
}

export function saysParallel(value: string): boolean {
  return /^[*`]*(?:\[P\]|(?:P|y|yes|true|sim)\b|s[ií](?!\p{L})|是|可|✅|✓|✔)/iu.test(value)
}

function filesOf(page: Page, entry: Entry): string[] {
  const fields = entry.fields.filter((field) => field.name === 'files')
  if (fields.length > 0) return [...new Set(fields.flatMap((field) => listedPaths(paragraphsOf(page, field))))]
  if (entry.row.files) return listedPaths(entry.row.files.text)
  const onRow = pathsIn(entry.row.title)
  if (onRow.length > 0 || page.dialect.filesAfterBar) return onRow
  return pathsIn(detailsOf(page, entry)).filter((path) => path.includes('/'))
}

function refsOf(page: Page, entry: Entry): string[] {
  const field = fieldOf(entry, 'refs')
  if (!field) return refsIn(`${entry.table ? entry.line.content : entry.row.raw}\n${detailsOf(page, entry)}`)
  const parts = [leadOf(page, field), ...itemsOf(page, field)].flatMap(({ text }) =>
    text.split(/[,，](?![^()]{0,80}\))/),
  )
  return parts.map((part) => part.replaceAll('`', '').trim()).filter((ref) => !NOTHING.test(ref))
}

function readRevert(text: string): TaskValues['revert'] {
  const [head = '', name = ''] = /^[*`]*([a-z]+)[*`]*\s*[|:–—-]?\s*/i.exec(text) ?? []
  const known = REVERT_CLASSES.find((candidate) => candidate === name.toUpperCase())
  return known && { class: known, note: text.slice(head.length) }
}

function withoutCodeMarks(text: string): string {
  return /^`[^`]*`$|^``.*``$/.test(text) ? text.replace(/^`` ?| ?``$|^`|`$/g, '') : text
}

/** The fields that only some tasks have. */
function optionalValues(page: Page, entry: Entry): Partial<TaskValues> {
  const read = <T>(name: FieldName, reader: (page: Page, field: Field) => T) => {
    const field = fieldOf(entry, name)
    return field && reader(page, field)
  }
  const criteria = [read('acceptance', leadOf), ...(read('acceptance', itemsOf) ?? [])]
  const values = {
    description: read('description', paragraphsOf),
    notes: read('notes', paragraphsOf),
    type: read('type', leadOf)?.text,
    commit: withoutCodeMarks(read('commit', leadOf)?.text ?? ''),
    revert: readRevert(read('revert', leadOf)?.text ?? ''),
    acceptance: criteria.flatMap((criterion) => criterion?.text || []),
    review: reviewItems(page, entry).map(({ text, line }) => ({ text, checked: isTicked(line) })),
    blockedReason: unescapeInline(reasonOf(statementOf(statusHolder(entry)))),
  }
  return Object.fromEntries(Object.entries(values).filter(([, value]) => (Array.isArray(value) ? value.length : value)))
}

/** `dependsOn` is left empty: dependencies are read from the whole feature. */
export function valuesOf(page: Page, entry: Entry): TaskValues {
  const tags = [entry, ...entry.twins].flatMap(({ row }) => row.tags)
  const hasDetails = entry.last > entry.rowLast || entry.table || entry.twins.length > 0
  return {
    title: entry.row.title,
    parallel: tags.some(isParallelTag) || saysParallel(fieldOf(entry, 'parallel')?.value ?? ''),
    story: ownStoryIn(tags.find(isStoryTag)?.text ?? fieldOf(entry, 'story')?.value ?? ''),
    files: filesOf(page, entry),
    refs: refsOf(page, entry),
    dependsOn: [],
    ...(hasDetails && optionalValues(page, entry)),
  }
}
