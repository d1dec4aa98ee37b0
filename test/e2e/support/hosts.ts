import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { _electron } from '@playwright/test'
import { CHECKOUT, CLI, printedUrl } from '../../support/folder'

export const WINDOW_SIZE = { width: 1440, height: 900 }
export const ROOT_FLAGS = process.getuid?.() === 0 ? ['--no-sandbox'] : []

/** The Electron binary if it is here and can show a window. Tests never download it. */
export function electronBinary() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) return null
  const installed = join(CHECKOUT, 'node_modules/electron')
  const name = existsSync(join(installed, 'path.txt')) ? readFileSync(join(installed, 'path.txt'), 'utf8') : 'electron'
  const binary = join(process.env.ELECTRON_OVERRIDE_DIST_PATH ?? join(installed, 'dist'), name)
  return existsSync(binary) ? binary : null
}

async function stop(child, signal) {
  if (child.kill(signal)) await once(child, 'exit')
}

// Playwright stays at 1.64: later ones need a newer Node inside Electron than the oldest tested runtime has.
export async function startElectron(folder, env) {
  const args = [...ROOT_FLAGS, CHECKOUT, ...(folder ? [folder] : [])]
  const electron = await _electron.launch({ executablePath: electronBinary(), args, env })
  const page = await electron.firstWindow()
  const resize = async ({ width, height }) => {
    const window = await electron.browserWindow(page)
    await window.evaluate((shown, size) => shown.setContentSize(...size), [width, height])
  }
  const close = (signal) => (signal ? stop(electron.process(), signal) : electron.close())
  return { page, electron, resize, close }
}

export async function startServer(folder, env, browser) {
  const args = [CLI, 'serve', folder ?? '--sample', '--no-open']
  const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] })
  const url = await printedUrl(server)
  const context = await browser.newContext({ viewport: WINDOW_SIZE })
  const page = await context.newPage()
  await page.goto(url)
  const close = async (signal) => {
    await stop(server, signal)
    await context.close()
  }
  return { page, server, url, resize: (size) => page.setViewportSize(size), close }
}
