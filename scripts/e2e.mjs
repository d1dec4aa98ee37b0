// Runs the Playwright tests, with a browser found or installed and, on a Linux without a display, a virtual one.
import { createRequire } from 'node:module'
import { findOrInstallBrowser } from './browser.mjs'
import { onPath, run } from './system.mjs'

process.env.SPECBOARD_BROWSER = findOrInstallBrowser()
const playwright = [process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), 'test']
const needsDisplay = process.platform === 'linux' && !process.env.DISPLAY && onPath('xvfb-run')
const display = needsDisplay ? ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1920x1200x24'] : []
const args = process.argv.slice(2)
const projects = args.some((arg) => arg.startsWith('--project')) ? [] : ['--project=chromium', '--project=electron']
process.exit(run(...display, ...playwright, ...args, ...projects) ? 0 : 1)
