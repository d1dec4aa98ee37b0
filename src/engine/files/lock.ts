import { createHash } from 'node:crypto'
import { mkdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { lock } from 'proper-lockfile'
import { UserError } from '../../core/model/errors'
import { causeOf, errorCode } from './system-error'

// The lock library's exit hook would make a limit on file size kill the process, where Node reports it as an error.
if (process.platform !== 'win32') process.on('SIGXFSZ', () => {})

export function digest(content: string | Buffer): string {
  return createHash('sha256').update(content).digest('hex')
}

/**
 * Runs `work` while no other Specboard process writes these files. Locks live in the temporary folder, so they never
 * show in the repository, and one left by a killed process expires.
 */
export async function withLocks<T>(realPaths: readonly string[], work: () => T | Promise<T>): Promise<T> {
  const folder = join(tmpdir(), `specboard-locks-${process.getuid?.() ?? 'user'}`)
  const releases: (() => Promise<void>)[] = []
  try {
    // One order for every process, so that two of them cannot wait for each other.
    for (const path of [...new Set(realPaths)].sort()) {
      try {
        mkdirSync(folder, { recursive: true, mode: 0o700 })
        releases.push(
          await lock(join(folder, digest(path)), {
            realpath: false,
            stale: 8000,
            retries: { retries: 2000, factor: 1.3, minTimeout: 5, maxTimeout: 60, randomize: true },
            // Each write compares the file once more just before replacing it.
            onCompromised: () => {},
          }),
        )
      } catch (error) {
        const cause = errorCode(error) === 'ELOCKED' ? 'another Specboard process keeps it' : causeOf(error)
        throw new UserError('failed', `${path} could not be locked because ${cause}. Nothing was changed.`)
      }
    }
    return await work()
  } finally {
    await Promise.allSettled(releases.map((release) => release()))
  }
}
