import type { FileChange } from '../../core/model/edit'
import { UserError } from '../../core/model/errors'
import { LIMITS } from '../../core/model/limits'
import { confine } from './confine'
import type { DiskFiles } from './disk-files'
import { decode, encode } from './encoding'
import { finishInterruptedChanges } from './journal'
import { type LateWrite, ReplacedFiles } from './late-writes'
import { withLocks } from './lock'
import { awaitSaves } from './mid-save'
import { type Replacement, replaceFiles } from './replace'
import { Snapshot } from './snapshot'

export interface Planned<T> {
  result: T
  changes: FileChange[]
}

export type Planner<T> = (files: Snapshot) => Planned<T> | Promise<Planned<T>>

const MAX_ATTEMPTS = 20

/** A file that an editor has just emptied would make the plan fail for no reason, or build on nothing. */
async function planBetweenSaves<T>(disk: DiskFiles, plan: Planner<T>) {
  for (let attempt = 1; ; attempt++) {
    const snapshot = new Snapshot(disk)
    const planning = Promise.resolve(snapshot).then(plan)
    await planning.catch(() => {})
    const emptied = snapshot.emptyFiles()
    await awaitSaves(disk.root, emptied)
    if (attempt === MAX_ATTEMPTS || !emptied.some((file) => disk.read(file)))
      return { snapshot, planned: await planning }
  }
}

/** Plans against one state of the folder, and refuses what could not be written. */
export async function prepare<T>(disk: DiskFiles, plan: Planner<T>) {
  const { snapshot, planned } = await planBetweenSaves(disk, plan)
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

async function replaceAndLook(root: string, replacements: readonly Replacement[]) {
  const replaced = new ReplacedFiles(replacements)
  try {
    return replaceFiles(root, replacements) ? await replaced.lateWrites() : null
  } finally {
    replaced.close()
  }
}

/** Merges in what another program wrote to a file as we replaced it. On the same lines, its text wins. */
async function rescue(disk: DiskFiles, { file, before, late }: LateWrite): Promise<void> {
  const { mergeTexts } = await import('../../core/text/merge')
  const [base, theirs] = [decode(file, before).text, decode(file, late).text]
  const { result: isMerged } = await transact(disk, (files) => {
    const current = files.read(file)
    const merged = current === null ? null : mergeTexts(base, theirs, current)
    return { result: merged !== null, changes: [{ file, before: current, after: merged ?? theirs }] }
  })
  if (!isMerged)
    throw new UserError('stale', 'Another program saved the same lines at that moment. Its text was kept.', { file })
}

/** Plans a change and writes it. If a file changes in between, the change is planned again on the new text. */
export async function transact<T>(disk: DiskFiles, plan: Planner<T>): Promise<Planned<T>> {
  await finishInterruptedChanges(disk.root)
  let prepared = await prepare(disk, plan)
  const targets = new Set<string>()
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    for (const { target } of prepared.replacements) targets.add(target)
    const lateWrites = await withLocks([...targets], async () => {
      if (!prepared.snapshot.isCurrent()) prepared = await prepare(disk, plan)
      const isLocked = prepared.replacements.every(({ target }) => targets.has(target))
      return isLocked ? replaceAndLook(disk.root, prepared.replacements) : null
    })
    if (!lateWrites) continue
    for (const write of lateWrites) await rescue(disk, write)
    return prepared
  }
  throw new UserError('stale', 'Another program keeps changing the file. Nothing was written; try again.', {
    file: prepared.changes[0]?.file,
  })
}
