import { copyFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs'
import { stripVTControlCharacters } from 'node:util'
import { UserError } from '../../../core/model/errors'
import { type CommitRequest, type Entry, sameEntry } from '../backend'
import { headMoved, nothingToCommit } from '../errors'
import { gitPath } from '../lock'
import { diffTree } from './log'
import { head } from './refs'
import { attempt, run, type SystemGit } from './run'
import { index } from './status'

type Update = readonly [path: string, entry: Entry | null]

/** A private copy of the index, and git commands that work on it. */
function indexCopy(git: SystemGit, name: string) {
  const [real, path] = [gitPath(git.gitDir, 'index'), gitPath(git.gitDir, name)]
  const discard = () => {
    for (const file of [path, `${path}.lock`]) rmSync(file, { force: true })
  }
  discard()
  const stats = statSync(real, { throwIfNoEntry: false })
  if (stats) {
    copyFileSync(real, path)
    // Git judges by the index's own age which entries' timestamps it can trust.
    utimesSync(path, stats.atime, Math.floor(stats.mtimeMs / 1000))
  }
  const env = { GIT_INDEX_FILE: path }
  const noObject = '0'.repeat(git.config.get('extensions.objectformat') === 'sha256' ? 64 : 40)
  const line = ([file, entry]: Update) => `${entry?.mode ?? 0} ${entry?.oid ?? noObject}\t${file}\0`
  return {
    env,
    discard,
    install: () => renameSync(path, real),
    set: (updates: readonly Update[]) =>
      run(git, ['update-index', '-z', '--index-info'], { env, input: updates.map(line).join('') }),
    matches: async (commit: string) =>
      (await attempt(git, ['diff-index', '--cached', '--quiet', '--ignore-submodules=none', commit, '--'], { env }))
        .code === 0,
  }
}

type IndexCopy = ReturnType<typeof indexCopy>

async function stageRequest(git: SystemGit, copy: IndexCopy, request: CommitRequest, staged: Map<string, Entry>) {
  const { parent, working, entries } = request
  const { env } = copy
  await run(git, parent ? ['read-tree', '--reset', parent] : ['read-tree', '--empty'], { env })
  // Starting from the staged entry keeps a mode that was set there on a disk that has none.
  await copy.set([
    ...entries,
    ...working.map((path): Update => [path, staged.get(path) ?? null]).filter(([, entry]) => entry),
  ])
  const input = working.map((path) => `${path}\0`).join('')
  await run(git, ['update-index', '--add', '--replace', '-z', '--stdin'], { env, input })
  if (parent && (await copy.matches(parent))) throw nothingToCommit()
}

async function runCommit(git: SystemGit, copy: IndexCopy, request: CommitRequest, signal: AbortSignal) {
  const { parent, message, author, committer } = request
  if ((await head(git)) !== parent) throw headMoved()
  signal.throwIfAborted()
  const env = {
    ...copy.env,
    GIT_AUTHOR_NAME: author.name,
    GIT_AUTHOR_EMAIL: author.email,
    GIT_COMMITTER_NAME: committer.name,
    GIT_COMMITTER_EMAIL: committer.email,
  }
  const args = ['-c', 'i18n.commitEncoding=UTF-8', 'commit', '--quiet', '--cleanup=whitespace', '--file=-']
  const { code, stdout, stderr } = await attempt(git, args, { env, input: message, signal })
  const output = stripVTControlCharacters(`${stdout}\n${stderr}`).trim()
  const commit = await head(git)
  // Git can be stopped in a post-commit hook, when the commit already stands.
  if (commit && commit !== parent && (code === 0 || (await copy.matches(commit)))) return { commit, output }
  signal.throwIfAborted()
  throw new UserError('failed', 'Git or one of its hooks refused the commit. Nothing was changed.', { output })
}

/** Commits from a private index, so hooks and signing see this commit alone and the user's staging is never touched. */
export async function commit(git: SystemGit, request: CommitRequest, signal: AbortSignal) {
  const { parent, working, entries, restaged } = request
  const staged = (await index(git)).entries
  const [forCommit, next] = [indexCopy(git, 'specboard-commit-index'), indexCopy(git, 'specboard-index')]
  try {
    await stageRequest(git, forCommit, request, staged)
    const made = await runCommit(git, forCommit, request, signal)
    // What was committed is read back, because a hook may have changed or added files.
    const chosen = new Set([...working, ...entries.keys()])
    const updates = (await diffTree(git, parent ? [parent, made.commit] : [made.commit]))
      .filter(({ path, before }) => chosen.has(path) || sameEntry(staged.get(path), before))
      .map(({ path, after }): Update => [path, restaged.get(path) ?? after])
    await next.set(updates)
    await attempt(git, ['update-index', '-q', '--refresh'], { env: next.env })
    next.install()
    return made
  } finally {
    forCommit.discard()
    next.discard()
  }
}
