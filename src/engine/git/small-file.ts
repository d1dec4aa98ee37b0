import { readFileSync, statSync } from 'node:fs'

const MAX_BYTES = 64 * 1024 * 1024

/** One of git's settings or ref files. Empty where there is none, or where it is a pipe or device that would never end. */
export function readSmallFile(path: string): string {
  try {
    const stats = statSync(path)
    return stats.isFile() && stats.size < MAX_BYTES ? readFileSync(path, 'utf8').replace(/^\ufeff/, '') : ''
  } catch {
    return ''
  }
}
