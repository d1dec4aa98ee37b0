import { UserError } from '../../core/model/errors'
import type { Backend, Entry, Identity } from './backend'
import { rememberIdentity, signersOf } from './identity'
import { gitPath, withLock } from './lock'
import type { Git } from './open'
import { assertIdle } from './repository-state'

/** A file's content that is not, or not only, what lies on disk. */
export interface Content {
  mode: string
  bytes: Buffer
  /** Line ends and filters are still to be applied. */
  isWorkingForm: boolean
}

export interface CommitContents {
  /** Committed as they are on disk. */
  working?: readonly string[]
  /** Null deletes. */
  files?: ReadonlyMap<string, Content | Entry | null>
  /** What stays staged of a file, where that is more than is committed. */
  restaged?: ReadonlyMap<string, Content | Entry>
}

export interface CommitOptions {
  message: string
  /** The author, in place of the one that git's settings name. */
  identity?: Identity & { remember?: boolean }
  /** The files that it may hold, for the preflight. */
  paths: readonly string[]
}

export interface Basis {
  backend: Backend
  parent: string | null
  staged: ReadonlyMap<string, Entry>
}

export interface CommitReport {
  commit: string
  backend: Backend['name']
  /** Why git made the commit. */
  reason: string | null
  /** What hooks printed. */
  output: string
}

const DETACHED = 'HEAD is detached, so the commit is on no branch. Make a branch to keep it.'

async function settledIndex(git: Git, backend: Backend): Promise<Map<string, Entry>> {
  assertIdle(git.repository)
  const { entries, conflicts } = await backend.index()
  if (conflicts.length === 0) return entries
  throw new UserError('refused', 'These files have unresolved conflicts. Nothing was changed.', {
    items: conflicts.map(git.toFolder),
  })
}

/** Refuses, before anything is written, what would stop a commit. Says which back end would make it. */
export async function checkCommit(git: Git, paths: readonly string[]) {
  await settledIndex(git, git.reader)
  const { backend, reason } = await git.committer(paths)
  return { backend: backend.name, reason, warnings: (await git.reader.branch()) === null ? [DETACHED] : [] }
}

async function stored(backend: Backend, path: string, file: Content | Entry): Promise<Entry> {
  if ('oid' in file) return file
  return { mode: file.mode, oid: await backend.store(file.bytes, file.isWorkingForm ? path : undefined) }
}

/** Makes one commit. `plan` runs while `index.lock` is held, so what it reads of HEAD and the index stays true. */
export async function commitFiles(
  git: Git,
  { message, identity, paths }: CommitOptions,
  plan: (basis: Basis) => CommitContents | Promise<CommitContents>,
): Promise<CommitReport> {
  const signers = signersOf(git.config, identity)
  const { backend, reason } = await git.committer(paths)
  if (identity?.remember) await rememberIdentity(git.repository, identity)
  return withLock(gitPath(git.repository.gitDir, 'index'), async ({ signal }) => {
    const staged = await settledIndex(git, backend)
    const parent = await backend.head()
    const contents = await plan({ backend, parent, staged })
    const entries = new Map<string, Entry | null>()
    const restaged = new Map<string, Entry>()
    for (const [path, file] of contents.files ?? []) entries.set(path, file && (await stored(backend, path, file)))
    for (const [path, file] of contents.restaged ?? []) restaged.set(path, await stored(backend, path, file))
    const request = { parent, message, ...signers, working: contents.working ?? [], entries, restaged }
    return { ...(await backend.commit(request, signal)), backend: backend.name, reason }
  })
}
