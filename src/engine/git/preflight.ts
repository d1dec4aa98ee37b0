import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { foldersAbove } from '../../core/commits/task-files'
import { baseName } from '../../core/text/paths'
import { MODES } from './backend'
import { readIndex } from './builtin/index-file'
import { type Config, expandPath, userFile } from './config'
import type { Repository } from './locate'
import { formatObstacle, settingObstacle } from './preflight-settings'
import { readSmallFile } from './small-file'
import { statWorking } from './working-file'

// Each check returns why isomorphic-git may not commit here, in words that complete "…because ", or null.

/** Hooks that no commit runs. Any other counts, also one that a later git adds. */
const IDLE_HOOKS = /\.sample$|^(pre-push|pre-rebase|post-checkout|post-merge|post-rewrite)$/
const CONVERSIONS: [RegExp, string][] = [
  [/\sfilter=lfs\b/, 'it uses Git LFS'],
  [/\s(filter=|ident\b)/, 'its attributes name a filter'],
  [/\s(text|eol|crlf)(=|\s|$)/, 'its attributes ask for line-end (eol) conversion'],
  [/\sworking-tree-encoding=/, 'its attributes ask for encoding conversion'],
]
/** isomorphic-git reads a whole pack or file into memory. */
const MAX_BYTES = 512 * 1024 * 1024

function filesIn(folder: string) {
  const names = existsSync(folder) ? readdirSync(folder) : []
  return names.map((name) => ({ name, stats: statSync(join(folder, name), { throwIfNoEntry: false }) }))
}

function layoutObstacle({ workTree, gitDir, commonDir }: Repository): string | null {
  if (gitDir !== commonDir) return 'it is a linked worktree'
  if (!lstatSync(join(workTree, '.git')).isDirectory()) return 'it is a submodule or keeps its git folder elsewhere'
  if (existsSync(join(workTree, '.gitmodules'))) return 'it has submodules'
  if (existsSync(join(gitDir, 'objects/info/alternates'))) return 'it borrows objects from another repository'
  const packs = filesIn(join(gitDir, 'objects/pack'))
  if (packs.some(({ name }) => name.endsWith('.promisor'))) return 'it is a partial clone'
  return packs.some(({ stats }) => stats && stats.size > MAX_BYTES) ? 'it has a very large pack' : null
}

function hookObstacle({ commonDir }: Repository): string | null {
  const hook = filesIn(join(commonDir, 'hooks')).find(
    ({ name, stats }) =>
      !IDLE_HOOKS.test(name) && stats?.isFile() && (process.platform === 'win32' || stats.mode & 0o111),
  )
  return hook ? `it has a ${hook.name} hook` : null
}

function contentObstacle({ workTree, gitDir }: Repository, config: Config, paths: readonly string[]): string | null {
  const { entries, obstacle } = readIndex(gitDir)
  if (obstacle) return obstacle
  if (entries.some(({ mode }) => mode === MODES.submodule)) return 'it has submodules'
  if (paths.some((path) => (statWorking(workTree, path)?.size ?? 0) > MAX_BYTES)) return 'a file is very large'

  const tracked = entries.map(({ path }) => path).filter((path) => baseName(path) === '.gitattributes')
  if (tracked.some((path) => !statWorking(workTree, path))) return 'a .gitattributes file is only in the index'
  const nearby = [...new Set(['.', ...paths.flatMap(foldersAbove)])].map((folder) => `${folder}/.gitattributes`)
  const files = [
    ...[...tracked, ...nearby]
      .filter((path) => statWorking(workTree, path)?.isFile())
      .map((path) => join(workTree, path)),
    join(gitDir, 'info/attributes'),
    expandPath(config.get('core.attributesfile') ?? userFile('attributes'), workTree),
    '/etc/gitattributes',
  ]
  const rules = files.flatMap((file) => readSmallFile(file).split('\n')).filter((line) => !/^\s*#/.test(line))
  return CONVERSIONS.find(([pattern]) => rules.some((rule) => pattern.test(rule)))?.[1] ?? null
}

/** Null only for an ordinary repository, in which isomorphic-git commits these files exactly as git would. */
export function preflight(repository: Repository, config: Config, paths: readonly string[]): string | null {
  return (
    formatObstacle(config) ??
    settingObstacle(config) ??
    layoutObstacle(repository) ??
    hookObstacle(repository) ??
    contentObstacle(repository, config, paths)
  )
}
