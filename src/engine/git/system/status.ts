import type { ChangeKind } from '../../../core/commits/model'
import type { Entry, WorkingChange } from '../backend'
import { runRecords, type SystemGit } from './run'

function kindFrom(code: string): ChangeKind {
  if (code.includes('D')) return 'deleted'
  return /[A?]/.test(code) ? 'added' : 'modified'
}

export async function status(git: SystemGit, folder: string): Promise<WorkingChange[]> {
  // Looking inside a submodule would start a git there, under settings that were not checked.
  const flags = ['--porcelain', '-z', '--untracked-files=all', '--no-renames', '--ignore-submodules=dirty']
  const changes = new Map<string, WorkingChange>()
  for (const record of await runRecords(git, ['--literal-pathspecs', 'status', ...flags, '--', folder])) {
    const [code, path] = [record.slice(0, 2), record.slice(3)]
    const isRepository = path.endsWith('/')
    // A file taken out of the index and left on disk is listed twice.
    if (changes.has(path)) changes.set(path, { path, kind: 'modified', staged: true })
    else if (!isRepository) changes.set(path, { path, kind: kindFrom(code), staged: !/^[ ?]/.test(code) })
  }
  return [...changes.values()].sort((a, b) => (a.path < b.path ? -1 : 1))
}

export async function index(git: SystemGit) {
  const entries = new Map<string, Entry>()
  const conflicts = new Set<string>()
  for (const record of await runRecords(git, ['ls-files', '--stage', '-z'])) {
    const [, mode = '', oid = '', stage, path = ''] = /^(\d+) (\w+) (\d)\t(.*)/s.exec(record) ?? []
    entries.set(path, { mode, oid })
    if (stage !== '0') conflicts.add(path)
  }
  return { entries, conflicts: [...conflicts] }
}
