import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import * as z from 'zod'
import { dataPath } from './data-folder'
import { digest } from './files/lock'

/** Text that was typed and not saved, with the file's text that it started from. */
export const unsavedSchema = z.object({ base: z.string(), text: z.string() })
export type Unsaved = z.output<typeof unsavedSchema>

const pathOf = (root: string, file: string) => dataPath('unsaved', `${digest(join(root, file))}.json`)

export function hasUnsaved(root: string, file: string): boolean {
  return existsSync(pathOf(root, file))
}

export function readUnsaved(root: string, file: string): Unsaved | null {
  try {
    return unsavedSchema.parse(JSON.parse(readFileSync(pathOf(root, file), 'utf8')))
  } catch {
    return null
  }
}

/** It lives in the user's data folder, so that it outlasts the window and never shows in the repository. */
export function writeUnsaved(root: string, file: string, unsaved: Unsaved): void {
  mkdirSync(dataPath('unsaved'), { recursive: true })
  writeFileAtomic.sync(pathOf(root, file), JSON.stringify({ version: 1, root, file, ...unsaved }), { mode: 0o600 })
}

export function forgetUnsaved(root: string, file: string): void {
  rmSync(pathOf(root, file), { force: true })
}
