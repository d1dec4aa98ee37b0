import { UserError } from '../../core/model/errors'
import { type Backend, type Entry, MODES } from './backend'
import { isOn } from './config'
import type { Git } from './open'
import type { Reversal } from './revert'
import { readWorking, type WorkingFile, writeWorking } from './working-file'

interface Swap {
  path: string
  old: WorkingFile | null
  next: WorkingFile | null
}

const withoutCr = (bytes: Buffer) => bytes.toString('latin1').replaceAll('\r\n', '\n')

async function workingFormOf(
  git: Git,
  backend: Backend,
  path: string,
  entry: Entry | null,
): Promise<WorkingFile | null> {
  if (!entry) return null
  const mode = entry.mode === MODES.link && !isOn(git.config.get('core.symlinks'), true) ? MODES.file : entry.mode
  return { mode, bytes: await backend.workingForm(path, entry.oid) }
}

/** Removals go first, since a file may take the place of a folder. */
function applySwaps(workTree: string, swaps: readonly Swap[], done: Swap[] = []): void {
  for (const swap of swaps.toSorted((a, b) => Number(Boolean(a.next)) - Number(Boolean(b.next)))) {
    done.push(swap)
    writeWorking(workTree, swap.path, swap.next)
  }
}

/**
 * Writes reverted files to disk, each only if it still holds what HEAD has. `done` lists what was written, also
 * after a failure. Returns the entries to commit.
 */
async function checkOut(git: Git, backend: Backend, reversals: readonly Reversal[], done: Swap[]) {
  const { workTree } = git.repository
  const entries = new Map<string, Entry | null>()
  const swaps: Swap[] = []
  for (const { path, before, after } of reversals) {
    const entry = after && 'bytes' in after ? { mode: after.mode, oid: await backend.store(after.bytes) } : after
    const [expected, next] = [
      await workingFormOf(git, backend, path, before),
      await workingFormOf(git, backend, path, entry),
    ]
    const old = await readWorking(workTree, path)
    // Status does not see a change in a file marked assume-unchanged, or one made since it ran.
    if ((old && withoutCr(old.bytes)) !== (expected && withoutCr(expected.bytes))) {
      throw new UserError('refused', 'The file has uncommitted work. Nothing was changed.', {
        file: git.toFolder(path),
      })
    }
    entries.set(path, entry)
    swaps.push({ path, old, next })
  }
  applySwaps(workTree, swaps, done)
  return entries
}

/** Writes reverted files to disk and can put them back. */
export function revertibleCheckout(git: Git) {
  const { workTree } = git.repository
  const done: Swap[] = []
  return {
    write: (backend: Backend, reversals: readonly Reversal[]) => checkOut(git, backend, reversals, done),
    /** Leaves alone a file that someone has changed since. */
    async restore(): Promise<void> {
      const back: Swap[] = []
      for (const { path, old, next } of done) {
        const now = await readWorking(workTree, path)
        if (now && next ? now.bytes.equals(next.bytes) : now === next) back.push({ path, old: next, next: old })
      }
      applySwaps(workTree, back)
    },
  }
}
