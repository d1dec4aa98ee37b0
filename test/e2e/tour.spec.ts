import { execFileSync } from 'node:child_process'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, expectAccessible, test } from './support'
import { card, idsIn, inspector, tick } from './support/board'

const LIST = 'specs/001-borrow-a-tool/tasks.md'

async function openSample(open) {
  const { page } = await open()
  const root = await page.getByRole('button', { name: /toolshed/ }).getAttribute('title')
  return {
    page,
    root,
    read: (path) => readFileSync(join(root, path), 'utf8'),
    git: (...args) => execFileSync('git', args, { cwd: root, encoding: 'utf8' }).trim(),
    async keys(...keys) {
      for (const key of keys) await page.keyboard.press(key)
    },
    /** Presses Tab until the control has the focus, and then Enter. */
    async choose(name) {
      const control = page.getByRole('button', { name }).last()
      await expect(control).toBeEnabled()
      while (!(await control.evaluate((element) => element === document.activeElement)))
        await page.keyboard.press('Tab')
      await page.keyboard.press('Enter')
    },
  }
}

test('the tour of a feature in progress, by keyboard alone', async ({ open }) => {
  const { page, root, read, git, keys, choose } = await openSample(open)
  const before = read(LIST)
  await expect(card(page, 'T009')).toBeInViewport()
  await expect(card(page, 'T001')).not.toBeInViewport()

  await choose(/^T008 Measure/)
  await keys('End', 'Space', 'ArrowUp', 'Space')
  await expect.poll(() => idsIn(read(LIST)).slice(9, 11)).toEqual(['T011', 'T010'])
  writeFileSync(join(root, LIST), read(LIST).replace('[ ] T013', '[x] T013'))
  await expect(tick(page, 'T013')).toBeChecked()
  await keys('ControlOrMeta+z')
  await expect.poll(() => read(LIST)).toBe(before.replace('[ ] T013', '[x] T013'))

  await keys('Home', 'ArrowDown')
  await expect(inspector(page).getByRole('heading', { name: 'T009' })).toBeVisible()
  await keys('c')
  await expect(page.getByRole('textbox', { name: 'Message' })).toBeFocused()
  await keys('Tab', 'T', 'Tab', ...'t@example.invalid', 'Enter')
  await choose('Commit anyway')
  await expect(page.getByRole('dialog')).toHaveCount(0)
  expect(git('show', '--name-only', '--format=').split('\n')).toEqual([LIST, 'src/services/catalogue.ts'])
  await expect(card(page, 'T009').getByRole('button')).toBeFocused()

  await keys('ControlOrMeta+6')
  await choose('Revert T009')
  await choose(/^Revert$/)
  await expect.poll(() => git('log', '-1', '--format=%s')).toMatch(/^revert/)
  expect(read(LIST)).toContain('[ ] T009')
})

test('the tour of planning a feature, by keyboard alone', async ({ open }) => {
  const { page, read, keys, choose } = await openSample(open)
  await card(page, 'T009').waitFor()
  await keys(']')
  await page.getByText('No tasks yet').waitFor()
  await keys('ControlOrMeta+3')
  await choose(/^Resolve \d+ gap/)
  await page.getByRole('textbox', { name: 'Requirement' }).waitFor()
  while (!(await page.evaluate(() => document.activeElement.matches('textarea')))) await keys('Tab')
  await keys('ControlOrMeta+a')
  await page.keyboard.insertText('The system MUST retry a failed reminder once.')
  await keys('Enter')
  await expect.poll(() => read('specs/002-return-reminders/spec.md')).toMatch(/FR-\d+.*retry a failed reminder/)
  await keys('Escape', 'ControlOrMeta+1')

  await choose('Generate tasks…')
  await choose(/^Write \d+ tasks/)
  await choose('Done')
  await expect(card(page, 'T001')).toBeVisible()
  await expectAccessible(page)
})
