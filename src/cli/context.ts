import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import type { Command } from 'commander'
import { PROJECT_MARKERS } from '../core/formats/discover'
import { UserError } from '../core/model/errors'
import { currentFeature } from '../engine/current-feature'
import { relativeTo } from '../engine/files/confine'
import { type Call, callerOf } from '../engine/operations'
import { Session } from '../engine/session'
import { type ChangeReport, isFolder } from '../engine/workspace'
import { colorDiff, printable } from './output'

interface GlobalOptions {
  C?: string
  feature?: string
  json?: boolean
  dryRun?: boolean
}

interface ContextOptions {
  /** Do not climb to an enclosing project. */
  exactFolder?: boolean
  /** For a command that writes only with some flags. By default, any command that takes `--dry-run` writes. */
  writes?: boolean
}

function hasMarker(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => PROJECT_MARKERS.has(name))
  } catch {
    return false
  }
}

/** Opens the nearest folder at or above `start` that holds features or is a repository's root, else `start`. */
async function openProjectAround(session: Session, start: string): Promise<void> {
  for (let folder = start; folder !== homedir() && folder !== dirname(folder); folder = dirname(folder)) {
    const isRepositoryRoot = existsSync(join(folder, '.git'))
    if (!isRepositoryRoot && !hasMarker(folder)) continue
    const { discovery } = await session.open(folder)
    if (isRepositoryRoot || discovery.features.some((feature) => feature.path !== '.')) return
  }
  await session.open(start)
}

/** What a command's action works with. */
export class Context {
  readonly call: Call

  private constructor(
    readonly session: Session,
    readonly options: GlobalOptions,
    /** The current folder, or the one that `-C` names. */
    readonly folder: string,
    private readonly writes: boolean,
  ) {
    this.call = callerOf(session)
  }

  static async of(command: Command, { exactFolder, writes }: ContextOptions = {}): Promise<Context> {
    const options = command.optsWithGlobals<GlobalOptions>()
    const session = new Session()
    const start = resolve(options.C ?? '.')
    if (options.C !== undefined || exactFolder) await session.open(start)
    else await openProjectAround(session, realpathSync.native(start))
    const takesDryRun = command.options.some((option) => option.long === '--dry-run')
    return new Context(session, options, realpathSync.native(start), writes ?? takesDryRun)
  }

  /** The path of the feature that the command acts on. */
  get feature(): string {
    const { folder, writes } = this
    return currentFeature(this.session.workspace, { feature: this.options.feature, folder, writes }).path
  }

  /** A path as it was typed, relative to the opened folder. */
  path(typed: string): string {
    const path = this.#inside(resolve(this.folder, typed))
    if (path === null) throw new UserError('refused', `${typed} is outside the opened folder.`)
    return path
  }

  /** The same, but a path typed outside the opened folder opens the nearest folder that exists around it. */
  async reach(typed: string): Promise<string> {
    const absolute = resolve(this.folder, typed)
    const inside = this.#inside(absolute)
    if (inside !== null) return inside
    let around = dirname(absolute)
    while (!isFolder(around) && around !== dirname(around)) around = dirname(around)
    await this.session.open(around)
    return relativeTo(around, absolute) ?? '.'
  }

  #inside(absolute: string): string | null {
    const { root } = this.session.workspace
    return relativeTo(root, absolute) ?? (existsSync(absolute) ? relativeTo(root, realpathSync(absolute)) : null)
  }

  /** Prints `result` with `--json`, and otherwise the text for people. */
  print(result: object, forPeople: () => string): void {
    const text = this.options.json ? JSON.stringify({ version: 1, ...result }) : printable(forPeople())
    if (text) process.stdout.write(text.endsWith('\n') ? text : `${text}\n`)
  }

  /** Prints the diff of a dry run, or `summary` of a change that was made. */
  printChange<Result extends ChangeReport>(result: Result, summary: string): void {
    this.print(result, () => {
      if (result.changed.length === 0) return 'Nothing to change.'
      return result.diff === undefined ? summary : colorDiff(result.diff)
    })
  }
}
