import { existsSync } from 'node:fs'
import { chromium } from '@playwright/test'
import { npm, onPath, run } from './system.mjs'

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]

export const QUIET_FLAGS = ['--disable-quic', '--disable-background-networking', '--disable-component-update']

export function findBrowser() {
  const onSystem = onPath('chromium', 'chromium-browser', 'google-chrome')
  return (
    process.env.SPECBOARD_BROWSER ||
    [chromium.executablePath(), onSystem, ...USUAL_PLACES].find((path) => path && existsSync(path))
  )
}

/** As root on Debian from its packages, which bring their libraries; otherwise Playwright's own download. */
export function findOrInstallBrowser() {
  if (!findBrowser() && process.getuid?.() === 0 && onPath('apt-get')) {
    if (run('apt-get', 'update', '-qq')) run('apt-get', 'install', '-y', '-qq', 'chromium')
  }
  if (!findBrowser()) npm('exec', '--', 'playwright', 'install', 'chromium')
  const browser = findBrowser()
  if (!browser) throw new Error('No Chromium was found or could be installed. Set SPECBOARD_BROWSER to one.')
  return browser
}
