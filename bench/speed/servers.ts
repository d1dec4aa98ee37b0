import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { type AddressInfo, createServer } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, Page } from '@playwright/test'
import { titleOf } from './plans'
import { CLI } from './workbench'

// Chromium goes on starting a new page's processes for a while, on the cores that either server needs.
const NEW_PAGE_SETTLING = 1500

export interface Shown {
  page: Page
  server: ChildProcess
  /** From starting the server to the first card in the page. The browser is running already. */
  startTime: number
  close(): Promise<void>
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

export const specboard = (...nodeFlags: string[]) => [...nodeFlags, CLI, 'serve', '--no-open']

/** Resolves with the clock's time when the page first holds `text`. */
export function whenShown(page: Page, text: string): Promise<number> {
  return page.evaluate(
    (wanted) =>
      new Promise<number>((resolve) => {
        const look = () =>
          document.body?.textContent?.includes(wanted) ? resolve(Date.now()) : requestAnimationFrame(look)
        look()
      }),
    text,
  )
}

export async function show(browser: Browser, folder: string, command: string[]): Promise<Shown> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
  const port = await freePort()
  await sleep(NEW_PAGE_SETTLING)
  const start = Date.now()
  const server = spawn(process.execPath, [...command, '--port', String(port)], { cwd: folder, detached: true })
  const url = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (chunk) => {
      const printed = /http:\/\/(?:127\.0\.0\.1|localhost):\d+[\w/?=]*/.exec(String(chunk))
      if (printed) resolve(printed[0])
    })
    server.on('exit', () => reject(new Error(`${command.join(' ')} ended early`)))
  })
  await page.goto(url, { waitUntil: 'commit' })
  const startTime = (await whenShown(page, titleOf(1))) - start
  async function close() {
    await page.close()
    // The whole group, because Backlog.md runs its server as a child.
    process.kill(-Number(server.pid), 'SIGKILL')
    await once(server, 'exit')
  }
  return { page, server, startTime, close }
}
