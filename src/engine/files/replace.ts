import { accessSync, constants, statSync } from 'node:fs'
import { UserError } from '../../core/model/errors'
import { openJournal } from './journal'
import { bytesAt, discardStaged, promote, removeFile, stage } from './staging'
import { causeOf } from './system-error'

/** `null` means that there is no file. */
export interface Replacement {
  file: string
  /** The real, absolute path. */
  target: string
  before: Buffer | null
  after: Buffer | null
}

function isAsRead({ target, before }: Replacement): boolean {
  const now = bytesAt(target)
  return now && before ? now.equals(before) : now === before
}

function assertWritable({ file, target, before }: Replacement): void {
  if (before === null) return
  // A rename would replace a read-only file without complaint, and root may write anything.
  if ((statSync(target).mode & 0o222) === 0) {
    throw new UserError('refused', 'The file is read-only. Nothing was changed.', { file })
  }
  accessSync(target, constants.W_OK)
}

function putInPlace(root: string, { target, after }: Replacement): void {
  if (after) promote(target)
  else removeFile(root, target)
}

function rollBack(root: string, done: readonly Replacement[]): void {
  for (const replacement of done.toReversed()) {
    const reverse = { ...replacement, before: replacement.after, after: replacement.before }
    if (!isAsRead(reverse)) continue
    if (reverse.after) stage(reverse.target, reverse.after)
    putInPlace(root, reverse)
  }
}

/**
 * Replaces all the files or none. Returns false, with nothing changed, if one is no longer what was read. The caller
 * holds the locks.
 */
export function replaceFiles(root: string, replacements: readonly Replacement[]): boolean {
  const done: Replacement[] = []
  let closeJournal: (() => void) | undefined
  let file: string | undefined
  try {
    for (const replacement of replacements) {
      file = replacement.file
      if (!isAsRead(replacement)) return false
      assertWritable(replacement)
      if (replacement.after) stage(replacement.target, replacement.after)
    }
    if (replacements.length > 1) closeJournal = openJournal(replacements)
    for (const replacement of replacements) {
      file = replacement.file
      if (!isAsRead(replacement)) return false
      putInPlace(root, replacement)
      done.push(replacement)
    }
    return true
  } catch (error) {
    if (error instanceof UserError) throw error
    throw new UserError('failed', `The file could not be written because ${causeOf(error)}. It is as it was.`, { file })
  } finally {
    if (done.length < replacements.length) {
      rollBack(root, done)
      for (const { target } of replacements) discardQuietly(target)
    }
    closeJournal?.()
  }
}

function discardQuietly(target: string): void {
  try {
    discardStaged(target)
  } catch {
    // What stopped the write stops this too, and that is the error to report.
  }
}
