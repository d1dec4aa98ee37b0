import { homedir } from 'node:os'
import { join } from 'node:path'

function systemDataFolder(): string {
  if (process.platform === 'win32') return process.env.APPDATA ?? join(homedir(), 'AppData', 'Roaming')
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support')
  return process.env.XDG_CONFIG_HOME || join(homedir(), '.config')
}

/** A path in the user's own data folder, which the window, the server and the CLI share. */
export function dataPath(...parts: string[]): string {
  return join(process.env.SPECBOARD_DATA_DIR || join(systemDataFolder(), 'Specboard'), ...parts)
}
