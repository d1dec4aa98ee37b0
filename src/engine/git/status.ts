import { lstatSync } from 'node:fs'
import type { ChangedFile } from '../../core/commits/model'
import { confine } from '../files/confine'
import { isStagedPath } from '../files/staging'
import type { Git, Opened } from './open'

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

/** Never looks outside the opened folder. */
export function existsIn({ root }: Opened, file: string): boolean {
  try {
    return lstatSync(confine(root, file), { throwIfNoEntry: false }) !== undefined
  } catch {
    return false
  }
}
