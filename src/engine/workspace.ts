import { realpathSync, statSync } from 'node:fs'
import { Draft } from '../core/files/draft'
import { readFeature } from '../core/formats/change-tasks'
import { type Discovery, discover } from '../core/formats/discover'
import type { FileChange } from '../core/model/edit'
import { UserError } from '../core/model/errors'
import type { Feature, FeatureLocation } from '../core/model/feature'
import { firstMatches } from '../core/model/find'
import { isWithin, joinPath, parentOf } from '../core/text/paths'
import type { EngineEvent, UndoState } from './events'
import { DiskFiles, type LoadedFile } from './files/disk-files'
import { Snapshot } from './files/snapshot'
import type { Planned, Planner } from './files/transaction'
import { type Direction, reverseOf, UndoStacks } from './undo'

export interface ChangeOptions<T> {
  /** Names the change in the Undo menu. */
  label: string | ((result: T) => string)
  dryRun?: boolean
  /** Runs once the files are written. If it throws they are put back; if not, the change is final and has no undo. */
  seal?(result: T): Promise<void>
}

export interface ChangeReport {
  changed: string[]
  /** A unified diff, on a dry run. */
  diff?: string
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory()
  } catch {
    return false
  }
}

// Reading commands never need the code that writes.
const loadWriter = () => import('./files/transaction')

/** One opened folder: its features as they are on disk now, and the one path by which they change. */
export class Workspace {
  readonly root: string
  readonly files: DiskFiles
  onDiscovery: (discovery: Discovery) => void = () => {}
  readonly #announced = new Map<string, LoadedFile | null>()
  readonly #features = new Map<string, { feature: Feature; snapshot: Snapshot }>()
  readonly #history = new UndoStacks()
  #discovery: Discovery | null = null
  #queue: Promise<unknown> = Promise.resolve()

  constructor(
    folder: string,
    readonly emit: (event: EngineEvent) => void = () => {},
  ) {
    if (!isFolder(folder)) throw new UserError('usage', `${folder} is not a folder.`)
    this.root = realpathSync.native(folder)
    this.files = new DiskFiles(this.root)
  }

  get discovery(): Discovery {
    if (!this.#discovery) {
      this.#discovery = discover(this.files)
      this.onDiscovery(this.#discovery)
    }
    return this.#discovery
  }

  get undoState(): UndoState {
    return this.#history.state
  }

  /** Looks for features anew on the next use. */
  rescan(): void {
    this.#discovery = null
  }

  /** By path, by a name or number that only one feature has, or by a folder that holds only one. */
  locate(pathOrName: string): FeatureLocation {
    const path = joinPath(pathOrName.replaceAll('\\', '/'))
    const matches = () =>
      firstMatches(
        this.discovery.features,
        (feature) => feature.path === path,
        (feature) => feature.name === path,
        (feature) => isWithin(path, feature.path),
        (feature) => /^\d+$/.test(path) && feature.name.startsWith(`${path}-`),
      )
    if (matches().length === 0) this.rescan()
    const named = matches()
    if (named[0] && named.length === 1) return named[0]
    throw new UserError('usage', `"${pathOrName}" names ${named.length || 'no'} features.`, {
      items: (named.length ? named : this.discovery.features).map((feature) => feature.path),
    })
  }

  /** The same object for as long as nothing that it was read from changes. */
  feature(pathOrName: string): Feature {
    return this.#read(this.locate(pathOrName))
  }

  features(): Feature[] {
    return this.discovery.features.map((location) => this.#read(location))
  }

  /** A feature as it reads inside a change. */
  featureIn(draft: Draft, pathOrName: string): Feature {
    return readFeature(draft, this.locate(pathOrName))
  }

  /** `build` edits a draft and must have no other effect: it runs again if a file changes before the write. */
  change<T extends object>(
    { label, dryRun, seal }: ChangeOptions<T>,
    build: (draft: Draft) => T | Promise<T>,
  ): Promise<T & ChangeReport> {
    const plan: Planner<T> = async (files) => {
      const draft = new Draft(files)
      return { result: await build(draft), changes: draft.changes() }
    }
    return this.exclusively(async () => {
      const { result, changes } = await (dryRun ? (await loadWriter()).prepare(this.files, plan) : this.#write(plan))
      const report = { ...result, changed: changes.map((change) => change.file) }
      if (dryRun) return { ...report, diff: (await import('../core/text/diff')).unifiedDiff(changes) }
      const step = { label: typeof label === 'string' ? label : label(result), changes }
      if (seal) {
        await seal(result).catch(async (error) => {
          await this.#write(async (files) => ({ result: null, changes: await reverseOf(files, step) }))
          throw error
        })
      } else if (changes.length > 0) {
        this.#history.record(step)
        this.emit({ type: 'undo', state: this.undoState })
      }
      return report
    })
  }

  /** Undoes or redoes one step. A step that others' edits have overtaken is dropped, so earlier ones stay in reach. */
  travel(direction: Direction): Promise<{ label: string } & ChangeReport> {
    return this.exclusively(async () => {
      const step = this.#history.peek(direction)
      if (!step) throw new UserError('refused', `There is nothing to ${direction}.`)
      try {
        const { changes } = await this.#write(async (files) => ({
          result: null,
          changes: await reverseOf(files, step),
        }))
        this.#history.drop(direction)
        this.#history.push(direction === 'undo' ? 'redo' : 'undo', { label: step.label, changes })
        return { label: step.label, changed: changes.map((change) => change.file) }
      } catch (error) {
        if (error instanceof UserError && error.code === 'stale') this.#history.drop(direction)
        throw error
      } finally {
        this.emit({ type: 'undo', state: this.undoState })
      }
    })
  }

  /** Writes run one at a time. `work` must not call `change`, which would wait for it. */
  exclusively<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }

  /** Tells listeners which of these files really changed, and which features that bears on. */
  announce(candidates: string[]): void {
    const files = candidates.filter((file) => this.#isNews(file))
    if (files.length === 0) return
    const bearsOn = ({ feature }: { feature: Feature }) =>
      files.some(
        (file) =>
          isWithin(feature.path, file) ||
          isWithin(file, feature.path) ||
          [feature.project, '.'].includes(parentOf(file)) ||
          feature.documents.some((document) => document.file === file),
      )
    const features = [...this.#features.values()].filter(bearsOn).map(({ feature }) => feature.path)
    this.emit({ type: 'files', files, features })
  }

  /** The watcher also reports our own writes, and saves that change nothing. */
  #isNews(file: string): boolean {
    const earlier = this.#announced.get(file)
    try {
      this.#announced.set(file, this.files.load(file))
    } catch {
      this.#announced.delete(file)
    }
    return !earlier || earlier !== this.#announced.get(file)
  }

  async #write<T>(plan: Planner<T>): Promise<Planned<T>> {
    const planned = await (await loadWriter()).transact(this.files, plan)
    const addsOrRemoves = ({ before, after }: FileChange) => before === null || after === null
    if (planned.changes.some(addsOrRemoves)) this.rescan()
    this.announce(planned.changes.map((change) => change.file))
    return planned
  }

  #read(location: FeatureLocation): Feature {
    const cached = this.#features.get(location.path)
    if (cached?.feature.format === location.format && cached.snapshot.isCurrent()) return cached.feature
    const snapshot = new Snapshot(this.files)
    const read = readFeature(snapshot, location)
    const feature = { ...read, problems: [...read.problems, ...snapshot.encodingWarnings()] }
    this.#features.set(location.path, { feature, snapshot })
    return feature
  }
}
