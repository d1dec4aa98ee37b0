import { renameSync, rmSync, writeFileSync } from 'node:fs'
import { writeCommit } from 'isomorphic-git'
import { foldersAbove } from '../../../core/commits/task-files'
import { UserError } from '../../../core/model/errors'
import type { CommitRequest, Entry } from '../backend'
import { nothingToCommit } from '../errors'
import { gitPath } from '../lock'
import { readWorking } from '../working-file'
import { type IndexEntry, type IndexRecord, newRecord, serializeIndex, smudged } from './index-file'
import { readCommit } from './log'
import { advanceHead, headRef } from './refs'
import { indexEntries, recordedMode } from './status'
import { access, blobId, type Store, writeStored } from './store'
import { updateTree } from './tree'

type Entries = Map<string, Entry | null>

async function storeWorking(store: Store, paths: readonly string[], index: readonly IndexEntry[]): Promise<Entries> {
  const modes = new Map(index.map(({ path, mode }) => [path, mode]))
  const entries: Entries = new Map()
  for (const path of paths) {
    const file = await readWorking(store.workTree, path)
    if (!file) throw new UserError('stale', 'The file has just gone. Nothing was changed.', { file: path })
    const oid = await writeStored(store, 'blob', file.bytes)
    entries.set(path, { mode: recordedMode(store, file.mode, modes.get(path)), oid })
  }
  return entries
}

async function nextIndex(store: Store, index: readonly IndexEntry[], entries: Entries): Promise<Buffer> {
  const records: IndexRecord[] = []
  const folders = new Set<string>()
  for (const [path, entry] of entries) {
    if (!entry) continue
    const file = await readWorking(store.workTree, path)
    records.push(newRecord(path, entry, file && blobId(file.bytes) === entry.oid ? file.stats : undefined))
    for (const folder of foldersAbove(path)) folders.add(folder)
  }
  // A file also gives way to a folder of its name, and a folder to a file.
  const isReplaced = ({ path }: IndexEntry) =>
    entries.has(path) || folders.has(path) || foldersAbove(path).some((folder) => entries.get(folder))
  for (const entry of index.filter((kept) => !isReplaced(kept))) {
    // A newer index would vouch for a racy entry's timestamps, and so hide a change made in that same instant.
    const file = entry.isRacy && (await readWorking(store.workTree, entry.path))
    records.push(file && blobId(file.bytes) !== entry.oid ? smudged(entry) : entry)
  }
  return serializeIndex(records)
}

/** Builds the commit from the parent's tree and never from the index, so nothing that was staged is swept in. */
export async function commit(store: Store, request: CommitRequest, signal: AbortSignal): Promise<string> {
  const { parent, message } = request
  const ref = headRef(store)
  const index = indexEntries(store)
  const entries = new Map([...(await storeWorking(store, request.working, index)), ...request.entries])
  const parentTree = parent && (await readCommit(store, parent)).tree
  const tree = await updateTree(store, parentTree, entries)
  if (tree === parentTree) throw nothingToCommit()

  const now = { timestamp: Math.floor(Date.now() / 1000), timezoneOffset: new Date().getTimezoneOffset() }
  const [author, committer] = [
    { ...request.author, ...now },
    { ...request.committer, ...now },
  ]
  const hash = await writeCommit({
    ...access(store),
    commit: { tree, parent: parent ? [parent] : [], author, committer, message },
  })

  // The index is written before the branch moves, so that a full disk stops the commit and not its last step.
  const draft = gitPath(store.gitDir, 'specboard-index')
  try {
    writeFileSync(draft, await nextIndex(store, index, new Map([...entries, ...request.restaged])), { flush: true })
    signal.throwIfAborted()
    const reason = `commit${parent ? '' : ' (initial)'}: ${message.split('\n', 1)[0]}`
    await advanceHead(store, ref, { from: parent, to: hash, who: committer, reason })
    renameSync(draft, gitPath(store.gitDir, 'index'))
  } finally {
    rmSync(draft, { force: true })
  }
  return hash
}
