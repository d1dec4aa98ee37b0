import type { Splice } from '../../model/edit'
import type { Status } from '../../model/task'
import { lineEndAt } from '../../text/lines'
import { readStatement } from '../markdown/tasks/status-words'
import type { Manifest, ManifestEntry } from './manifest'

export interface ManifestValues {
  id: string
  description: string
  phase: number | string
  status: string
}

const STATUS_NAMES = {
  todo: 'pending',
  doing: 'in_progress',
  blocked: 'blocked',
  done: 'completed',
  skipped: 'skipped',
}

/** The manifest's own word for each status, where it has one. */
export function statusNames({ entries }: Manifest): Record<Status, string> {
  const used = entries.flatMap(({ status, values }) => {
    const value = values.get('status')?.value
    return typeof value === 'string' && readStatement(value) ? [[status, value]] : []
  })
  return { ...STATUS_NAMES, ...Object.fromEntries(used) }
}

export function setValues({ file }: Manifest, entry: ManifestEntry, values: Partial<ManifestValues>): Splice[] {
  return Object.entries(values).flatMap(([key, value]) => {
    const written = entry.values.get(key)
    if (written)
      return String(written.value) === String(value)
        ? []
        : { file, start: written.start, end: written.end, text: JSON.stringify(value) }
    const end = entry.values.get('id')?.end ?? entry.start
    return { file, start: end, end, text: `, "${key}": ${JSON.stringify(value)}` }
  })
}

function separatorIn({ text, entries: [first, second] }: Manifest): string {
  if (first && second) return text.slice(first.end, second.start)
  return `,${first ? text.slice(text.lastIndexOf('[', first.start) + 1, first.start) : ''}`
}

/** A new entry's text, laid out like the first one. */
export function entryText({ text, entries: [model] }: Manifest, values: ManifestValues): string {
  const spaceAt = (offset: number) => /^\s*/.exec(text.slice(offset, offset + 200))?.[0] ?? ''
  const inner = model ? spaceAt(model.start + 1) : `${lineEndAt(text)}    `
  const outer = model
    ? text.slice(model.start + text.slice(model.start, model.end - 1).trimEnd().length, model.end - 1)
    : `${lineEndAt(text)}  `
  const pairs = Object.entries(values).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`)
  return `{${inner}${pairs.join(`,${inner || ' '}`)}${outer}}`
}

/** Puts an entry's text after `above`, or first. */
export function insertEntry(manifest: Manifest, above: ManifestEntry | undefined, entry: string): Splice[] {
  const { file, text, entries } = manifest
  const at = (start: number, inserted: string) => [{ file, start, end: start, text: inserted }]
  if (above) return at(above.end, separatorIn(manifest) + entry)
  if (entries[0]) return at(entries[0].start, entry + separatorIn(manifest))
  const empty = /\[(?=\s*\])/.exec(text)
  return empty ? at(empty.index + 1, `${lineEndAt(text)}  ${entry}${lineEndAt(text)}`) : []
}

export function removeEntry({ file, text, entries }: Manifest, entry: ManifestEntry): Splice {
  const index = entries.indexOf(entry)
  const [above, below] = [entries[index - 1], entries[index + 1]]
  if (above) return { file, start: above.end, end: entry.end, text: '' }
  if (below) return { file, start: entry.start, end: below.start, text: '' }
  return { file, start: text.lastIndexOf('[', entry.start) + 1, end: text.indexOf(']', entry.end), text: '' }
}
