// Status, history and a commit on a large repository, with the longest time for which each kept the engine busy.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { callerOf } from '../src/engine/operations'
import { Session } from '../src/engine/session'

const COMMITS = 10_000
const FILES = 20_000
const TASKS = 200
const feature = 'specs/001-large'

const idOf = (number: number) => `T${String(number).padStart(3, '0')}`
const pathOf = (number: number) => `src/${number % 200}/${number}.ts`
const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`
const file = (path: string, text: string) => `M 100644 inline ${path}\n${data(text)}`
const range = (count: number) => Array.from({ length: count }, (_, number) => number)

function taskList(done: number): string {
  const rows = range(TASKS).map((n) => `- [${n < done ? 'x' : ' '}] ${idOf(n + 1)} [P] Write ${pathOf(n)}\n`)
  return file(`${feature}/tasks.md`, `## Phase 1: All\n\n${rows.join('')}`)
}

/** Every hundredth commit finishes a task: in turn with trailers, and with only an ID in its subject. */
function commit(number: number): string {
  const id = number % 100 === 0 && number > 0 ? idOf(number / 100) : null
  const trailers = number % 200 === 0 ? `\n\nTask: ${id}\nFeature: ${feature}` : ''
  const message = id ? `Finish ${id}${trailers}` : `Change number ${number}`
  const files = (number === 0 ? range(FILES) : [number]).map((n) => file(pathOf(n), `${n} ${number}\n`))
  const header = `commit refs/heads/main\ncommitter Bench <bench@example.invalid> ${1.7e9 + number * 600} +0000\n`
  return header + data(message) + files.join('') + (number % 100 === 0 ? taskList(number / 100) : '')
}

async function measure(label: string, work: () => Promise<unknown>): Promise<void> {
  const delay = monitorEventLoopDelay({ resolution: 1 })
  delay.enable()
  // The monitor sees a delay only between two of its ticks.
  await sleep(5)
  const start = performance.now()
  await work()
  const elapsed = Math.round(performance.now() - start)
  await sleep(5)
  delay.disable()
  console.log(
    `${label.padEnd(32)} ${String(elapsed).padStart(6)} ms, busy for at most ${Math.round(delay.max / 1e6)} ms`,
  )
}

async function main(): Promise<void> {
  const root = mkdtempSync(join(tmpdir(), 'specboard-bench-'))
  Object.assign(process.env, { GIT_CONFIG_GLOBAL: join(root, 'none'), GIT_CONFIG_NOSYSTEM: '1' })
  const git = (args: string[], input = '') => execFileSync('git', args, { cwd: root, input })
  try {
    git(['init', '--initial-branch=main'])
    git(['fast-import', '--quiet'], range(COMMITS).map(commit).join(''))
    git(['reset', '--hard', '--quiet'])
    // Git reads every file that is as new as the index, so the index is aged as it is in a repository in use.
    await sleep(1100)
    git(['status'])
    for (const [label, task] of [
      ['with git', idOf(TASKS)],
      ['with no git', idOf(TASKS - 1)],
    ]) {
      const session = new Session()
      await session.open(root)
      const call = callerOf(session)
      const identity = { name: 'Bench', email: 'bench@example.invalid' }
      await measure(`status ${label}`, () => call('git.status', {}))
      await measure(`history ${label}`, () => call('git.history', { feature }))
      await measure(`history again ${label}`, () => call('git.history', { feature }))
      await measure(`chart ${label}`, () => call('git.progress', { feature }))
      await measure(`commit ${label}`, () => call('git.commit', { feature, task, identity }))
      process.env.PATH = ''
    }
  } finally {
    rmSync(root, { recursive: true, force: true })
  }
}

await main()
