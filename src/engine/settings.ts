import { mkdirSync, readFileSync } from 'node:fs'
import writeFileAtomic from 'write-file-atomic'
import * as z from 'zod'
import { dataPath } from './data-folder'

// Each part falls back alone and unknown keys are kept, so a damaged part or another release's keys cost nothing else.
const settingsSchema = z.looseObject({
  version: z.number().catch(1),
  recentFolders: z.array(z.string()).catch([]),
  window: z
    .object({ x: z.number(), y: z.number(), width: z.number(), height: z.number(), maximized: z.boolean() })
    .optional()
    .catch(undefined),
  /** What the window remembers of each folder, by the folder's path. */
  places: z.record(z.string(), z.record(z.string(), z.unknown())).catch({}),
})

export type Settings = z.output<typeof settingsSchema>

export function readSettings(): Settings {
  try {
    return settingsSchema.parse(JSON.parse(readFileSync(dataPath('settings.json'), 'utf8')))
  } catch {
    return settingsSchema.parse({})
  }
}

export function updateSettings(update: (settings: Settings) => Partial<Settings>): void {
  const settings = readSettings()
  const text = `${JSON.stringify({ ...settings, ...update(settings) }, null, 2)}\n`
  try {
    mkdirSync(dataPath(), { recursive: true })
    writeFileAtomic.sync(dataPath('settings.json'), text)
  } catch {
    // With a full or read-only home folder the window forgets its place, and still opens and closes.
  }
}

const MAX_RECENT_FOLDERS = 10

export function rememberFolder(root: string): void {
  updateSettings(({ recentFolders }) => ({
    recentFolders: [root, ...recentFolders.filter((folder) => folder !== root)].slice(0, MAX_RECENT_FOLDERS),
  }))
}
