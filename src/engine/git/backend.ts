import type { ChangeKind, LoggedCommit } from '../../core/commits/model'

// Paths here are relative to the repository's root and use `/`. The root itself is `.`.

export const MODES = { file: '100644', executable: '100755', link: '120000', submodule: '160000', tree: '40000' }

export interface Entry {
  mode: string
  oid: string
}

/** `null` means that there is no such file. */
export interface TreeChange {
  path: string
  before: Entry | null
  after: Entry | null
}

/** A file that differs from HEAD, in the index or on disk. */
export interface WorkingChange {
  path: string
  kind: ChangeKind
  staged: boolean
}

export interface Identity {
  name: string
  email: string
}

export interface CommitRequest {
  /** Null on an unborn branch. */
  parent: string | null
  message: string
  author: Identity
  committer: Identity
  /** Committed as they are on disk. */
  working: readonly string[]
  /** Committed as given; null deletes. */
  entries: ReadonlyMap<string, Entry | null>
  /** What the index gets in place of the committed entry, where the user had staged more of that file. */
  restaged: ReadonlyMap<string, Entry>
}

export interface Backend {
  name: 'isomorphic-git' | 'git'
  /** Null on an unborn branch. */
  head(): Promise<string | null>
  /** Null on a detached HEAD. */
  branch(): Promise<string | null>
  /** The commits of the refs in a folder such as `refs/heads`, by their names below it. */
  refs(folder: string): Promise<Map<string, string>>
  status(folder: string): Promise<WorkingChange[]>
  index(): Promise<{ entries: Map<string, Entry>; conflicts: string[] }>
  /** Those of the files that the commit holds. */
  entries(commit: string, paths: readonly string[]): Promise<Map<string, Entry>>
  /** Null for a blob of more than `limit` bytes. */
  blob(oid: string, limit: number): Promise<Buffer | null>
  /** Every commit that `head` reaches, children before their parents. */
  log(head: string): Promise<LoggedCommit[]>
  /** Which of these commits, all reachable from `head` and none a merge, change a file or folder. */
  touching(head: string, commits: readonly LoggedCommit[], path: string): Promise<Set<string>>
  /** Against the first parent. */
  changes(commit: string): Promise<TreeChange[]>
  /** Whether a filter makes the file's blob something other than its text. */
  isFiltered(path: string): Promise<boolean>
  /** A blob as a checkout would write it. */
  workingForm(path: string, oid: string): Promise<Buffer>
  /** Stores a blob. With `path`, the bytes are in working form and are converted as that file would be. */
  store(bytes: Buffer, path?: string): Promise<string>
  /** Commits, moves HEAD and updates the index, or changes none of them. The caller holds `index.lock`. */
  commit(request: CommitRequest, signal: AbortSignal): Promise<{ commit: string; output: string }>
  createTag(name: string, commit: string): Promise<void>
  /** Creates a branch at HEAD and switches to it. */
  createBranch(name: string, who: Identity | null): Promise<void>
}

export function sameEntry(a: Entry | null | undefined, b: Entry | null | undefined): boolean {
  return a?.oid === b?.oid && a?.mode === b?.mode
}
