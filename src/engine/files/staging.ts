import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { errorCode, isMissing } from './system-error'

// Atomic-write libraries write and rename in one call. A change needs the steps apart: stage every file, compare each
// with what was read, and only then rename.

const STAGED_SUFFIX = '.specboard-tmp'

/** One name for each target, so that what a killed process left is cleared by the next write. */
export function stagedPath(target: string): string {
  return join(dirname(target), `.${basename(target)}${STAGED_SUFFIX}`)
}

export function isStagedPath(path: string): boolean {
  return path.endsWith(STAGED_SUFFIX)
}

export function bytesAt(path: string): Buffer | null {
  try {
    return readFileSync(path)
  } catch (error) {
    if (isMissing(error)) return null
    throw error
  }
}

export function discardStaged(target: string): void {
  rmSync(stagedPath(target), { force: true })
}

/** Writes the new content beside `target`, with its permissions and owner. */
export function stage(target: string, bytes: Buffer): void {
  const old = statSync(target, { throwIfNoEntry: false })
  mkdirSync(dirname(target), { recursive: true })
  discardStaged(target)
  const descriptor = openSync(stagedPath(target), 'wx', old?.mode)
  try {
    writeFileSync(descriptor, bytes)
    if (old) copyOwnership(descriptor, old)
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

function copyOwnership(descriptor: number, { mode, uid, gid }: Stats): void {
  for (const copy of [() => fchownSync(descriptor, uid, gid), () => fchmodSync(descriptor, mode)]) {
    try {
      copy()
    } catch (error) {
      // Only root may give a file away, and some disks have no owners or modes.
      if (!['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'].includes(errorCode(error))) throw error
    }
  }
}

/** Puts the staged content in place. */
export function promote(target: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      renameSync(stagedPath(target), target)
      return
    } catch (error) {
      // On Windows a virus scanner or an indexer holds a file for a moment after it is written.
      const isHeld = process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error))
      if (!isHeld || attempt === 10) throw error
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, attempt * 10)
    }
  }
}

/** Removes a file, and the folders that this leaves empty below `root`. */
export function removeFile(root: string, target: string): void {
  rmSync(target, { force: true })
  try {
    for (let folder = dirname(target); folder.length > root.length; folder = dirname(folder)) rmdirSync(folder)
  } catch {
    // The first folder that still holds something ends the climb.
  }
}
