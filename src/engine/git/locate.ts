import { existsSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

/** Absolute paths. In a linked worktree, `gitDir` is its own and `commonDir` holds objects, refs and config. */
export interface Repository {
  workTree: string
  gitDir: string
  commonDir: string
}

function readPointer(path: string): string | null {
  const stats = statSync(path, { throwIfNoEntry: false })
  return stats?.isFile() && stats.size < 4096 ? readFileSync(path, 'utf8').trim() : null
}

/** The repository that holds `folder`, found without running git. */
export function locateRepository(folder: string): Repository | null {
  for (let workTree = folder; ; workTree = dirname(workTree)) {
    const dotGit = join(workTree, '.git')
    const linked = readPointer(dotGit)?.match(/^gitdir: (.+)$/)?.[1]
    const gitDir = linked ? resolve(workTree, linked) : dotGit
    if (existsSync(join(gitDir, 'HEAD'))) {
      return { workTree, gitDir, commonDir: resolve(gitDir, readPointer(join(gitDir, 'commondir')) ?? '.') }
    }
    if (dirname(workTree) === workTree) return null
  }
}

/** Null on a detached HEAD. */
export function currentBranch({ gitDir }: Repository): string | null {
  return readPointer(join(gitDir, 'HEAD'))?.match(/^ref: refs\/heads\/(.+)$/)?.[1] ?? null
}
