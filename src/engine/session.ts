import { existsSync, readdirSync } from 'node:fs'
import { UserError } from '../core/model/errors'
import { dataPath } from './data-folder'
import type { EngineEvent } from './events'
import { Workspace } from './workspace'

export type Listener = (event: EngineEvent) => void

/** What a host holds: the opened folder, if any, and its stream of events. */
export class Session {
  readonly #listeners = new Set<Listener>()
  #workspace: Workspace | null = null
  #stopWatching: (() => Promise<void>) | null = null

  /** A window watches the folder. A command that runs once has no need to. */
  constructor(private readonly options: { watch?: boolean } = {}) {}

  get isOpen(): boolean {
    return this.#workspace !== null
  }

  get workspace(): Workspace {
    if (!this.#workspace) throw new UserError('refused', 'No folder is open.')
    return this.#workspace
  }

  async open(folder: string): Promise<Workspace> {
    const workspace = new Workspace(folder, this.emit)
    // Looked at here, so that a command that only reads does not load the code that writes.
    if (existsSync(dataPath('journal')) && readdirSync(dataPath('journal')).length > 0) {
      await (await import('./files/journal')).finishInterruptedChanges(workspace.root)
    }
    await this.close()
    this.#workspace = workspace
    if (this.options.watch) this.#stopWatching = await (await import('./watch/watcher')).watchWorkspace(workspace)
    this.emit({ type: 'folder' })
    return workspace
  }

  async close(): Promise<void> {
    await this.#stopWatching?.()
    this.#stopWatching = null
    this.#workspace = null
  }

  subscribe(listener: Listener): () => void {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  readonly emit: Listener = (event) => {
    for (const listener of this.#listeners) listener(event)
  }
}
