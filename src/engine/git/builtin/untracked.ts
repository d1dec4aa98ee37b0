import { readdir } from 'node:fs/promises'
import { join } from 'node:path'
import ignore, { type Ignore } from 'ignore'
import { isWithin, joinPath } from '../../../core/text/paths'
import { expandPath, isOn, userFile } from '../config'
import { readSmallFile } from '../small-file'
import type { Store } from './store'

/** An ignore file's pattern as it would be written at the root, so that one list decides with git's precedence. */
function fromRoot(folder: string, line: string): string {
  const [, negation = '', pattern = ''] = /^(!?)(.*)/.exec(line) ?? []
  const isAnchored = pattern.trimEnd().slice(0, -1).includes('/')
  return `${negation}/${folder.replace(/[\\*?[\]]/g, '\\$&')}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`
}

function patternsIn(file: string, folder = '.'): string[] {
  const lines = readSmallFile(file)
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '' && !line.startsWith('#'))
  return folder === '.' ? lines : lines.map((line) => fromRoot(folder, line))
}

/** The files below `scope` that are neither tracked nor ignored. Links and other repositories are not entered. */
export async function untrackedFiles(store: Store, scope: string, tracked: Iterable<string>): Promise<string[]> {
  const { workTree, commonDir, config } = store
  const ignorecase = isOn(config.get('core.ignorecase'))
  const precomposes = process.platform === 'darwin' && isOn(config.get('core.precomposeunicode'))
  const folded = (path: string) => (ignorecase ? path.toLowerCase() : path)
  const known = new Set([...tracked].map(folded))
  const found: string[] = []

  async function walk(folder: string, inherited: Ignore): Promise<void> {
    const entries = await readdir(join(workTree, folder), { withFileTypes: true }).catch(() => [])
    if (folder !== '.' && entries.some(({ name }) => name === '.git')) return
    const rules = entries.some((entry) => entry.name === '.gitignore' && entry.isFile())
      ? ignore({ ignorecase, allowRelativePaths: true })
          .add(inherited)
          .add(patternsIn(join(workTree, folder, '.gitignore'), folder))
      : inherited
    for (const entry of entries) {
      const path = joinPath(folder, precomposes ? entry.name.normalize() : entry.name)
      if (entry.name.toLowerCase() === '.git') continue
      if (entry.isDirectory()) {
        if ((isWithin(scope, path) || isWithin(path, scope)) && !rules.ignores(`${path}/`)) await walk(path, rules)
      } else if (entry.isFile() || entry.isSymbolicLink()) {
        if (isWithin(scope, path) && !known.has(folded(path)) && !rules.ignores(path)) found.push(path)
      }
    }
  }

  const userRules = expandPath(config.get('core.excludesfile') ?? userFile('ignore'), workTree)
  const patterns = [userRules, join(commonDir, 'info/exclude')].flatMap((file) => patternsIn(file))
  await walk('.', ignore({ ignorecase, allowRelativePaths: true }).add(patterns))
  return found
}
