import ignore, { type Ignore } from 'ignore'
import type { Files, FolderEntry } from '../files/files'
import { UserError } from '../model/errors'
import type { FeatureLocation } from '../model/feature'
import { LIMITS } from '../model/limits'
import { joinPath } from '../text/paths'
import { FORMATS } from './index'

export const DEPENDENCY_FOLDERS = new Set([
  'node_modules',
  'bower_components',
  'vendor',
  'venv',
  'site-packages',
  '__pycache__',
  'Pods',
])

export const PROJECT_MARKERS: ReadonlySet<string> = new Set(FORMATS.flatMap((format) => format.markers))

interface IgnoreFile {
  folder: string
  rules: Ignore
}

export interface Discovery {
  features: FeatureLocation[]
}

function readIgnoreFile(files: Files, folder: string, entries: readonly FolderEntry[]): IgnoreFile[] {
  if (!entries.some((entry) => entry.name === '.gitignore')) return []
  try {
    return [{ folder, rules: ignore().add(files.read(joinPath(folder, '.gitignore')) ?? '') }]
  } catch (error) {
    if (error instanceof UserError) return []
    throw error
  }
}

function isIgnored(path: string, ignoreFiles: readonly IgnoreFile[]): boolean {
  for (const { folder, rules } of ignoreFiles.toReversed()) {
    const relative = `${folder === '.' ? path : path.slice(folder.length + 1)}/`
    if (!ignore.isPathValid(relative)) continue
    const { ignored, unignored } = rules.test(relative)
    if (ignored || unignored) return ignored
  }
  return false
}

/** Walks the opened folder, leaving out dependencies and what git ignores. */
export function discover(files: Files): Discovery {
  const features = new Map<string, FeatureLocation>()

  function walk(folder: string, depth: number, inherited: readonly IgnoreFile[]): void {
    const entries = files.list(folder)
    for (const format of FORMATS) {
      for (const found of format.find(files, folder, entries)) {
        if (!features.has(found.path)) features.set(found.path, found)
      }
    }
    if (depth === LIMITS.folderDepth) return
    const ignoreFiles = [...inherited, ...readIgnoreFile(files, folder, entries)]
    for (const { name, isFolder } of entries) {
      if (!isFolder) continue
      const path = joinPath(folder, name)
      if (PROJECT_MARKERS.has(name)) {
        // Some teams keep their plans out of git, so ignore rules do not hide a planning folder.
        walk(path, depth + 1, isIgnored(path, ignoreFiles) ? [] : ignoreFiles)
      } else if (!name.startsWith('.') && !DEPENDENCY_FOLDERS.has(name) && !isIgnored(path, ignoreFiles)) {
        walk(path, depth + 1, ignoreFiles)
      }
    }
  }

  walk('.', 0, [])
  const natural = (path: string) => path.replace(/\d+/g, (digits) => digits.padStart(16, '0'))
  const sorted = [...features.values()].sort((a, b) => (natural(a.path) < natural(b.path) ? -1 : 1))
  return { features: sorted }
}
