import { type BigIntStats, chmodSync, lstatSync, mkdirSync, realpathSync, statSync, symlinkSync } from 'node:fs'
import { readFile, readlink } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UserError } from '../../core/model/errors'
import { confine } from '../files/confine'
import { discardStaged, promote, removeFile, stage, stagedPath } from '../files/staging'
import { isMissing } from '../files/system-error'
import { MODES } from './backend'

export interface WorkingFile {
  mode: string
  /** A link's content is its target's name. */
  bytes: Buffer
}

/** Refuses a path that leaves the work tree, enters `.git` or passes through a link. The last part is never followed. */
export function workingPath(workTree: string, path: string): string {
  const named = join(workTree, path)
  const isUnsafe = path.split(/[\\/]/).some((part) => /^(\.\.|\.git[. ]*(:.*)?|git~1)$/i.test(part))
  if (isUnsafe || confine(workTree, dirname(named)) !== dirname(named)) {
    throw new UserError('refused', 'This path leads through a link or out of the work tree.', { file: path })
  }
  return named
}

/** Null where git would see no file: also for a folder, a pipe, and whatever lies beyond a link. */
export function statWorking(workTree: string, path: string): BigIntStats | null {
  try {
    const folder = dirname(join(workTree, path))
    if (realpathSync.native(folder) !== folder) return null
    const stats = lstatSync(workingPath(workTree, path), { bigint: true })
    return stats.isFile() || stats.isSymbolicLink() ? stats : null
  } catch (error) {
    if (isMissing(error)) return null
    throw error
  }
}

export function modeOf(stats: BigIntStats): string {
  if (stats.isSymbolicLink()) return MODES.link
  return stats.mode & 0o100n ? MODES.executable : MODES.file
}

export async function readWorking(
  workTree: string,
  path: string,
): Promise<(WorkingFile & { stats: BigIntStats }) | null> {
  const stats = statWorking(workTree, path)
  if (!stats) return null
  const absolute = join(workTree, path)
  const bytes = await (stats.isSymbolicLink() ? readlink(absolute, 'buffer') : readFile(absolute))
  return { mode: modeOf(stats), bytes, stats }
}

/** Replaces a file atomically, or removes it. */
export function writeWorking(workTree: string, path: string, file: WorkingFile | null): void {
  const target = workingPath(workTree, path)
  const wasLink = statWorking(workTree, path)?.isSymbolicLink()
  if (!file || wasLink) removeFile(workTree, target)
  if (!file) return
  try {
    if (file.mode === MODES.link) {
      mkdirSync(dirname(target), { recursive: true })
      symlinkSync(file.bytes, stagedPath(target))
    } else {
      stage(target, file.bytes)
      const { mode } = statSync(stagedPath(target))
      chmodSync(stagedPath(target), file.mode === MODES.executable ? mode | ((mode & 0o444) >> 2) : mode & ~0o111)
    }
    promote(target)
  } finally {
    discardStaged(target)
  }
}
