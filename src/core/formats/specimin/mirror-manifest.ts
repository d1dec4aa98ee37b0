import type { Draft } from '../../files/draft'
import type { Feature } from '../../model/feature'
import type { TaskChange } from '../../model/task'
import { applySplices } from '../../text/splice'
import { renumberText } from '../markdown/dependencies'
import { unwrap } from '../markdown/tasks/escape'
import { isReadable } from '../markdown/tasks/problems'
import type { Entry, Section } from '../markdown/tasks/types'
import { byIdentity, identityOf, openCopies, rowsOf } from './copies'
import { type Manifest, openManifest } from './manifest'
import { entryText, insertEntry, removeEntry, setValues, statusNames } from './write-manifest'

/** All of the row after its ID, tags included. */
export function descriptionOf({ row }: Entry): string {
  return unwrap(row.raw.slice(row.id?.end ?? 0).replace(/^[*`\]]*[:：]?/, ''))
}

function phaseOf({ label }: Section, { entries }: Manifest): number | string {
  const isQuoted = typeof entries[0]?.values.get('phase')?.value === 'string'
  return /^\d+$/.test(label) && !isQuoted ? Number(label) : label
}

/** Puts the row's entry in the manifest after that of the nearest row above. `text` is the entry, if it had one. */
function placeInManifest(manifest: Manifest, rows: ReturnType<typeof rowsOf>, identity: string, text?: string) {
  const row = rows.get(identity)
  if (!row) return []
  const entries = byIdentity(manifest.entries)
  const identities = [...rows.keys()]
  const above = identities.slice(0, identities.indexOf(identity)).findLast((other) => entries.has(other))
  const { id, entry, section, status } = row
  const values = {
    id,
    description: descriptionOf(entry),
    phase: phaseOf(section, manifest),
    status: statusNames(manifest)[status],
  }
  return insertEntry(manifest, entries.get(above ?? ''), text ?? entryText(manifest, values))
}

/** Brings the manifest in step with a change to `feature` that the draft's lists already show. */
export function mirrorInManifest(draft: Draft, feature: Feature, change: TaskChange): void {
  const { shown, manifest } = openCopies(draft, feature.path)
  if (!manifest || !isReadable(manifest)) return
  const rows = rowsOf(shown)
  const identity = 'task' in change ? identityOf(feature, change.task) : ''
  const entry = byIdentity(manifest.entries).get(identity)
  const row = rows.get(identity)
  if (change.kind === 'renumber') draft.apply(renumberText(manifest.file, manifest.text, change.ids))
  else if (change.kind === 'add-task') {
    const [added = ''] = [...rows].findLast(([, { id }]) => id === change.id) ?? []
    draft.apply(placeInManifest(manifest, rows, added))
  } else if (entry && change.kind === 'remove-task') draft.apply([removeEntry(manifest, entry)])
  else if (entry && change.kind === 'set-status') {
    if (entry.status !== change.status)
      draft.apply(setValues(manifest, entry, { status: statusNames(manifest)[change.status] }))
  } else if (entry && row && change.kind === 'move-task') {
    const phase = setValues(manifest, entry, { phase: phaseOf(row.section, manifest) })
    const text = applySplices(manifest.text.slice(0, entry.end), phase).slice(entry.start)
    draft.apply([removeEntry(manifest, entry)])
    draft.apply(placeInManifest(openManifest(draft, manifest.file), rows, identity, text))
  } else if (entry && row) draft.apply(setValues(manifest, entry, { description: descriptionOf(row.entry) }))
}
