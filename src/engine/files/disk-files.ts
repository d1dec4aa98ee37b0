import { type Dirent, existsSync, readdirSync, readFileSync, type Stats, statSync } from 'node:fs'
import { join } from 'node:path'
import type { Files, FolderEntry } from '../../core/files/files'
import { UserError } from '../../core/model/errors'
import { LIMITS } from '../../core/model/limits'
import { isWithin, joinPath } from '../../core/text/paths'
import { confine, relativeTo } from './confine'
import { type DecodedText, decode } from './encoding'
import { causeOf, isMissing } from './system-error'

export interface LoadedFile extends DecodedText {
  bytes: Buffer
}

interface CachedFile {
  loaded: LoadedFile
  /** Null while the file is so new that another write could leave the same timestamps. */
  stamp: string | null
}

// FAT and some network disks keep times to two seconds. A finer clock shows in the fraction.
const settlingTime = (stats: Stats) => (stats.mtimeMs % 1000 === 0 ? 2000 : 25)

/** The opened folder on disk. Every read is current: the cache is checked against the file each time. */
export class DiskFiles implements Files {
  readonly #cache = new Map<string, CachedFile>()

  /** `root` must be a real path. */
  constructor(readonly root: string) {}

  read(file: string): string | null {
    return this.load(file)?.text ?? null
  }

  load(file: string): LoadedFile | null {
    try {
      return this.#load(file)
    } catch (error) {
      this.#cache.delete(file)
      if (error instanceof UserError) throw error
      if (isMissing(error)) return null
      throw new UserError('failed', `The file cannot be read because ${causeOf(error)}.`, { file })
    }
  }

  list(folder: string): FolderEntry[] {
    // Formats look in many folders that are not there, and finding that out by an exception is slow.
    if (!existsSync(join(this.root, folder))) return []
    try {
      const real = confine(this.root, folder)
      return readdirSync(real, { withFileTypes: true })
        .map((entry) => ({ name: entry.name, isFolder: this.#isFolder(folder, real, entry) }))
        .sort((a, b) => (a.name < b.name ? -1 : 1))
    } catch {
      return []
    }
  }

  #isFolder(folder: string, realFolder: string, entry: Dirent): boolean {
    if (!entry.isSymbolicLink()) return entry.isDirectory()
    // Links are followed one deep and never to an ancestor, so that no arrangement of them makes a walk endless.
    if (realFolder !== join(this.root, folder)) return false
    try {
      const target = confine(this.root, joinPath(folder, entry.name))
      return !isWithin(relativeTo(this.root, target) ?? '.', folder) && statSync(target).isDirectory()
    } catch {
      return false
    }
  }

  #load(file: string): LoadedFile | null {
    const real = confine(this.root, file)
    const stats = statSync(real)
    // Reading a pipe or a device would never end.
    if (!stats.isFile()) return null
    if (stats.size > LIMITS.fileBytes) {
      throw new UserError('invalid', `The file is over the limit of ${LIMITS.fileBytes / 2 ** 20} MB.`, { file })
    }
    const stamp = `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`
    const cached = this.#cache.get(file)
    if (cached?.stamp === stamp) return cached.loaded
    const hasSettled = Date.now() - Math.max(stats.mtimeMs, stats.ctimeMs) > settlingTime(stats)
    const bytes = readFileSync(real)
    const loaded = cached?.loaded.bytes.equals(bytes) ? cached.loaded : { bytes, ...decode(file, bytes) }
    this.#cache.set(file, { loaded, stamp: hasSettled ? stamp : null })
    return loaded
  }
}
