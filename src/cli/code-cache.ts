import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, dirname, join } from 'node:path'
import { Script } from 'node:vm'
import { dataPath } from '../engine/data-folder'

// Compiling the bundle takes longer than most commands do. Node 22 can keep compiled code by itself; Node 20 cannot.

const MAX_COMMANDS = 50
// A server is stopped by a signal, which gives no chance to save on the way out.
const SAVE_DELAY = 3000

/** V8 compiles a function on its first call, so an entry is complete only for the commands that it lists. */
interface Entry {
  commands: string[]
  cachedData?: Buffer
}

const cacheFolder = () => dataPath('code-cache', `${process.version}-${process.arch}`)

function readEntry(chunk: string): Entry {
  try {
    const bytes = readFileSync(join(cacheFolder(), chunk))
    const headEnd = bytes.indexOf('\n')
    return { commands: bytes.toString('latin1', 0, headEnd).split(' '), cachedData: bytes.subarray(headEnd + 1) }
  } catch {
    return { commands: [] }
  }
}

function saveEntries(bundleFolder: string, scripts: Map<string, { script: Script; commands: string[] }>): void {
  const folder = cacheFolder()
  mkdirSync(folder, { recursive: true })
  for (const name of readdirSync(folder)) if (!existsSync(join(bundleFolder, name))) rmSync(join(folder, name))
  for (const [chunk, { script, commands }] of scripts) {
    const unfinished = join(folder, `${chunk}.${process.pid}`)
    const head = Buffer.from(`${commands.slice(-MAX_COMMANDS).join(' ')}\n`)
    writeFileSync(unfinished, Buffer.concat([head, script.createCachedData()]))
    renameSync(unfinished, join(folder, chunk))
  }
}

/** Loads the bundle's chunks from compiled code from here on. Their names hold a hash, so no entry is ever outdated. */
export function cacheCompiledCode(bundleFolder: string, command: string): void {
  const unsaved = new Map<string, { script: Script; commands: string[] }>()
  const { extensions } = createRequire(join(bundleFolder, 'cli.js'))
  const loadPlainly = extensions['.js']
  extensions['.js'] = (module, filename) => {
    if (dirname(filename) !== bundleFolder) return loadPlainly?.(module, filename)
    const { commands, cachedData } = readEntry(basename(filename))
    const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`
    const script = new Script(source, { filename, cachedData })
    const served = script.cachedDataRejected ? [] : commands
    if (!served.includes(command)) unsaved.set(basename(filename), { script, commands: [...served, command] })
    script.runInThisContext()(module.exports, module.require.bind(module), module, filename, bundleFolder)
  }

  function save(): void {
    try {
      if (unsaved.size > 0) saveEntries(bundleFolder, unsaved)
    } catch {
      // The next start is only slower.
    }
    unsaved.clear()
  }
  setTimeout(save, SAVE_DELAY).unref()
  process.on('exit', save)
}
