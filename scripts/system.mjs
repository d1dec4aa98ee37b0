import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** Runs a program in this terminal and says whether it succeeded. */
export function run(program, ...args) {
  return spawnSync(program, args, { stdio: 'inherit' }).status === 0
}

/** Through npm's own script, because on Windows `npm` is a batch file that needs a shell. */
export function npm(...args) {
  const script = process.env.npm_execpath
  return script ? run(process.execPath, script, ...args) : run('npm', ...args)
}

export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync)
}
