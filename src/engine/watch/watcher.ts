import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { type FSWatcher, watch } from 'chokidar'
import { relativeTo } from '../files/confine'
import { awaitSaves } from '../files/mid-save'
import { locateRepository } from '../git/locate'
import { isFolder, type Workspace } from '../workspace'
import { watchRepository } from './git-watcher'
import { WatchScope } from './scope'

// In milliseconds. A removal waits longest, because a rename-style save or a checkout soon puts the file back.
const DELAYS = { change: 2, removal: 120, git: 60, missingFolder: 1000 }

/** Follows outside changes to a workspace. File events are only hints: the workspace compares the contents. */
class Watcher {
  #watchers: FSWatcher[] = []
  #scope = new WatchScope([])
  #gitDir: string | undefined
  #gitTimer: NodeJS.Timeout | undefined
  readonly #pending = new Set<string>()
  #hasRemoval = false
  #isFlushing = false
  #isClosed = false

  constructor(private readonly workspace: Workspace) {}

  /** Also starts over, when features or a repository have appeared where nothing was watched. */
  async start(): Promise<void> {
    const { root, discovery } = this.workspace
    const scope = new WatchScope(discovery.features)
    const planning = watch(root, {
      ignoreInitial: true,
      followSymlinks: false,
      atomic: false,
      ignorePermissionErrors: true,
      ignored(absolute, stats) {
        const path = relativeTo(root, absolute)
        if (path === null || !stats) return false
        return !(stats.isDirectory() ? scope.hasFolder(path) : scope.hasFile(path))
      },
    })
    planning.on('all', (event, path) => this.#note(event, relativeTo(root, path) ?? '.'))
    planning.on('raw', (_event, name) => {
      if (name === '.git' || !isFolder(root)) this.#noteGit()
    })
    const repository = locateRepository(root)
    const replaced = this.#watchers
    this.#watchers = [planning, ...(repository ? watchRepository(repository, () => this.#noteGit()) : [])]
    this.#scope = scope
    this.#gitDir = repository?.gitDir
    // Where watching fails, as at the system's limit on watches, the window still reads anew when it gets the focus.
    for (const watcher of this.#watchers) watcher.on('error', () => {})
    this.workspace.onDiscovery = ({ features }) => {
      if (!features.every((feature) => this.#scope.covers(feature))) void this.start()
    }
    await Promise.race([once(planning, 'ready').catch(() => {}), sleep(2000, null, { ref: false })])
    await Promise.all(replaced.map((watcher) => watcher.close()))
  }

  async close(): Promise<void> {
    this.#isClosed = true
    this.workspace.onDiscovery = () => {}
    clearTimeout(this.#gitTimer)
    await Promise.all(this.#watchers.map((watcher) => watcher.close()))
  }

  #note(event: string, path: string): void {
    if (event !== 'change') this.workspace.rescan()
    if (event.startsWith('unlink')) this.#hasRemoval = true
    this.#pending.add(path)
    if (!this.#isFlushing) void this.#flush()
  }

  async #flush(): Promise<void> {
    this.#isFlushing = true
    while (this.#pending.size > 0) {
      await sleep(DELAYS.change)
      if (this.#hasRemoval) await sleep(DELAYS.removal)
      this.#hasRemoval = false
      const files = [...this.#pending]
      this.#pending.clear()
      await awaitSaves(this.workspace.root, files)
      if (!isFolder(this.workspace.root)) await this.#awaitFolder()
      else if (!this.#isClosed) this.workspace.announce(files)
    }
    this.#isFlushing = false
  }

  async #awaitFolder(): Promise<void> {
    const { root, emit } = this.workspace
    if (!this.#isClosed) emit({ type: 'folder' })
    while (!this.#isClosed && !isFolder(root)) await sleep(DELAYS.missingFolder, null, { ref: false })
    if (this.#isClosed) return
    this.workspace.rescan()
    await this.start()
    emit({ type: 'folder' })
  }

  #noteGit(): void {
    clearTimeout(this.#gitTimer)
    this.#gitTimer = setTimeout(() => {
      const { root, emit } = this.workspace
      if (this.#isClosed) return
      if (!isFolder(root)) return this.#note('unlinkDir', '.')
      if (locateRepository(root)?.gitDir !== this.#gitDir) void this.start()
      // A checkout can bring features in a project that was not there before.
      this.workspace.rescan()
      emit({ type: 'git' })
    }, DELAYS.git)
  }
}

/** Returns the function that stops watching. */
export async function watchWorkspace(workspace: Workspace): Promise<() => Promise<void>> {
  const watcher = new Watcher(workspace)
  await watcher.start()
  return () => watcher.close()
}
