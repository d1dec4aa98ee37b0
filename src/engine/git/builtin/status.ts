import { lstatSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as pause } from 'node:timers/promises'
import { kindOf } from '../../../core/commits/model'
import { isWithin } from '../../../core/text/paths'
import { type Entry, MODES, sameEntry, type WorkingChange } from '../backend'
import { isOn } from '../config'
import { needsGit } from '../errors'
import { modeOf, readWorking } from '../working-file'
import { type IndexEntry, isUntouched, readIndex } from './index-file'
import { readCommit } from './log'
import { head } from './refs'
import { blobId, type Store } from './store'
import { diffTrees, entryFinder } from './tree'
import { untrackedFiles } from './untracked'

const FILES_BETWEEN_PAUSES = 250

export function indexEntries(store: Store): IndexEntry[] {
  const { entries, obstacle } = readIndex(store.gitDir)
  if (obstacle) throw needsGit(obstacle, 'git cannot be run here')
  return entries
}

/** The mode that git records for a file. On a disk with no modes or links, the tracked one stands. */
export function recordedMode({ config }: Store, onDisk: string, tracked: string | undefined): string {
  if (onDisk === MODES.link) return onDisk
  if (tracked === MODES.link && !isOn(config.get('core.symlinks'), true)) return tracked
  if (isOn(config.get('core.filemode'), true)) return onDisk
  return tracked === MODES.executable ? tracked : MODES.file
}

function looksUntouched(store: Store, entry: IndexEntry): boolean {
  try {
    const stats = lstatSync(join(store.workTree, entry.path), { bigint: true })
    return isUntouched(entry, stats) && recordedMode(store, modeOf(stats), entry.mode) === entry.mode
  } catch {
    return false
  }
}

async function onDisk(store: Store, entry: IndexEntry): Promise<Entry | null> {
  // A name that is not UTF-8 cannot be looked up from here.
  const isOpaque = entry.isUnwatched || entry.mode === MODES.submodule || entry.path.includes('\ufffd')
  if (isOpaque || looksUntouched(store, entry)) return entry
  const file = await readWorking(store.workTree, entry.path)
  return file && { mode: recordedMode(store, file.mode, entry.mode), oid: blobId(file.bytes) }
}

async function committedFiles(store: Store, folder: string): Promise<Map<string, Entry | null>> {
  const commit = head(store)
  const tree = commit ? await entryFinder(store, folder)((await readCommit(store, commit)).tree) : null
  const files = tree?.mode === MODES.tree ? await diffTrees(store, null, tree.oid, folder) : []
  return new Map(files.map(({ path, after }) => [path, after]))
}

/** Trusts the index's timestamps as git does, and never refreshes them. */
export async function status(store: Store, folder: string): Promise<WorkingChange[]> {
  const entries = indexEntries(store).filter(({ path }) => isWithin(folder, path))
  const tracked = new Set(entries.map(({ path }) => path))
  const committed = await committedFiles(store, folder)
  const changes = new Map<string, WorkingChange>()
  for (const [position, entry] of entries.entries()) {
    if (position % FILES_BETWEEN_PAUSES === 0) await pause()
    const { path } = entry
    const [before, after] = [committed.get(path), await onDisk(store, entry)]
    const staged = !sameEntry(before, entry)
    if (staged || !sameEntry(entry, after))
      changes.set(path, { path, kind: after ? kindOf(before, after) : 'deleted', staged })
  }
  for (const path of committed.keys()) {
    if (!tracked.has(path)) changes.set(path, { path, kind: 'deleted', staged: true })
  }
  for (const path of await untrackedFiles(store, folder, tracked)) {
    changes.set(path, { path, kind: committed.has(path) ? 'modified' : 'added', staged: committed.has(path) })
  }
  return [...changes.values()].sort((a, b) => (a.path < b.path ? -1 : 1))
}
