import { UserError } from '../../core/model/errors'
import { identityOf } from './identity'
import { type Opened, openGit, requireGit } from './open'
import { isRefName } from './ref-name'
import { assertIdle } from './repository-state'

/** Local branches, and remote ones without their remote's name. Empty outside a repository. */
export async function listBranches(opened: Opened): Promise<string[]> {
  const git = await openGit(opened)
  if (!git) return []
  const [local, remote] = await Promise.all([git.reader.refs('refs/heads'), git.reader.refs('refs/remotes')])
  const remoteNames = [...remote.keys()].map((name) => name.slice(name.indexOf('/') + 1))
  return [...new Set([...local.keys(), ...remoteNames])].filter((name) => name !== 'HEAD')
}

/** Creates a branch at HEAD and switches to it. No file changes. */
export async function createBranch(opened: Opened, name: string): Promise<void> {
  const git = await requireGit(opened)
  assertIdle(git.repository)
  if (!isRefName(name) || name === 'HEAD') throw new UserError('usage', `"${name}" is not a valid branch name.`)
  const isInTheWay = (other: string) => `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`)
  const taken = [...(await git.reader.refs('refs/heads')).keys()].find(isInTheWay)
  if (taken) throw new UserError('refused', `The branch ${taken} exists already. Nothing was changed.`)
  await git.refWriter.createBranch(name, identityOf(git.config, 'committer'))
}
