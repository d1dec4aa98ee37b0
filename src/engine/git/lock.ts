import { closeSync, mkdirSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '../../core/model/errors'
import { confine } from '../files/confine'
import { causeOf, errorCode } from '../files/system-error'

const PATIENCE = 5000
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** A file in git's folder. Refuses a name or link that leads out of it. */
export function gitPath(gitDir: string, name: string): string {
  return confine(realpathSync.native(gitDir), name)
}

interface Lock {
  /** Fires when the process is told to stop, so that the work can unwind in place of leaving the lock behind. */
  signal: AbortSignal
  /** Sets the file's next content, which nobody sees until `commit`. */
  write(content: string | Buffer): void
  commit(): void
}

async function acquire(lockPath: string, mode: number | undefined): Promise<void> {
  for (const deadline = Date.now() + PATIENCE; ; await sleep(2 + Math.random() * 20)) {
    try {
      mkdirSync(dirname(lockPath), { recursive: true })
      return closeSync(openSync(lockPath, 'wx', mode))
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') {
        throw new UserError('failed', `${lockPath} could not be made because ${causeOf(error)}. Nothing was changed.`)
      }
      if (Date.now() > deadline) {
        const advice = 'If no git command is running, delete that file.'
        throw new UserError('failed', `Another git process holds ${lockPath}. Nothing was changed. ${advice}`)
      }
    }
  }
}

/** Holds `<path>.lock` as git does, so that git and Specboard keep out of each other's way. */
export async function withLock<T>(path: string, work: (lock: Lock) => T | Promise<T>): Promise<T> {
  const lockPath = `${path}.lock`
  await acquire(lockPath, statSync(path, { throwIfNoEntry: false })?.mode)
  let isHeld = true
  const release = () => isHeld && rmSync(lockPath, { force: true })
  const interruption = new AbortController()
  const interrupt = () => interruption.abort(new UserError('failed', 'Interrupted. Nothing was changed.'))
  process.once('exit', release)
  for (const signal of SIGNALS) process.once(signal, interrupt)
  try {
    return await work({
      signal: interruption.signal,
      write: (content) => writeFileSync(lockPath, content, { flush: true }),
      commit() {
        renameSync(lockPath, path)
        isHeld = false
      },
    })
  } finally {
    release()
    process.off('exit', release)
    for (const signal of SIGNALS) process.off(signal, interrupt)
  }
}
