import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../core/model/errors'
import type { Repository } from './locate'
import { readSmallFile } from './small-file'

const UNDER_WAY = Object.entries({
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  MERGE_HEAD: 'merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
  sequencer: 'cherry-pick or revert',
})

/** The git command that was started and not finished, if there is one. */
export function underWay({ gitDir }: Repository): string | null {
  return UNDER_WAY.find(([file]) => existsSync(join(gitDir, file)))?.[1] ?? null
}

export function assertIdle(repository: Repository): void {
  const command = underWay(repository)
  if (command) {
    throw new UserError('refused', `A ${command} is in progress. Finish or abort it first. Nothing was changed.`)
  }
}

/** The commits at which a shallow clone's history is cut off. */
export function shallowCommits({ commonDir }: Repository): Set<string> {
  return new Set(readSmallFile(join(commonDir, 'shallow')).split('\n'))
}
