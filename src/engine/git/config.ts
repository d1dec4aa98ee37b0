import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { UserError } from '../../core/model/errors'
import { readSmallFile } from './small-file'

/** The last value of each key. Section and variable names are in lower case. */
export type Config = ReadonlyMap<string, string>

const MAX_INCLUDE_DEPTH = 10
const SECTION = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]/y
const VARIABLE = /([a-z][\w-]*)[ \t]*(?:=((?:[^"\\\n#;]|\\[\s\S]|"(?:[^"\\\n]|\\[\s\S])*")*))?/iy
const BLANK = /\s+|[#;].*/y
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', b: '\b', '\n': '' }

function parseConfig(file: string): [string, string][] {
  const text = readSmallFile(file).replaceAll('\r\n', '\n')
  const settings: [string, string][] = []
  let position = 0
  let section = ''
  const take = (pattern: RegExp) => {
    pattern.lastIndex = position
    const match = pattern.exec(text)
    if (match) position = pattern.lastIndex
    return match
  }
  while (position < text.length) {
    if (take(BLANK)) continue
    const [, name, subsection] = take(SECTION) ?? []
    if (name) {
      section = name.toLowerCase() + (subsection === undefined ? '' : `.${subsection.replace(/\\(.)/g, '$1')}`)
      continue
    }
    const [, variable, value = 'true'] = take(VARIABLE) ?? []
    const line = () => text.slice(0, position).split('\n').length
    if (!variable) throw new UserError('invalid', 'This is not a valid git setting.', { file, line: line() })
    const unquoted = value.trim().replace(/\\([\s\S])|"/g, (_, escaped = '') => ESCAPES[escaped] ?? escaped)
    settings.push([`${section}.${variable.toLowerCase()}`, unquoted])
  }
  return settings
}

const home = () => process.env.HOME || homedir()

export function expandPath(path: string, base: string): string {
  return resolve(
    base,
    path.replace(/^~(?=\/|$)/, () => home()),
  )
}

/** A file of the user's own git folder, such as `ignore`. */
export function userFile(name: string): string {
  return join(process.env.XDG_CONFIG_HOME || join(home(), '.config'), 'git', name)
}

export function isOn(value: string | undefined, fallback = false): boolean {
  return value === undefined ? fallback : !/^(false|no|off|0|)$/i.test(value)
}

/** Reads the settings as git would, for a machine that has none. Conditional includes are listed and not followed. */
export function readConfig(commonDir?: string): Config {
  const { env } = process
  const config = new Map<string, string>()
  const load = (file: string, depth: number) => {
    for (const [key, value] of parseConfig(file)) {
      config.set(key, value)
      if (key === 'include.path' && depth < MAX_INCLUDE_DEPTH) load(expandPath(value, dirname(file)), depth + 1)
    }
  }
  const files = [
    isOn(env.GIT_CONFIG_NOSYSTEM) ? [] : [env.GIT_CONFIG_SYSTEM ?? '/etc/gitconfig'],
    env.GIT_CONFIG_GLOBAL ?? [userFile('config'), join(home(), '.gitconfig')],
    commonDir ? join(commonDir, 'config') : [],
  ]
  for (const file of files.flat()) load(file, 0)
  for (let i = 0; i < Number(env.GIT_CONFIG_COUNT ?? 0) && env[`GIT_CONFIG_KEY_${i}`]; i++) {
    config.set(env[`GIT_CONFIG_KEY_${i}`]?.toLowerCase() ?? '', env[`GIT_CONFIG_VALUE_${i}`] ?? '')
  }
  return config
}
