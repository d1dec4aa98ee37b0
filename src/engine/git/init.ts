import * as fs from 'node:fs'
import { join } from 'node:path'
import { init } from 'isomorphic-git'
import { UserError } from '../../core/model/errors'
import type { Identity } from './backend'
import { readConfig } from './config'
import type { Repository } from './locate'
import { gitPath, withLock } from './lock'
import { loadBuiltin } from './open'
import { isRefName } from './ref-name'

/** isomorphic-git assumes a disk with no modes, links or letter case. Like git, this looks. */
function settingsFor(gitDir: string): string {
  const head = join(gitDir, 'HEAD')
  const { mode } = fs.statSync(head)
  fs.chmodSync(head, mode ^ 0o100)
  const keepsModes = fs.statSync(head).mode !== mode
  fs.chmodSync(head, mode)
  const settings = [
    'repositoryformatversion = 0',
    `filemode = ${keepsModes}`,
    'bare = false',
    'logallrefupdates = true',
    process.platform === 'win32' && 'symlinks = false',
    process.platform === 'darwin' && 'precomposeunicode = true',
    fs.existsSync(join(gitDir, 'head')) && 'ignorecase = true',
  ]
  return `${['[core]', ...settings.filter(Boolean)].join('\n\t')}\n`
}

/** Makes an empty repository in `folder`. It needs no git. */
export async function initRepository(folder: string): Promise<Repository> {
  const workTree = fs.realpathSync.native(folder)
  const gitDir = join(workTree, '.git')
  if (fs.lstatSync(gitDir, { throwIfNoEntry: false })) {
    throw new UserError('refused', 'This exists already and was left as it is.', { file: '.git' })
  }
  const preferred = readConfig().get('init.defaultbranch') ?? ''
  await init({ fs, dir: workTree, defaultBranch: isRefName(preferred) ? preferred : 'main', noConfig: true })
  fs.writeFileSync(join(gitDir, 'config'), settingsFor(gitDir))
  return { workTree, gitDir, commonDir: gitDir }
}

/**
 * Makes a repository for files that Specboard itself writes, so the user's hooks and signing stay out of it. The
 * function that it returns commits every change in the folder.
 */
export async function createRepository(folder: string, author: Identity): Promise<(message: string) => Promise<void>> {
  const repository = await initRepository(folder)
  const backend = await loadBuiltin({ root: repository.workTree }, repository, readConfig(repository.gitDir))
  return (message) =>
    withLock(gitPath(repository.gitDir, 'index'), async ({ signal }) => {
      const changes = await backend.status('.')
      const working = changes.filter(({ kind }) => kind !== 'deleted').map(({ path }) => path)
      const entries = new Map(changes.filter(({ kind }) => kind === 'deleted').map(({ path }) => [path, null]))
      const parent = await backend.head()
      await backend.commit(
        { parent, message, author, committer: author, working, entries, restaged: new Map() },
        signal,
      )
    })
}
