import { readFileSync } from 'node:fs'
import { test as base, chromium, expect } from '@playwright/test'
import { Folder } from '../../support/folder'
import { electronBinary, startElectron, startServer } from './hosts'

export { expect }

export const test = base.extend({
  /** Started on first use, so that Electron's tests need no Chromium. */
  getBrowser: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      let started = null
      await use(async () => {
        const { findBrowser, QUIET_FLAGS } = await import('../../../scripts/browser.mjs')
        started ??= chromium.launch({ executablePath: findBrowser(), args: QUIET_FLAGS })
        return started
      })
      await (await started)?.close()
    },
    { scope: 'worker' },
  ],

  /** `folder(files or a path to copy)` makes a temporary folder that is removed after the test. */
  // biome-ignore lint/correctness/noEmptyPattern: as above
  folder: async ({}, use) => {
    const made = []
    await use((source) => {
      made.push(new Folder(source))
      return made.at(-1)
    })
    for (const folder of made) folder.remove()
  },

  /** The environment of a user with no settings and no global git config. */
  env: async ({ folder }, use) => {
    const home = folder()
    const { SPECIFY_FEATURE_DIRECTORY, ...inherited } = process.env
    await use({
      ...inherited,
      SPECBOARD_DATA_DIR: home.path('data'),
      GIT_CONFIG_GLOBAL: home.path('gitconfig'),
      GIT_CONFIG_NOSYSTEM: '1',
    })
  },

  /** `open(folder)` shows it in this project's host, or the sample with no folder. An error in the page fails the test. */
  open: async ({ getBrowser, env }, use, { project }) => {
    const inElectron = project.name === 'electron'
    if (inElectron && !electronBinary()) {
      expect(process.env.SPECBOARD_REQUIRE_ELECTRON, 'Electron is required here, and was not found').toBeUndefined()
      base.skip(true, 'There is no Electron binary or no display')
    }
    const running = new Set()
    const errors = []
    await use(async (folder) => {
      const app = inElectron
        ? await startElectron(folder?.root, env)
        : await startServer(folder?.root, env, await getBrowser())
      app.page.on('pageerror', (error) => errors.push(error.stack ?? error.message))
      running.add(app)
      const close = (signal) => running.delete(app) && app.close(signal)
      return { ...app, close, kill: () => close('SIGKILL') }
    })
    for (const app of running) await app.close()
    expect(errors).toEqual([])
  },
})

/** Fails on what axe calls serious or critical. */
export async function expectAccessible(page) {
  await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'))
  // A colour in mid-transition has the contrast of neither end.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((animation) => Number.isFinite(animation.effect.getComputedTiming().endTime))
        .map((animation) => animation.finished),
    ),
  )
  const { violations } = await page.evaluate(() => globalThis.axe.run({ preload: false }))
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes.map((node) => `${node.target} ${node.failureSummary}`).join('\n')}`)
  expect(serious).toEqual([])
}
