import { lstatSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { UserError } from '../../core/model/errors'
import { isMissing } from './system-error'

/** The model's form of an absolute path, or null where it lies outside `root`. */
export function relativeTo(root: string, absolute: string): string | null {
  const path = relative(root, absolute)
  if (path === '..' || path.startsWith(`..${sep}`) || isAbsolute(path)) return null
  return path.split(sep).join('/') || '.'
}

/** Follows links in the part of the path that exists. Null for a link to nothing. */
function realPath(path: string): string | null {
  try {
    return realpathSync.native(path)
  } catch (error) {
    if (!isMissing(error) || dirname(path) === path) throw error
  }
  const parent = realPath(dirname(path))
  if (parent === null) return null
  const candidate = join(parent, basename(path))
  try {
    return lstatSync(candidate).isSymbolicLink() ? null : candidate
  } catch {
    return candidate
  }
}

/** Where `file` really is. Refuses a path or link that leads out of `root`, which must be a real path, or into `.git`. */
export function confine(root: string, file: string): string {
  const named = resolve(root, file)
  const real = relativeTo(root, named) === null ? named : realPath(named)
  if (real === null) throw new UserError('refused', 'This is a link to nothing.', { file })
  const inside = relativeTo(root, real)
  if (inside === null) {
    throw new UserError('refused', 'This leads outside the opened folder, so it is neither read nor written.', { file })
  }
  if (/(^|\/)\.git[. ]*(\/|$)/i.test(inside)) {
    throw new UserError('refused', "This leads into git's own files, so it is neither read nor written.", { file })
  }
  return real
}
