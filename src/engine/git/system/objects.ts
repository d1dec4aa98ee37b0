import type { Entry } from '../backend'
import { attempt, failure, runLine, runRecords, type SystemGit } from './run'

/** Windows allows a command about 32,000 characters. */
const MAX_ARGUMENT_CHARACTERS = 20_000

export async function entries(git: SystemGit, commit: string, paths: readonly string[]): Promise<Map<string, Entry>> {
  const wanted = new Set(paths)
  const found = new Map<string, Entry>()
  if (paths.length === 0) return found
  const named = paths.join(' ').length > MAX_ARGUMENT_CHARACTERS ? [] : paths
  for (const record of await runRecords(git, ['--literal-pathspecs', 'ls-tree', '-r', '-z', commit, '--', ...named])) {
    const [, mode = '', oid = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(record) ?? []
    if (wanted.has(path)) found.set(path, { mode, oid })
  }
  return found
}

export async function blob(git: SystemGit, oid: string, limit: number): Promise<Buffer | null> {
  const args = ['cat-file', 'blob', oid]
  const outcome = await attempt(git, args, { limit })
  if (outcome.stdout.length > limit) return null
  if (outcome.code !== 0) throw failure(args, outcome)
  return outcome.stdout
}

export async function isFiltered(git: SystemGit, path: string): Promise<boolean> {
  if (![...git.config.keys()].some((key) => key.startsWith('filter.'))) return false
  const [, , driver] = await runRecords(git, ['check-attr', '-z', 'filter', '--', path])
  return ['clean', 'process'].some((command) => git.config.has(`filter.${driver}.${command}`))
}

export function store(git: SystemGit, input: Buffer, path?: string): Promise<string> {
  return runLine(git, ['hash-object', '-w', '--stdin', path ? `--path=${path}` : '--no-filters'], { input })
}
