import { execFile, spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { promisify } from 'node:util'
import { installedPath } from '../../engine/installation'
import { WINDOW_SHOWN } from '../../engine/launch'
import { warn } from '../output'

const DOWNLOAD_TIMEOUT = 5 * 60_000
const PROGRESS_DELAY = 8000

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Loading the package downloads the binary on first use, and is noisy when that fails, so another process does it. */
async function findElectron(): Promise<string | null> {
  const progress = setTimeout(() => warn('Fetching Electron, which is needed once…'), PROGRESS_DELAY)
  try {
    const options = { cwd: installedPath(), timeout: DOWNLOAD_TIMEOUT }
    const { stdout } = await promisify(execFile)(process.execPath, ['--print', "require('electron')"], options)
    const binary = stdout.trim().split(/\r?\n/).at(-1)
    return binary && existsSync(binary) ? binary : null
  } catch {
    return null
  } finally {
    clearTimeout(progress)
  }
}

/** Runs the desktop window until it is closed. Returns the reason if it could not be shown at all. */
export async function runDesktopWindow(folder: string): Promise<string | null> {
  if (!hasDisplay()) return 'There is no display'
  const binary = await findElectron()
  if (!binary) return "Electron's binary could not be fetched"
  // Chromium refuses to start its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : []
  // Editors built on Electron set this in their terminals, and it would start plain Node.
  const { ELECTRON_RUN_AS_NODE, ...env } = process.env
  const child = spawn(binary, [installedPath(), ...flags, folder], { env, stdio: ['ignore', 'pipe', 'pipe'] })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, stop)
  let wasShown = false
  let complaint = ''
  function stop() {
    wasShown = true
    child.kill()
  }
  child.stdout.on('data', (chunk: Buffer) => {
    wasShown ||= chunk.includes(WINDOW_SHOWN)
    process.stdout.write(chunk)
  })
  child.stderr.on('data', (chunk: Buffer) => {
    complaint = String(chunk).trim().split('\n').at(-1) ?? ''
  })
  const code = await new Promise((resolve) => child.on('close', resolve).on('error', resolve))
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.off(signal, stop)
  if (!wasShown) return `Electron did not start${complaint && ` (${complaint.replace(/^\[.*?\] /, '')})`}`
  if (typeof code === 'number') process.exitCode = code
  return null
}
