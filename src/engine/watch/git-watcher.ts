import { basename, join } from 'node:path'
import { type FSWatcher, watch } from 'chokidar'
import type { Repository } from '../git/locate'

const WATCHED = new Set(['HEAD', 'index', 'packed-refs'])

/** Calls `onChange` when HEAD, the index, a branch or a tag changes. */
export function watchRepository({ gitDir, commonDir }: Repository, onChange: () => void): FSWatcher[] {
  const options = { ignoreInitial: true, followSymlinks: false, atomic: false }
  const refs = ['heads', 'tags'].map((kind) => join(commonDir, 'refs', kind))
  return [
    watch(gitDir, {
      ...options,
      depth: 0,
      ignored: (path, stats) => !!stats?.isFile() && !WATCHED.has(basename(path)),
    }),
    watch(refs, { ...options, ignored: (path) => path.endsWith('.lock') }),
  ].map((watcher) => watcher.on('all', onChange))
}
