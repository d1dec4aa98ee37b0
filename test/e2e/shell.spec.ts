import { readFileSync, renameSync, rmSync } from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { expect, expectAccessible, test } from './support'
import { card, inspector, SEED_LIBRARY, TASKS, TASKS_FILE, tick } from './support/board'

const FINISHED = {
  'specs/002-opening-hours/tasks.md': '# Tasks: Opening hours\n\n## Phase 1: Setup\n\n- [x] T001 Paint the sign\n',
}
const features = (page) => page.getByRole('list', { name: 'Features' })

test('starts on the feature in progress, and next time where it was left', async ({ folder, open, env }) => {
  const project = folder({ ...SEED_LIBRARY, ...FINISHED })
  const first = await open(project)
  await expect(first.page.getByRole('heading', { level: 1 })).toHaveText('Seed library')
  await features(first.page)
    .getByRole('button', { name: /Opening hours/ })
    .click()
  await first.page.getByRole('radio', { name: 'Status' }).check()
  await first.page.keyboard.press('ControlOrMeta+b')
  await card(first.page, 'T001').click()
  const settings = `${env.SPECBOARD_DATA_DIR}/settings.json`
  await expect.poll(() => readFileSync(settings, 'utf8')).toContain('T001')
  await first.close()

  const { page } = await open(project)
  await expect(inspector(page)).toContainText('Paint the sign')
  await expect(page.getByRole('radio', { name: 'Status' })).toBeChecked()
  await expect(features(page)).toBeHidden()
})

test('outside saves of every style keep the selection and the scroll, and never empty the board', async ({
  folder,
  open,
}) => {
  const rows = Array.from({ length: 300 }, (_, n) => `- [ ] T${n + 1} Sow row ${n + 1}\n`)
  const list = `# Tasks: Field\n\n## Phase 1: Sowing\n\n${rows.join('')}`
  const project = folder({ [TASKS_FILE]: list }).initGit()
  const { page } = await open(project)
  const column = page.locator('[data-list]')
  await column.evaluate((element) => element.scrollTo(0, 2000))
  await card(page, 'T33').click()
  const scrollTop = () => column.evaluate((element) => element.scrollTop)
  const before = await scrollTop()
  await page.evaluate(() => {
    new MutationObserver(() => {
      globalThis.wasEmpty ||= !document.querySelector('[data-task]')
    }).observe(document.body, { childList: true, subtree: true })
  })

  project.write(TASKS_FILE, '')
  await pause(200)
  project.write(TASKS_FILE, list.replace('[ ] T33 ', '[x] T33 '))
  await expect(tick(page, 'T33')).toBeChecked()
  project.write('draft', list.replace('Sow row 33\n', 'Sow beans\n'))
  renameSync(project.path('draft'), project.path(TASKS_FILE))
  await expect(inspector(page)).toContainText('Sow beans')
  project.git('checkout', '--', '.')
  await expect(inspector(page)).toContainText('Sow row 33')

  expect(await scrollTop()).toBe(before)
  expect(await page.evaluate(() => globalThis.wasEmpty)).toBe(false)
})

test('features come and go', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T001').waitFor()
  for (const [file, text] of Object.entries(FINISHED)) project.write(file, text)
  await expect(features(page).getByRole('button')).toHaveCount(2)
  rmSync(project.path('specs/001-seed-library'), { recursive: true })
  await expect(features(page).getByRole('button')).toHaveCount(1)
  await expect(page.getByText('specs/001-seed-library was moved or deleted')).toBeVisible()
  project.write(TASKS_FILE, TASKS)
  await expect(card(page, 'T007')).toBeVisible()
})

test('a file with merge markers is read-only and names the line', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T001').waitFor()
  project.write(TASKS_FILE, `${TASKS}<<<<<<< HEAD\n- [ ] T008 Ours\n=======\n- [ ] T008 Theirs\n>>>>>>> other\n`)
  await expect(page.getByRole('alert')).toContainText(`tasks.md:${TASKS.split('\n').length}`)
  await expect(tick(page, 'T002')).toBeDisabled()
  await expectAccessible(page)
  project.write(TASKS_FILE, TASKS)
  await expect(tick(page, 'T002')).toBeEnabled()
})

test('a folder that goes away is explained, and comes back', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const away = folder().path('away')
  const { page } = await open(project)
  await card(page, 'T001').waitFor()
  renameSync(project.root, away)
  await expect(page.getByText('This folder is no longer there')).toBeVisible()
  renameSync(away, project.root)
  await expect(card(page, 'T001')).toBeVisible()
})

test('a view that throws leaves the rest of the window working', async ({ folder, open }) => {
  const { page } = await open(folder({ ...SEED_LIBRARY, ...FINISHED }))
  await card(page, 'T001').waitFor()
  await page.evaluate(() => {
    const { normalize } = String.prototype
    String.prototype.normalize = function (form) {
      if (String(this) === 'boom') throw new Error('Broken on purpose')
      return normalize.call(this, form)
    }
  })
  await page.getByRole('searchbox', { name: 'Filter tasks' }).fill('boom')
  await expect(page.getByRole('alert')).toContainText('The Board view could not be shown')
  await features(page)
    .getByRole('button', { name: /Opening hours/ })
    .click()
  await expect(card(page, 'T001')).toContainText('Paint the sign')
})

test('a browser asks for the path of a folder, and tells of a lost connection', async ({ folder, open }) => {
  const { page, server } = await open(folder(FINISHED))
  test.skip(!server, 'Electron has a native dialog and no connection to lose')
  await card(page, 'T001').waitFor()
  await page.keyboard.press('ControlOrMeta+o')
  const other = folder(SEED_LIBRARY)
  await page.getByLabel('Path').fill(other.path('nowhere'))
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toContainText('is not a folder')
  await page.getByLabel('Path').fill(other.root)
  await page.keyboard.press('Enter')
  await card(page, 'T007').waitFor()

  server.kill()
  await expect(page.getByText('The connection to Specboard is lost')).toBeVisible()
  await tick(page, 'T002').click()
  await expect(tick(page, 'T002')).not.toBeChecked()
})
