import type { Splice } from '../../../../model/edit'
import { applySplices } from '../../../../text/splice'
import { escapeTitle } from '../escape'
import { type Part, type Row, readRow } from '../row'
import type { Dialect, Entry, Span, TaskFile } from '../types'
import { replace } from './splices'

function inRow(list: TaskFile, { rowStart }: Entry, { start, end }: Span, text: string): Splice {
  return replace(list, { start: rowStart + start, end: rowStart + end }, text)
}

/** A part with the space on one side of it. */
function withSpace({ raw }: Row, { start, end }: Span): Span {
  if (/[^\S\r\n]/.test(raw[start - 1] ?? '') && !/^[[\w]/.test(raw[end] ?? '')) return { start: start - 1, end }
  return { start, end: /^\**$/.test(raw.slice(0, start)) && raw[end] === ' ' ? end + 1 : end }
}

export function titleText(title: string, shape: Entry['shape'], { filesAfterBar }: Dialect): string {
  return escapeTitle(title, shape === 'table' ? 'all' : filesAfterBar ? 'outside-code' : 'none')
}

export function setTitle(list: TaskFile, entry: Entry, title: string): Splice[] {
  const { raw, wording, tags, closer } = entry.row
  const text = titleText(title, entry.shape, list.dialect)
  const inner = tags.filter(({ start }) => start >= wording.start && start < wording.end)
  const words = [...inner.map(({ start, end }) => raw.slice(start, end)), text].join(' ')
  const space = wording.start > 0 && wording.start === raw.length ? ' ' : ''
  const typed = readRow(text, { hasId: false })
  const outdated = (['refs', 'dependsOn'] as const).flatMap((name) => (typed[name] && entry.row[name]) || [])
  return [
    inRow(list, entry, wording, space + words + closer),
    ...outdated.map((note) => inRow(list, entry, withSpace(entry.row, note), '')),
  ]
}

/** Puts `tag` in place of the tags that `isKind` picks. A new one goes first, or after the tags that `follows` picks. */
export function setTag(
  list: TaskFile,
  entry: Entry,
  isKind: (tag: Part) => boolean,
  tag: string | null,
  follows: (tag: Part) => boolean = () => false,
): Splice[] {
  const { row } = entry
  const present = row.tags.filter(isKind)
  const [first] = present
  if (tag && first)
    return [
      inRow(
        list,
        entry,
        first,
        row.raw.slice(first.start, first.end).replace(first.text, () => tag),
      ),
    ]
  if (!tag) {
    const cuts = present.map((part) => ({ ...withSpace(row, part), text: '' })).sort((a, b) => a.start - b.start)
    const apart = cuts.map((cut, index) => ({ ...cut, start: Math.max(cut.start, cuts[index - 1]?.end ?? 0) }))
    return [inRow(list, entry, { start: 0, end: row.raw.length }, applySplices(row.raw, apart))]
  }
  const afterId = row.tags.filter(({ start }) => start >= (row.id?.end ?? 0) && start < row.wording.start)
  const at = afterId.find((part) => !follows(part) && part.text.trim().length > 0)?.start ?? row.wording.start
  return [inRow(list, entry, { start: at, end: at }, at === row.raw.length ? ` [${tag}]` : `[${tag}] `)]
}

/** Sets the citations or the file list at the row's end. Empty text takes it away. */
export function setEnding(list: TaskFile, entry: Entry, name: 'refs' | 'files', text: string): Splice[] {
  const { row } = entry
  const part = row[name]
  if (part) return [inRow(list, entry, text ? part : withSpace(row, part), text)]
  const at = name === 'files' ? row.raw.length : row.wording.end
  return text ? [inRow(list, entry, { start: at, end: at }, ` ${text}`)] : []
}
