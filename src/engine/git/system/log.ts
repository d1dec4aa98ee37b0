import type { LoggedCommit } from '../../../core/commits/model'
import type { TreeChange } from '../backend'
import { runLine, runRecords, type SystemGit } from './run'

// Only plumbing is used: unlike `git log` and `git show`, it starts no pager, gpg, textconv or external diff.

export async function log(git: SystemGit, head: string): Promise<LoggedCommit[]> {
  const format = '--format=%P%n%an%n%ct%n%B%x00'
  const records = await runRecords(git, ['rev-list', '--date-order', '--encoding=UTF-8', format, head, '--'])
  return records.map((record) => {
    const [, hash = '', parents, author = '', time, message = ''] =
      /^\n?commit (\w+)\n([^\n]*)\n([^\n]*)\n(\d*)\n(.*)/s.exec(record) ?? []
    return { hash, parents: parents ? parents.split(' ') : [], author, time: Number(time), message }
  })
}

export async function touching(git: SystemGit, head: string, commits: readonly LoggedCommit[], path: string) {
  if (commits.length === 0) return new Set<string>()
  const listed = await runLine(git, ['--literal-pathspecs', 'rev-list', '--full-history', head, '--', path])
  const all = new Set(listed.split('\n'))
  return new Set(commits.map(({ hash }) => hash).filter((hash) => all.has(hash)))
}

/** With one commit, what it changed; with two, what lies between them. */
export async function diffTree(git: SystemGit, commits: readonly string[]): Promise<TreeChange[]> {
  const flags = ['-r', '-z', '--root', '--no-commit-id', '--no-renames', '--ignore-submodules=none']
  const records = await runRecords(git, ['diff-tree', ...flags, ...commits, '--'])
  const entry = (mode = '', oid = '') => (Number(mode) ? { mode, oid } : null)
  const changes: TreeChange[] = []
  for (let i = 0; i < records.length; i += 2) {
    const [oldMode, newMode, oldOid, newOid] = records[i]?.slice(1).split(' ') ?? []
    changes.push({ path: records[i + 1] ?? '', before: entry(oldMode, oldOid), after: entry(newMode, newOid) })
  }
  return changes
}

export async function changes(git: SystemGit, commit: string): Promise<TreeChange[]> {
  const [, parent] = (await runLine(git, ['rev-list', '--parents', '--max-count=1', commit, '--'])).split(' ')
  return diffTree(git, parent ? [parent, commit] : [commit])
}
