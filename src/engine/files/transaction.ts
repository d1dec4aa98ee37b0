import type { FileChange } from '../../core/model/edit'
import { UserError } from '../../core/model/errors'
import { LIMITS } from '../../core/model/limits'
import { confine } from './confine'
import type { DiskFiles } from './disk-files'
import { encode } from './encoding'
import { finishInterruptedChanges } from './journal'
import { withLocks } from './lock'
import { type Replacement, replaceFiles } from './replace'
import { Snapshot } from './snapshot'

export interface Planned<T> {
  result: T
  changes: FileChange[]
}

export type Planner<T> = (files: Snapshot) => Planned<T> | Promise<Planned<T>>

const MAX_ATTEMPTS = 20

/** Plans against one state of the folder, and refuses what could not be written. */
export async function prepare<T>(disk: DiskFiles, plan: Planner<T>) {
  const snapshot = new Snapshot(disk)
  const planned = await plan(snapshot)
  const replacements = new Map<string, Replacement>()
  for (const { file, after: text } of planned.changes) {
    const target = confine(disk.root, file)
    const old = snapshot.load(file)
    const after = text === null ? null : encode(file, text, old)
    if (after && after.length > LIMITS.fileBytes) {
      throw new UserError('refused', 'The file would be over the size limit. Nothing was changed.', { file })
    }
    replacements.set(target, { file, target, before: old?.bytes ?? null, after })
  }
  return { ...planned, snapshot, replacements: [...replacements.values()] }
}

/** Plans a change and writes it. If a file changes in between, the change is planned again on the new text. */
export async function transact<T>(disk: DiskFiles, plan: Planner<T>): Promise<Planned<T>> {
  await finishInterruptedChanges(disk.root)
  let prepared = await prepare(disk, plan)
  const targets = new Set<string>()
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    for (const { target } of prepared.replacements) targets.add(target)
    const isWritten = await withLocks([...targets], async () => {
      if (!prepared.snapshot.isCurrent()) prepared = await prepare(disk, plan)
      const isLocked = prepared.replacements.every(({ target }) => targets.has(target))
      return isLocked && replaceFiles(disk.root, prepared.replacements)
    })
    if (isWritten) return prepared
  }
  throw new UserError('stale', 'Another program keeps changing the file. Nothing was written; try again.', {
    file: prepared.changes[0]?.file,
  })
}
