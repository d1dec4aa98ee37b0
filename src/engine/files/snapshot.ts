import type { Files, FolderEntry } from '../../core/files/files'
import { UserError } from '../../core/model/errors'
import type { Problem } from '../../core/model/problem'
import type { DiskFiles, LoadedFile } from './disk-files'

type Outcome = LoadedFile | UserError | null

function attempt(disk: DiskFiles, file: string): Outcome {
  try {
    return disk.load(file)
  } catch (error) {
    if (error instanceof UserError) return error
    throw error
  }
}

function isSame(a: Outcome, b: Outcome): boolean {
  if (a instanceof UserError || b instanceof UserError) {
    return a instanceof UserError && b instanceof UserError && a.message === b.message
  }
  return a === b || (a !== null && b !== null && a.bytes.equals(b.bytes))
}

/** Reads each file and folder once and remembers it, so a computation sees one state and can tell when it is outdated. */
export class Snapshot implements Files {
  readonly #files = new Map<string, Outcome>()
  readonly #folders = new Map<string, FolderEntry[]>()

  constructor(private readonly disk: DiskFiles) {}

  read(file: string): string | null {
    return this.load(file)?.text ?? null
  }

  load(file: string): LoadedFile | null {
    if (!this.#files.has(file)) this.#files.set(file, attempt(this.disk, file))
    const outcome = this.#files.get(file) ?? null
    if (outcome instanceof UserError) throw outcome
    return outcome
  }

  list(folder: string): readonly FolderEntry[] {
    const entries = this.#folders.get(folder) ?? this.disk.list(folder)
    this.#folders.set(folder, entries)
    return entries
  }

  /** One for each file read so far whose encoding is a guess. */
  encodingWarnings(): Problem[] {
    return this.#loaded().flatMap(({ file, encoding: { name, guessed } }) => {
      const message = `The file is not UTF-8 and is shown as ${name}, which is a guess. Save it as UTF-8 to be sure.`
      return guessed ? { rule: 'guessed-encoding', severity: 'warning', file, line: 1, message } : []
    })
  }

  emptyFiles(): string[] {
    return this.#loaded().flatMap(({ file, bytes }) => (bytes.length === 0 ? [file] : []))
  }

  #loaded(): (LoadedFile & { file: string })[] {
    return [...this.#files].flatMap(([file, outcome]) =>
      outcome && !(outcome instanceof UserError) ? [{ ...outcome, file }] : [],
    )
  }

  isCurrent(): boolean {
    const names = (entries: FolderEntry[]) => entries.map((entry) => entry.name).join('/')
    return (
      [...this.#files].every(([file, outcome]) => isSame(outcome, attempt(this.disk, file))) &&
      [...this.#folders].every(([folder, entries]) => names(entries) === names(this.disk.list(folder)))
    )
  }
}
