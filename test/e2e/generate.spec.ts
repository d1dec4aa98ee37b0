import { existsSync } from 'node:fs'
import { FEATURE, PLAN, seedSwap } from '../support/design'
import { expect, expectAccessible, test } from './support'

const LIST = `${FEATURE}/tasks.md`

async function openGenerator(page) {
  await expect(page.getByRole('heading', { level: 1, name: 'Seed swap' })).toBeVisible()
  await page.keyboard.press('ControlOrMeta+k')
  await page.getByRole('dialog').getByRole('combobox').fill('Generate tasks')
  await page.keyboard.press('Enter')
  return page.getByRole('dialog', { name: 'Generate tasks' })
}

test('asks, drafts, takes edits, writes on approval, and undoes', async ({ folder, open }) => {
  const project = folder(seedSwap())
  const { page } = await open(project)
  const dialog = await openGenerator(page)
  await dialog.getByPlaceholder('The names of those that change').fill('clock')
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Show draft' }).click()

  const card = (text) => dialog.getByRole('listitem').filter({ hasText: text })
  await expect(card('Print postage labels')).toContainText('The plan names no file that serves FR-003.')
  await expect(card('src/clock.ts')).toContainText('plan.md:')
  await card('Nine in ten').getByRole('button', { name: /^Drop/ }).click()
  await card('src/routes/swaps.ts')
    .getByRole('button', { name: /^Reword/ })
    .click()
  await dialog.getByRole('textbox').fill('Expose swaps over HTTP')
  await page.keyboard.press('Enter')
  await expect(card('src/routes/swaps.ts')).toContainText('Expose swaps over HTTP')
  await page.keyboard.press('Enter')
  await dialog.getByRole('textbox').fill('Second thoughts')
  await page.keyboard.press('Escape')
  await expect(card('src/routes/swaps.ts').getByRole('button', { name: /^Reword/ })).toBeFocused()
  await expectAccessible(page)
  expect(existsSync(project.path(LIST))).toBe(false)

  await dialog.getByRole('button', { name: /^Write \d+ tasks/ }).click()
  const report = page.getByRole('dialog', { name: /^Wrote/ })
  await expect(report).toContainText('MVP')
  expect(project.read(LIST)).toContain('[US2] Expose swaps over HTTP in `src/routes/swaps.ts`')
  expect(project.read(LIST)).not.toContain('Nine in ten')

  await report.getByRole('button', { name: 'Undo' }).click()
  await expect.poll(() => existsSync(project.path(LIST))).toBe(false)
})

test('on an existing list it proposes what is missing as a diff, and then nothing', async ({ folder, open }) => {
  const project = folder(seedSwap())
  project.cli('generate', 'tasks', '--write')
  project.write(LIST, project.read(LIST).replace('[ ] T001', '[x] T001'))
  project.write(`${FEATURE}/plan.md`, PLAN.replace('├── routes/', '├── frost.ts  # [NEW] frost warnings\n├── routes/'))
  const before = project.read(LIST)
  const { page } = await open(project)
  const dialog = await openGenerator(page)
  await dialog.getByRole('button', { name: 'Show draft' }).click()
  await expect(dialog).toContainText(/- \[ \] T\d+ .*frost warnings/)
  await dialog.getByRole('button', { name: 'Add 1 task' }).click()
  await page.getByRole('button', { name: 'Done' }).click()
  expect(project.read(LIST).replace(/^.*frost warnings.*\n/m, '')).toBe(before)
  await expect(await openGenerator(page)).toContainText('Nothing is missing')
})

test('says which document is missing', async ({ folder, open }) => {
  const { page } = await open(folder(seedSwap({ 'plan.md': '' })))
  await expect(await openGenerator(page)).toContainText('The plan (plan.md or plan.yaml) is missing')
})
