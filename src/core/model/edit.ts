/**
 * Replaces `start..end` of a file's decoded text. Offsets count UTF-16 units after the byte-order mark, and line
 * ends are as on disk.
 */
export interface Splice {
  file: string
  start: number
  end: number
  text: string
}

/** Makes a file that does not exist yet. */
export interface Creation {
  file: string
  create: string
}

export type Edit = Splice | Creation

/** A file before and after a change. `null` means that it does not exist. */
export interface FileChange {
  file: string
  before: string | null
  after: string | null
}
