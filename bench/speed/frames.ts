import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Browser, Page } from '@playwright/test'
import { idOf, planOf } from './plans'
import { type Shown, show, specboard } from './servers'
import { median, ms, quantile, report, repositoryOf } from './workbench'

const FRAME = 1000 / 60
const IDLE_TIME = 10_000
const IDLE_STRETCHES = 9

const cardOf = (page: Page, number: number) => page.locator(`[data-task="${idOf(number)}"]`)

/** From the event to the start of the next frame, by which the board must have changed. */
async function timeToFrame(page: Page, type: string, act: () => Promise<unknown>): Promise<number> {
  const probe = await page.evaluateHandle((eventType) => {
    const state = () =>
      [...document.querySelectorAll<HTMLInputElement>('[data-board] [data-task] input')]
        .map((box) => `${box.ariaLabel}${box.closest('li')?.style.top}${box.checked}`)
        .join()
    const before = state()
    const time = new Promise<number>((resolve) => {
      const onEvent = () => {
        const start = performance.now()
        requestAnimationFrame(() => resolve(state() === before ? Number.POSITIVE_INFINITY : performance.now() - start))
      }
      window.addEventListener(eventType, onEvent, { capture: true, once: true })
    })
    return { time }
  }, type)
  await act()
  const time = await probe.evaluate(({ time }) => time)
  await sleep(1500)
  return time
}

/** The time that 95 in 100 frames stay under while `act` runs. */
async function frameTime(page: Page, act: () => Promise<unknown>): Promise<number> {
  const recorder = await page.evaluateHandle(() => {
    const recording = { times: [] as number[], isOn: true }
    const record = (time: number) => recording.times.push(time) && recording.isOn && requestAnimationFrame(record)
    requestAnimationFrame(record)
    return recording
  })
  await act()
  const { times } = await recorder.evaluate((recording) => Object.assign(recording, { isOn: false }))
  return quantile(
    times.slice(1).map((time, index) => time - (times[index] ?? time)),
    0.95,
  )
}

async function pickUp(page: Page, number: number, by: number): Promise<void> {
  const box = await cardOf(page, number).boundingBox()
  if (!box) throw new Error('The card is not in view.')
  await page.mouse.move(box.x + 120, box.y + 40)
  await page.mouse.down()
  await page.mouse.move(box.x + 120, box.y + 40 + by, { steps: 40 })
}

async function measureIdle({ page, server }: Shown): Promise<void> {
  const devtools = await page.context().newCDPSession(page)
  await devtools.send('Performance.enable')
  async function used(): Promise<[page: number, engine: number]> {
    const { metrics } = await devtools.send('Performance.getMetrics')
    const nanoseconds = Number(readFileSync(`/proc/${server.pid}/schedstat`, 'utf8').split(' ')[0])
    return [(metrics.find(({ name }) => name === 'TaskDuration')?.value ?? 0) * 1000, nanoseconds / 1e6]
  }
  // The garbage collectors tidy up for a while after the last edit, so each stretch is shown and the last one counts.
  const stretches: number[][] = []
  for (let before = await used(); stretches.length < IDLE_STRETCHES; ) {
    await sleep(IDLE_TIME)
    const now = await used()
    stretches.push([now[0] - before[0], now[1] - before[1]])
    before = now
  }
  const last = stretches.at(-1)?.reduce((sum, time) => sum + time) ?? Number.NaN
  const result = stretches.map((times) => times.map((time) => Math.round(time)).join(' + ')).join(', ')
  report('CPU of page + engine in each 10 idle seconds', `${result} ms`, {
    text: 'ends under 0.1%',
    holds: last < IDLE_TIME / 1000,
  })
}

/** Memory and CPU time come from /proc, so they are measured on Linux only. */
export async function measureLargeBoard(browser: Browser): Promise<void> {
  const shown = await show(browser, repositoryOf(planOf(10_000)), specboard())
  const { page, server } = shown
  await sleep(4000)
  const inNextFrame = (time: number) => ({ text: 'in the next frame', holds: Number.isFinite(time) })
  const tick = await median(7, () => timeToFrame(page, 'click', () => cardOf(page, 1).getByRole('checkbox').click()))
  report('Tick to frame, 10000 tasks', ms(tick), inNextFrame(tick))
  const drop = await median(5, async (index) => {
    await pickUp(page, 3, index % 2 ? -130 : 130)
    return timeToFrame(page, 'pointerup', () => page.mouse.up())
  })
  report('Drop to frame, 10000 tasks', ms(drop), inNextFrame(drop))

  const smooth = (time: number) => ({ text: '30 frames a second', holds: time <= 2 * FRAME + 1 })
  const drag = await frameTime(page, () => pickUp(page, 1, 400))
  await page.keyboard.press('Escape')
  await page.mouse.up()
  report('Frames while dragging, 95th percentile', ms(drag), smooth(drag))
  const scroll = await frameTime(page, async () => {
    for (let step = 0; step < 120; step++) await page.mouse.wheel(step < 60 ? 0 : 60, step < 60 ? 60 : 0)
  })
  report('Frames while scrolling, 95th percentile', ms(scroll), smooth(scroll))

  if (process.platform === 'linux') {
    const peak = Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${server.pid}/status`, 'utf8'))?.[1]) / 1024
    report("The engine's peak memory through all that", `${Math.round(peak)} MB`, {
      text: 'under 300 MB',
      holds: peak < 300,
    })
    await measureIdle(shown)
  }
  await shown.close()
}
