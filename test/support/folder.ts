import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

export const CHECKOUT = resolve(__dirname, '../..')
export const CLI = join(CHECKOUT, 'out/main/cli.js')

/** A temporary folder of real files. */
export class Folder {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'specboard-test-')))

  /** `source` is a map from paths to contents, or a folder to copy. */
  constructor(source: string | Record<string, string | Buffer> = {}) {
    if (typeof source !== 'string') {
      for (const [path, content] of Object.entries(source)) this.write(path, content)
      return
    }
    cpSync(source, this.root, { recursive: true })
    if (process.platform !== 'win32') execFileSync('chmod', ['-R', 'u+w', this.root])
  }

  path = (path) => join(this.root, path)
  read = (path) => readFileSync(this.path(path), 'utf8')
  bytes = (path) => readFileSync(this.path(path))

  write(path, content) {
    mkdirSync(dirname(this.path(path)), { recursive: true })
    writeFileSync(this.path(path), content)
  }

  git = (...args) => execFileSync('git', args, { cwd: this.root, encoding: 'utf8', stdio: 'pipe' }).trimEnd()

  /** Makes it a repository with one commit of all its files. */
  initGit() {
    this.git('init', '--initial-branch=main')
    this.git('config', 'user.name', 'Test')
    this.git('config', 'user.email', 'test@example.invalid')
    this.git('add', '--all')
    this.git('commit', '--allow-empty', '--message', 'Start')
    return this
  }

  /** Runs the built command line here. `json` is its parsed output where `--json` is among the arguments. */
  cli(...args) {
    const options = { encoding: 'utf8', maxBuffer: 1 << 28 } as const
    const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, '-C', this.root, ...args], options)
    return { status, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined }
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true, maxRetries: 3 })
  }
}

/** Resolves with the first address that a started `specboard` prints. */
export function printedUrl(child): Promise<string> {
  return new Promise((resolve, reject) => {
    let output = ''
    child.stdout.on('data', (chunk) => {
      output += chunk
      const url = /(http:\S+)\n/.exec(output)?.[1]
      if (url) resolve(url)
    })
    child.on('exit', (code) => reject(new Error(`specboard ended with ${code}: ${output}`)))
  })
}
