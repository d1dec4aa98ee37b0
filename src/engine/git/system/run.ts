import { spawn } from 'node:child_process'
import { accessSync, constants, statSync } from 'node:fs'
import { devNull } from 'node:os'
import { delimiter, isAbsolute, join } from 'node:path'
import { UserError } from '../../../core/model/errors'
import type { Config } from '../config'
import type { Repository } from '../locate'

/** What the verbs of this back end work on. */
export interface SystemGit extends Repository {
  program: string
  config: Config
  /** Set once the user has asked for a write. Until then, nothing that the repository names may run. */
  isTrusted: boolean
}

interface RunOptions {
  input?: string | Buffer
  env?: Record<string, string>
  /** Git is stopped once it has printed more than this. */
  limit?: number
  signal?: AbortSignal
  /** Leaves the settings as they are, for a command that only reports them. */
  isInert?: boolean
}

export interface Outcome {
  code: number | null
  stdout: Buffer
  stderr: string
}

const READ_TIMEOUT = 120_000
const OUTPUT_GRACE = 200
/** These would point git at another repository, as they do when Specboard is started from a hook. */
const REDIRECTING =
  /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|NAMESPACE|PREFIX|CONFIG|\w*OBJECT_DIRECTOR\w+|\w+_PATHSPECS)$/

/** Only absolute folders count, so that a `git` lying in the opened folder is never the one that runs. */
export function findGit(): string | null {
  const name = process.platform === 'win32' ? 'git.exe' : 'git'
  const isProgram = (path: string) => {
    try {
      accessSync(path, constants.X_OK)
      return statSync(path).isFile()
    } catch {
      return false
    }
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder))
  return folders.map((folder) => join(folder, name)).find(isProgram) ?? null
}

/** Turns off each way in which reading starts a program or writes: monitor, hooks, filters, fetch and index refresh. */
function restraints({ config, workTree }: SystemGit) {
  const filters = [...config.keys()].filter((key) => /^filter\..*\.(clean|smudge|process|required)$/s.test(key))
  if (filters.some((key) => key.includes('\ufffd'))) {
    throw new UserError('refused', 'This repository names a filter that cannot be turned off, so git is not run in it.')
  }
  // `-c` would split a name at its first `=`.
  const turnOff = (key: string) => (key.includes('=') ? [`--config-env=${key}=SPECBOARD_EMPTY`] : ['-c', `${key}=`])
  return {
    args: [
      `--work-tree=${workTree}`,
      '-c',
      `core.hooksPath=${devNull}`,
      ...['core.fsmonitor', ...filters].flatMap(turnOff),
    ],
    env: { GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1', GIT_ALLOW_PROTOCOL: 'none', SPECBOARD_EMPTY: '' },
  }
}

/** Runs git with no shell, and reports how it ended. */
export function attempt(git: SystemGit, args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
  const { input, limit = Number.POSITIVE_INFINITY, signal } = options
  const restraint = git.isTrusted || options.isInert ? { args: [], env: {} } : restraints(git)
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !REDIRECTING.test(name)))
  return new Promise((resolve, reject) => {
    const child = spawn(git.program, ['--no-pager', ...restraint.args, ...args], {
      cwd: git.workTree,
      env: { ...inherited, GIT_TERMINAL_PROMPT: '0', ...restraint.env, ...options.env },
      timeout: git.isTrusted ? undefined : READ_TIMEOUT,
      windowsHide: true,
    })
    const stop = () => child.kill()
    const stdout: Buffer[] = []
    const stderr: Buffer[] = []
    let size = 0
    child.stdout.on('data', (chunk: Buffer) => {
      stdout.push(chunk)
      size += chunk.length
      if (size > limit) stop()
    })
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk))
    // Git may fail before it has read its input, and its own message says more than the broken pipe.
    child.stdin.on('error', () => {}).end(input)
    signal?.addEventListener('abort', stop)
    child.on('error', reject)
    // A hook may leave a process behind that keeps standard error open.
    child.on('exit', () => setTimeout(() => setImmediate(() => child.stderr.destroy()), OUTPUT_GRACE).unref())
    child.on('close', (code) => {
      signal?.removeEventListener('abort', stop)
      resolve({ code, stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr).toString().trim() })
    })
  })
}

export function failure(args: readonly string[], { stderr }: Outcome): UserError {
  return new UserError('failed', `git ${args.find((arg) => !arg.startsWith('-'))} failed.`, { output: stderr })
}

export async function run(git: SystemGit, args: readonly string[], options?: RunOptions): Promise<Buffer> {
  const outcome = await attempt(git, args, options)
  if (outcome.code !== 0) throw failure(args, outcome)
  return outcome.stdout
}

export async function runLine(git: SystemGit, args: readonly string[], options?: RunOptions): Promise<string> {
  return (await run(git, args, options)).toString().trim()
}

/** For output that `-z` ends with zero bytes. */
export async function runRecords(git: SystemGit, args: readonly string[], options?: RunOptions): Promise<string[]> {
  return (await run(git, args, options)).toString().split('\0').slice(0, -1)
}
