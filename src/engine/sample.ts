import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { dataPath } from './data-folder'
import { installedPath } from './installation'

/** By reading and writing, because the source may be read-only or inside a packed app. */
function copyFolder(from: string, to: string): void {
  mkdirSync(to, { recursive: true })
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (entry.isDirectory()) copyFolder(join(from, entry.name), join(to, entry.name))
    else writeFileSync(join(to, entry.name), readFileSync(join(from, entry.name)))
  }
}

/** The user's own copy of the sample project. It is made once, so that what they did in it stays. */
export async function prepareSample(): Promise<string> {
  const folder = dataPath('toolshed')
  if (existsSync(folder)) return folder
  mkdirSync(dataPath(), { recursive: true })
  const unfinished = mkdtempSync(`${folder}-`)
  copyFolder(installedPath('resources', 'sample'), unfinished)
  renameSync(unfinished, folder)
  return folder
}
