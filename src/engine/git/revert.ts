import { lstatSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { mergeCode } from '../../core/commits/merge-lines'
import { shortHash } from '../../core/commits/model'
import { foldersAbove } from '../../core/commits/task-files'
import { UserError } from '../../core/model/errors'
import { LIMITS } from '../../core/model/limits'
import { isWithin } from '../../core/text/paths'
import { type Backend, type Entry, MODES, sameEntry, type TreeChange } from './backend'
import type { Content } from './commit'
import type { Git } from './open'
import { shallowCommits } from './repository-state'
import { workingPath } from './working-file'

type State = Entry | Content | null

/** A file as HEAD has it and as the revert leaves it. */
export interface Reversal {
  path: string
  before: Entry | null
  after: State
}

const CONFLICT = Symbol('conflict')

async function bytesOf(backend: Backend, file: Entry | Content): Promise<Buffer | null> {
  return 'oid' in file ? backend.blob(file.oid, LIMITS.fileBytes) : file.bytes
}

async function holds(backend: Backend, state: State, entry: Entry | null): Promise<boolean> {
  if (!state || !entry) return state === entry
  return 'oid' in state ? state.oid === entry.oid : Boolean((await bytesOf(backend, entry))?.equals(state.bytes))
}

/** The commit's result is the base, the present is one side, and what the commit replaced is the other. */
async function reverse(backend: Backend, now: State, { before, after }: TreeChange): Promise<State | typeof CONFLICT> {
  const mode = (now && now.mode !== after?.mode ? now : before)?.mode ?? MODES.file
  if (await holds(backend, now, after)) return before && { ...before, mode }
  if (before?.oid === after?.oid || (await holds(backend, now, before))) {
    return now && { ...now, mode: now.mode === after?.mode && before ? before.mode : now.mode }
  }
  if (!now || !before || !after || [now, before, after].some((file) => !file.mode.startsWith('100'))) return CONFLICT
  const [base, ours, theirs] = await Promise.all([after, now, before].map((file) => bytesOf(backend, file)))
  if (!base || !ours || !theirs || [base, ours, theirs].some((bytes) => bytes.includes(0))) return CONFLICT
  // One character for each byte merges any encoding without decoding it.
  const merged = mergeCode(base.toString('latin1'), ours.toString('latin1'), theirs.toString('latin1'))
  return merged === null ? CONFLICT : { mode, bytes: Buffer.from(merged, 'latin1'), isWorkingForm: false }
}

function assertReversible(git: Git, commit: string, { path, before, after }: TreeChange): void {
  const refuse = (why: string) =>
    new UserError('refused', `${shortHash(commit)} ${why} Nothing was changed.`, { items: [git.toFolder(path)] })
  if (!isWithin(git.folder, path)) throw refuse("changed a file outside the opened folder. Open the repository's root.")
  if ([before, after].some((entry) => entry?.mode === MODES.submodule))
    throw refuse('changed a submodule, which only git can revert.')
  if (path.includes('\ufffd')) throw refuse('changed a file whose name is not UTF-8.')
}

/** Takes commits back, newest first, in memory. */
export async function reverseCommits(
  git: Git,
  head: string,
  commits: readonly string[],
  isLeftOut: (path: string) => boolean,
) {
  const { reader } = git
  const shallow = shallowCommits(git.repository)
  const reversals = new Map<string, Reversal>()
  const conflicts = new Set<string>()
  for (const commit of commits) {
    if (shallow.has(commit)) {
      throw new UserError(
        'refused',
        `This shallow clone lacks the parent of ${shortHash(commit)}. Nothing was changed.`,
      )
    }
    const changes = (await reader.changes(commit)).filter(({ path }) => !isLeftOut(path))
    const atHead = await reader.entries(
      head,
      changes.map(({ path }) => path),
    )
    for (const change of changes) {
      assertReversible(git, commit, change)
      const before = atHead.get(change.path) ?? null
      const reversal = reversals.get(change.path) ?? { path: change.path, before, after: before }
      const after = await reverse(reader, reversal.after, change)
      if (after === CONFLICT) conflicts.add(change.path)
      else reversals.set(change.path, { ...reversal, after })
    }
  }
  const isChange = ({ path, before, after }: Reversal) =>
    !conflicts.has(path) && ((after && 'bytes' in after) || !sameEntry(before, after))
  return { reversals: [...reversals.values()].filter(isChange), conflicts: [...conflicts] }
}

/** Status runs no filter, so it may list a filtered file that is unchanged. Checking it out compares it properly. */
async function withUncommittedWork({ reader, folder }: Git, reversals: readonly Reversal[]): Promise<Set<string>> {
  const affected = new Set(reversals.map(({ path }) => path))
  const paths = new Set<string>()
  for (const { path, kind, staged } of await reader.status(folder)) {
    if (affected.has(path) && (staged || kind !== 'modified' || !(await reader.isFiltered(path)))) paths.add(path)
  }
  return paths
}

/** The paths at which a revert would overwrite something that no commit holds. */
export async function pathsInTheWay(git: Git, reversals: readonly Reversal[]): Promise<string[]> {
  const { workTree } = git.repository
  const uncommitted = await withUncommittedWork(git, reversals)
  const removed = new Set(reversals.filter(({ after }) => !after).map(({ path }) => path))
  const isFolder = (path: string) => lstatSync(join(workTree, path), { throwIfNoEntry: false })?.isDirectory()
  const staysBehind = (path: string): boolean =>
    isFolder(path)
      ? readdirSync(join(workTree, path)).some((name) => staysBehind(`${path}/${name}`))
      : !removed.has(path)
  // Status leaves out ignored files, and one of those may lie where a file comes back.
  const isOccupied = (path: string) => {
    const obstacle = [...foldersAbove(path).reverse(), path].find((step) => !isFolder(step))
    if (obstacle === undefined) return staysBehind(path)
    workingPath(workTree, obstacle)
    return isFolder(obstacle) === false && !removed.has(obstacle)
  }
  return reversals
    .filter(({ path, before }) => uncommitted.has(path) || (!before && isOccupied(path)))
    .map(({ path }) => path)
}
