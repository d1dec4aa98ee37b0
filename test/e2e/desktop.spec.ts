import { LISTS, SPEC, SPEC_FILE, TASKS, TASKS_FILE, ticked } from '../support/plans'
import { expect, expectAccessible, test } from './support'

// What only the Electron window has. The Chromium project leaves this file out.

const clickMenu = (electron, id) =>
  electron.evaluate(({ Menu }, item) => Menu.getApplicationMenu().getMenuItemById(item).click(), id)

test('the page is sandboxed, stays where it is, and hands only web links to the system', async ({ folder, open }) => {
  const { page, electron } = await open(folder({ ...LISTS, [SPEC_FILE]: `${SPEC}\n[web](https://docs.invalid/a)\n` }))
  const preferences = await electron.evaluate(({ BrowserWindow, shell }) => {
    globalThis.handedOver = []
    shell.openExternal = async (url) => globalThis.handedOver.push(url)
    return BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences()
  })
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
  await page.getByRole('tab', { name: 'Documents' }).click()
  await page.getByRole('link', { name: 'web' }).click()
  const inPage = await page.evaluate(async () => {
    window.open('other-app://run')
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))
    return { node: typeof require, ran: window.ran, reply: await window.specboard.call('tasks.list', { feature: 1 }) }
  })
  expect(inPage).toEqual({ node: 'undefined', ran: undefined, reply: expect.stringContaining('"usage"') })
  await page.evaluate(() => location.assign('https://docs.invalid/b'))
  await expect
    .poll(() => electron.evaluate(() => globalThis.handedOver))
    .toEqual(['https://docs.invalid/a', 'https://docs.invalid/b'])
  expect([page.url(), electron.windows().length]).toEqual(['specboard://app/', 1])
})

test('the native menu undoes, and opens a folder that then is a recent one', async ({ folder, open }) => {
  const project = folder(LISTS)
  const other = folder({ [TASKS_FILE]: TASKS.replace('Shopping lists', 'Other project') })
  const { page, electron } = await open(project)
  await page.getByRole('checkbox', { name: /T002/ }).check()
  await expect.poll(() => project.read(TASKS_FILE)).toBe(ticked(TASKS, 'T002'))
  await clickMenu(electron, 'edit.undo')
  await expect.poll(() => project.read(TASKS_FILE)).toBe(TASKS)

  // The system's own dialog is beyond Playwright's reach.
  await electron.evaluate(({ dialog }, path) => {
    dialog.showOpenDialog = async () => ({ filePaths: [path] })
  }, other.root)
  await clickMenu(electron, 'folder.open')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Other project')
  const recent = () =>
    electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .getMenuItemById('recent')
        .submenu.items.map(({ label }) => label),
    )
  await expect.poll(recent).toEqual([other.root, project.root])
})

test('with no folder it opens the sample, and later the last folder at its last size', async ({ folder, open }) => {
  const sample = await open()
  await expect(sample.page.getByRole('heading', { level: 1 })).toHaveText('Borrow a tool')
  await sample.close()
  const first = await open(folder(LISTS))
  await first.resize({ width: 1100, height: 640 })
  await expect.poll(() => first.page.evaluate(() => innerWidth)).toBe(1100)
  await first.close()
  const { page } = await open()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Shopping lists')
  expect(await page.evaluate(() => innerWidth)).toBe(1100)
})

test('a folder that is gone leads to the welcome screen, which opens a recent one or the sample', async ({
  folder,
  open,
}) => {
  const project = folder(LISTS)
  await (await open(project)).close()
  const gone = { root: project.path('gone') }
  const { page, close } = await open(gone)
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Welcome to Specboard')
  await expectAccessible(page)
  await page.getByRole('button', { name: project.root }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Shopping lists')
  await close()

  const again = await open(gone)
  await again.page.getByRole('button', { name: 'Open the sample project' }).click()
  await expect(again.page.getByRole('heading', { level: 1 })).toHaveText('Borrow a tool')
})
