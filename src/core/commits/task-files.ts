import ignore from 'ignore'
import type { FeatureLocation } from '../model/feature'
import type { Task } from '../model/task'
import { baseName, isWithin, joinPath, parentOf } from '../text/paths'

/** `a/b` and `a` for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = []
  for (let folder = parentOf(path); folder !== '.'; folder = parentOf(folder)) folders.push(folder)
  return folders
}

/** Where a path in a task may lie: from its project's root, or beside the feature's documents. */
export function placesOf(feature: FeatureLocation, named: string): string[] {
  const path = named.replaceAll('\\', '/')
  return [feature.project, feature.path, '.'].map((base) => joinPath(base, path))
}

/** `src/{a,b}.ts` as its two paths. */
function alternatives(named: string): string[] {
  const [open, close] = [named.indexOf('{'), named.indexOf('}')]
  if (open < 0 || close < open) return [named]
  const parts = named.slice(open + 1, close).split(',')
  return [named, ...parts.map((part) => named.slice(0, open) + part.trim() + named.slice(close + 1))]
}

function matching(
  feature: FeatureLocation,
  named: string,
  files: readonly string[],
  exists: (path: string) => boolean,
) {
  const path = joinPath(named)
  if (path === '.' || (path.startsWith('..') && path.includes('*'))) return []
  const places = placesOf(feature, named).filter((place) => place !== '.' && place !== feature.project)
  for (const place of places) {
    // Brackets are route parameters far more often than character classes.
    const glob = place.includes('*') && ignore({ ignorecase: false }).add(`/${place.replace(/[[\]]/g, '\\$&')}`)
    const found = files.filter((file) =>
      glob ? ignore.isPathValid(file) && glob.ignores(file) : isWithin(place, file),
    )
    if (found.length > 0 || exists(place)) return found
  }
  // Tasks often leave out the first folders. That counts only while it can mean one file.
  const tail = `/${path}`
  const ending = files.filter((file) => isWithin(feature.project, file) && file.endsWith(tail))
  return ending.length === 1 && baseName(tail).includes('.') ? ending : []
}

/** Those of `files` that a task names: by path, folder or glob. `exists` tells which paths are on disk. */
export function ownFiles(
  feature: FeatureLocation,
  task: Pick<Task, 'files'>,
  files: readonly string[],
  exists: (path: string) => boolean,
): Set<string> {
  return new Set(task.files.flatMap(alternatives).flatMap((named) => matching(feature, named, files, exists)))
}
