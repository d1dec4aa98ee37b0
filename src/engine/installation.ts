import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A path in Specboard's own package. This file lies two folders down both as source and when built. */
export function installedPath(...parts: string[]): string {
  return join(dirname(fileURLToPath(import.meta.url)), '..', '..', ...parts)
}
