import { append } from '../graph/collect'

export type ChangeKind = 'added' | 'modified' | 'deleted'

export interface ChangedFile {
  file: string
  kind: ChangeKind
}

export interface FileDiff extends ChangedFile {
  /** Unified hunks, without file headers. */
  patch: string
  /** What the hunks cannot show, such as a binary file or a new mode. */
  note: string | null
}

export interface LoggedCommit {
  hash: string
  parents: string[]
  author: string
  /** When it was committed, in seconds since 1970. */
  time: number
  message: string
}

/** A commit that belongs to tasks of one feature. */
export interface TaskCommit {
  hash: string
  subject: string
  author: string
  /** ISO 8601, in UTC. */
  date: string
  /** The IDs of its tasks, and their keys in the same order. */
  tasks: string[]
  taskKeys: string[]
  /** No trailer settles which task it belongs to. */
  guess: boolean
  /** It takes an earlier commit back. */
  isRevert: boolean
  /** A later commit has taken it back. */
  reverted: boolean
}

/** Its work is still in place. */
export function isStanding(commit: TaskCommit): boolean {
  return !commit.isRevert && !commit.reverted
}

/** Each task's commits by its key, in the order given. */
export function commitsByTask(commits: readonly TaskCommit[]): Map<string, TaskCommit[]> {
  const byTask = new Map<string, TaskCommit[]>()
  for (const commit of commits) {
    for (const key of commit.taskKeys) append(byTask, key, commit)
  }
  return byTask
}

export function shortHash(hash: string): string {
  return hash.slice(0, 7)
}

export function kindOf(before: unknown, after: unknown): ChangeKind {
  if (!before) return 'added'
  return after ? 'modified' : 'deleted'
}

/** One unified diff of several files. */
export function joinDiffs(diffs: readonly FileDiff[]): string {
  const section = ({ file, kind, patch, note }: FileDiff) =>
    `--- ${kind === 'added' ? '/dev/null' : `a/${file}`}\n+++ ${kind === 'deleted' ? '/dev/null' : `b/${file}`}\n${patch || `${note}\n`}`
  return diffs.map(section).join('')
}

/** A commit may claim any time, also one that no date can hold. */
export function dateOf(seconds: number): string {
  return new Date(Math.min(seconds * 1000, 8.64e15)).toISOString()
}
