import { baseName, joinPath, parentOf } from '../text/paths'

export interface FolderEntry {
  name: string
  isFolder: boolean
}

/** The opened folder as core sees it. Nothing outside the folder can be reached through it. */
export interface Files {
  /** Decoded text, or null for no such file. Throws a `UserError` for a file that cannot be read as text. */
  read(path: string): string | null
  /** Sorted by name, and empty for no such folder. */
  list(folder: string): readonly FolderEntry[]
}

/** The path of a file or folder as the disk spells it, whatever the letter case of its last part. */
export function findEntry(files: Files, path: string): string | null {
  const folder = parentOf(path)
  const name = baseName(path)
  const entries = files.list(folder)
  const entry =
    entries.find((candidate) => candidate.name === name) ??
    entries.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase())
  return entry ? joinPath(folder, entry.name) : null
}

export const NO_FILES: Files = { read: () => null, list: () => [] }
