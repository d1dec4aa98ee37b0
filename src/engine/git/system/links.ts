import { readdirSync } from 'node:fs'
import { gitPath } from '../lock'
import type { SystemGit } from './run'

// Git follows links in its own folder. A clone has none, but a repository that came in an archive may.

/** Refuses if storing an object would write outside git's folder. */
export function confineObjects({ commonDir }: SystemGit): void {
  for (const entry of readdirSync(gitPath(commonDir, 'objects'), { withFileTypes: true })) {
    if (entry.isSymbolicLink()) gitPath(commonDir, `objects/${entry.name}`)
  }
}

/** The same for moving HEAD and `ref`, with their logs and the message file. */
export function confineRefs({ gitDir, commonDir }: SystemGit, ref: string | null): void {
  for (const name of ['HEAD', 'logs/HEAD', 'COMMIT_EDITMSG']) gitPath(gitDir, name)
  for (const name of ref ? [ref, `logs/${ref}`] : []) gitPath(commonDir, name)
}
