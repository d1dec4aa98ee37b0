import type { ChangedFile } from '../../core/commits/model'
import type { Files } from '../../core/files/files'
import { joinPath } from '../../core/text/paths'
import { isStagedPath } from '../files/staging'
import type { Git } from './open'

export interface UncommittedFile extends ChangedFile {
  staged: boolean
}

/** What differs from HEAD in the opened folder. */
export async function uncommittedFiles(git: Git): Promise<UncommittedFile[]> {
  const changes = await git.reader.status(git.folder)
  return changes
    .filter(({ path }) => !isStagedPath(path))
    .map(({ path, kind, staged }) => ({ file: git.toFolder(path), kind, staged }))
}

/** Tells which paths exist, listing each folder once. */
export function existenceIn(files: Files): (path: string) => boolean {
  const listings = new Map<string, Set<string>>()
  return (path) => {
    let folder = '.'
    for (const name of path === '.' ? [] : path.split('/')) {
      const names = listings.get(folder) ?? new Set(files.list(folder).map((entry) => entry.name))
      listings.set(folder, names)
      if (!names.has(name)) return false
      folder = joinPath(folder, name)
    }
    return true
  }
}
