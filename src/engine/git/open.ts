import { realpathSync } from 'node:fs'
import { posix, resolve } from 'node:path'
import { UserError } from '../../core/model/errors'
import { joinPath } from '../../core/text/paths'
import { relativeTo } from '../files/confine'
import type { Backend } from './backend'
import type { ObjectCache } from './builtin/store'
import { type Config, isOn, readConfig } from './config'
import { needsGit } from './errors'
import { locateRepository, type Repository } from './locate'
import { formatObstacle } from './preflight-settings'
import { systemBackend } from './system'
import { askConfig } from './system/config'
import { findGit, type SystemGit } from './system/run'

/** The opened folder, by its real path. Caches live as long as this object does. */
export interface Opened {
  readonly root: string
}

/** The repository around an opened folder. */
export interface Git {
  repository: Repository
  config: Config
  /** The opened folder, from the repository's root. */
  folder: string
  /** Between the opened folder's paths and the repository's. */
  toRepository(file: string): string
  toFolder(path: string): string
  /** The faster back end. It runs nothing that the repository names, and writes nothing. */
  reader: Backend
  /** The back end for tags and branches. */
  refWriter: Backend
  /** The back end that may commit these files, with the reason where it is git. Refuses where neither may. */
  committer(paths: readonly string[]): Promise<{ backend: Backend; reason: string | null }>
}

const caches = new WeakMap<Opened, ObjectCache>()

export async function loadBuiltin(opened: Opened, repository: Repository, config: Config): Promise<Backend> {
  const cache = caches.get(opened) ?? { packs: {}, commits: new Map() }
  caches.set(opened, cache)
  return (await import('./builtin')).builtinBackend({ ...repository, config, cache })
}

/** The system's git, or why there is none to use. */
async function findSystem(repository: Repository): Promise<SystemGit | string> {
  const program = findGit()
  if (!program) return 'git is not installed (not found on PATH)'
  const git = { ...repository, program, config: new Map(), isTrusted: false }
  const config = await askConfig(git).catch((error: Error) => error.message)
  return typeof config === 'string' ? `git does not work here (${config})` : { ...git, config }
}

function assertOwnWorkTree({ workTree, gitDir, commonDir }: Repository, config: Config): void {
  const named = config.get('core.worktree')
  const isElsewhere = named !== undefined && resolve(realpathSync.native(gitDir), named) !== workTree
  if (gitDir === commonDir && (isElsewhere || isOn(config.get('core.bare')))) {
    throw new UserError('refused', "The repository's settings say that this folder is not its work tree.")
  }
}

/** Null for a folder that is in no repository. */
export async function openGit(opened: Opened): Promise<Git | null> {
  const repository = locateRepository(opened.root)
  if (!repository) return null
  const found = await findSystem(repository)
  const config = typeof found === 'string' ? readConfig(repository.commonDir) : found.config
  assertOwnWorkTree(repository, config)

  const builtin = () => loadBuiltin(opened, repository, config)
  const choose = async (obstacle: string | null, isTrusted: boolean) => {
    if (typeof found !== 'string') return systemBackend({ ...found, isTrusted })
    if (obstacle) throw needsGit(obstacle, found)
    return builtin()
  }
  const folder = relativeTo(repository.workTree, opened.root) ?? '.'
  return {
    repository,
    config,
    folder,
    toRepository: (file) => joinPath(folder, file),
    toFolder: (path) => (folder === '.' ? path : posix.relative(`/${folder}`, `/${path}`)),
    reader: await choose(formatObstacle(config), false),
    refWriter: await choose(formatObstacle(config), true),
    async committer(paths) {
      const reason = (await import('./preflight')).preflight(repository, config, paths)
      return { backend: await (reason ? choose(reason, true) : builtin()), reason }
    },
  }
}

export async function requireGit(opened: Opened): Promise<Git> {
  const git = await openGit(opened)
  if (git) return git
  throw new UserError('refused', 'This folder is not in a git repository. Nothing was changed.', {
    items: ['Make one with git init, or with "Create a git repository" in the window.'],
  })
}
