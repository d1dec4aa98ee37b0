import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser } from '@playwright/test'
import { backlogOf, largeRepository, manyFeatures, planOf, TASKS_FILE, titleOf } from './plans'
import { type Shown, show, specboard, whenShown } from './servers'
import { compare, folderOf, median, ms, report, repositoryOf, timed, within } from './workbench'

function startTime(browser: Browser, folder: string, command: string[]): Promise<number> {
  return median(5, async () => {
    const shown = await show(browser, folder, command)
    await shown.close()
    return shown.startTime
  })
}

async function outsideEditTime({ page, close }: Shown, file: string): Promise<number> {
  const original = readFileSync(file, 'utf8')
  await sleep(2000)
  const time = await median(9, async (index) => {
    const shown = whenShown(page, `Reworded ${index}`)
    await sleep(1000)
    const start = Date.now()
    writeFileSync(file, original.replace(titleOf(2), `Reworded ${index}`))
    return (await shown) - start
  })
  await close()
  return time
}

export async function measureAgainstBacklog(browser: Browser, backlog: string): Promise<void> {
  const peer = [backlog, 'browser', '--no-open']
  for (const count of [100, 1000]) {
    const [ours, theirs] = [repositoryOf(planOf(count)), backlogOf(count)]
    compare(
      `Start the server to first card, ${count} tasks`,
      await startTime(browser, ours, specboard()),
      await startTime(browser, theirs, peer),
      count === 1000 ? 5 : undefined,
    )
    compare(
      `Outside edit to screen, ${count} tasks`,
      await outsideEditTime(await show(browser, ours, specboard()), join(ours, TASKS_FILE)),
      await outsideEditTime(await show(browser, theirs, peer), join(theirs, 'backlog/tasks/task-2 - Part.md')),
      count === 1000 ? 4 : undefined,
    )
  }
}

export async function measureOpening(browser: Browser): Promise<void> {
  const huge = await startTime(browser, repositoryOf(planOf(10_000)), specboard())
  report('Start to first card, 10000 tasks', ms(huge), within(huge, 2000))
  const many = await startTime(browser, manyFeatures(200), specboard())
  report('Start to first card, 200 features', ms(many))
  const folder = repositoryOf(planOf(1000))
  const small = await startTime(browser, folder, specboard())
  const large = await startTime(browser, largeRepository(1000), specboard())
  const target = { text: 'within a fifth', holds: large <= small * 1.2 }
  report('Start among 20,000 files and 10,000 commits', `${ms(large)}; small repository ${ms(small)}`, target)

  const diagram = await median(3, async () => {
    const { page, close } = await show(browser, repositoryOf(planOf(1000)), specboard())
    await sleep(1000)
    const time = await timed(async () => {
      await page.keyboard.press('ControlOrMeta+2')
      await page.waitForFunction(() => document.querySelector('[data-box]'))
    })
    await close()
    return time
  })
  report('Show the diagram of 1000 tasks', ms(diagram), within(diagram, 1000))
}

/** Which files of the folder the engine reads from disk after one of them changes. */
export async function measureReads(browser: Browser): Promise<void> {
  const folder = manyFeatures(20)
  const spy = `const fs = require('fs'), read = fs.readFileSync
    fs.readFileSync = (path, ...rest) => (process.stderr.write('read ' + path + '\\n'), read(path, ...rest))`
  const { server, close } = await show(
    browser,
    folder,
    specboard('--require', join(folderOf({ 'spy.js': spy }), 'spy.js')),
  )
  let log = ''
  server.stderr?.on('data', (chunk) => {
    log += chunk
  })
  await sleep(3000)
  log = ''
  writeFileSync(join(folder, TASKS_FILE), `${readFileSync(join(folder, TASKS_FILE), 'utf8')}\nA note.\n`)
  await sleep(2000)
  await close()
  const files = new Set(log.split('\n').filter((line) => line.startsWith(`read ${folder}/specs`)))
  report('Planning files read after one edit, of 40', String(files.size), { text: 'one', holds: files.size === 1 })
}
