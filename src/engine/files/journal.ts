import { randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'
import { dataPath } from '../data-folder'
import { confine, relativeTo } from './confine'
import { digest, withLocks } from './lock'
import { bytesAt, discardStaged, promote, removeFile, stagedPath } from './staging'

/** Digests of a file's content; null where there is no file. */
interface JournalEntry {
  target: string
  before: string | null
  after: string | null
}

const digestOf = (bytes: Buffer | null) => bytes && digest(bytes)

/** Records that every file of a change is staged. Returns the function that closes the record. */
export function openJournal(writes: readonly { target: string; before: Buffer | null; after: Buffer | null }[]) {
  const entries: JournalEntry[] = writes.map(({ target, before, after }) => ({
    target,
    before: digestOf(before),
    after: digestOf(after),
  }))
  const path = dataPath('journal', `${randomUUID()}.json`)
  mkdirSync(dataPath('journal'), { recursive: true })
  writeFileAtomic.sync(path, JSON.stringify({ version: 1, entries }))
  return () => rmSync(path, { force: true })
}

function readJournal(path: string): JournalEntry[] {
  try {
    return JSON.parse(readFileSync(path, 'utf8')).entries
  } catch {
    // Its process closed it in the meantime.
    return []
  }
}

function finish(root: string, { target, before, after }: JournalEntry): void {
  // A file that someone has edited since keeps their text; lint then reports the copies that disagree.
  if (confine(root, target) === target && digestOf(bytesAt(target)) === before) {
    if (after === null) removeFile(root, target)
    else if (digestOf(bytesAt(stagedPath(target))) === after) promote(target)
  }
  discardStaged(target)
}

/** Finishes the changes under `root` that a killed process left half made. */
export async function finishInterruptedChanges(root: string): Promise<void> {
  if (!existsSync(dataPath('journal'))) return
  for (const name of readdirSync(dataPath('journal')).filter((entry) => entry.endsWith('.json'))) {
    const path = dataPath('journal', name)
    const targets = readJournal(path).map((entry) => entry.target)
    if (targets.length === 0 || targets.some((target) => relativeTo(root, target) === null)) continue
    await withLocks(targets, () => {
      // Read again, because a process that was only slow has closed its record by now.
      for (const entry of readJournal(path)) finish(root, entry)
      rmSync(path, { force: true })
    })
  }
}
