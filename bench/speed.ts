// Measures the built product, beside Backlog.md where it has the same job, and prints a Markdown table.
//   npm run bench [-- speed commands growth peer opening reads board]
import { cpus } from 'node:os'
import { join } from 'node:path'
import { chromium } from '@playwright/test'
import { findOrInstallBrowser, QUIET_FLAGS } from '../scripts/browser.mjs'
import { npm } from '../scripts/system.mjs'
import { measureCommands, measureGrowth } from './speed/commands'
import { measureLargeBoard } from './speed/frames'
import { measureAgainstBacklog, measureOpening, measureReads } from './speed/window'
import { folderOf } from './speed/workbench'

const PEER = 'backlog.md@1.52'

let peerFolder: string | undefined
function backlog(): string {
  if (!peerFolder) {
    peerFolder = folderOf({ 'package.json': '{}' })
    if (!npm('install', '--silent', '--prefix', peerFolder, PEER)) throw new Error(`${PEER} could not be installed.`)
  }
  return join(peerFolder, 'node_modules/backlog.md/cli.js')
}

const browser = await chromium.launch({ executablePath: findOrInstallBrowser(), args: QUIET_FLAGS })
const PARTS = {
  commands: () => measureCommands(backlog()),
  growth: measureGrowth,
  peer: () => measureAgainstBacklog(browser, backlog()),
  opening: () => measureOpening(browser),
  reads: () => measureReads(browser),
  board: () => measureLargeBoard(browser),
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, Chromium ${browser.version()}, ${PEER}\n`)
console.log('| Measure | Result | Target |\n|---|---|---|')
const wanted = process.argv.slice(2)
for (const [name, measure] of Object.entries(PARTS)) if (wanted.length === 0 || wanted.includes(name)) await measure()
await browser.close()
