import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

export const CLI = resolve('out/main/cli.js')

const workbench = realpathSync(mkdtempSync(join(tmpdir(), 'specboard-bench-')))
process.on('exit', () => rmSync(workbench, { recursive: true, force: true }))
process.env.SPECBOARD_DATA_DIR = join(workbench, 'data')

export function folderOf(files: Record<string, string>): string {
  const root = mkdtempSync(join(workbench, 'folder-'))
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return root
}

export function run(cwd: string, program: string, ...args: string[]): string {
  return execFileSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 28 })
}

export function repositoryOf(files: Record<string, string>): string {
  const root = folderOf(files)
  run(root, 'git', 'init', '--quiet', '--initial-branch=main')
  run(root, 'git', 'add', '--all')
  run(
    root,
    'git',
    '-c',
    'gc.auto=0',
    '-c',
    'user.name=Bench',
    '-c',
    'user.email=bench@example.invalid',
    'commit',
    '-qm',
    'Start',
  )
  return root
}

export function quantile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length - 1) * share)] ?? Number.NaN
}

/** The median of `runs` samples, after one that warms the caches. */
export async function median(runs: number, sample: (run: number) => number | Promise<number>): Promise<number> {
  const samples: number[] = []
  for (let index = 0; index <= runs; index++) samples.push(await sample(index))
  return quantile(samples.slice(1), 0.5)
}

export async function timed(work: () => unknown): Promise<number> {
  const start = performance.now()
  await work()
  return performance.now() - start
}

export const ms = (value: number) => `${value < 10 ? value.toFixed(1) : Math.round(value)} ms`

export function report(name: string, result: string, target?: { text: string; holds: boolean }): void {
  console.log(`| ${name} | ${result} | ${target ? `${target.text}: ${target.holds ? 'holds' : 'MISSED'}` : ''} |`)
}

export const within = (value: number, limit: number) => ({ text: `within ${ms(limit)}`, holds: value <= limit })

export function compare(name: string, ours: number, theirs: number, factor?: number): void {
  const result = `${ms(ours)}; Backlog.md ${ms(theirs)}; ${(theirs / ours).toFixed(1)}×`
  report(name, result, factor ? { text: `${factor}×`, holds: theirs / ours >= factor } : undefined)
}
