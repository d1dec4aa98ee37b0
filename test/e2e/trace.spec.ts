import { expect, expectAccessible, test } from './support'

const TASKS = 'specs/001-shop/tasks.md'
const FILES = {
  'specs/001-shop/spec.md': '- **FR-001**: Keep a cart\n- **FR-002**: Email a receipt\n- **FR-003**: Archive ledgers\n',
  [TASKS]: '- [ ] T001 Store the basket in src/basket.ts (FR-001)\n- [ ] T002 Send receipts by email in src/mail.ts\n',
}

test('the trace shows gaps first, marks guesses, and leads to commits', async ({ folder, open }) => {
  const project = folder(FILES).initGit()
  project.write('src/basket.ts', 'export const basket = []\n')
  project.cli('commit', 'T001')
  const { page } = await open(project)
  await page.getByRole('tab', { name: 'Trace' }).click()
  const rows = page.getByRole('button', { name: /^FR-/ })
  await expect(rows).toHaveText([/FR-003.*No task/, /FR-001.*Direct.*1\/1/, /FR-002.*Likely.*0\/1/])

  await rows.nth(1).click()
  await expectAccessible(page)
  await page.getByRole('button', { name: new RegExp(`^${project.git('rev-parse', '--short=7', 'HEAD')}`) }).click()
  await expect(page.getByRole('dialog')).toContainText('export const basket')
  await page.keyboard.press('Escape')

  project.write(TASKS, `${project.read(TASKS)}- [ ] T003 Pack the books in src/pack.ts (FR-003)\n`)
  await expect(rows.last()).toHaveText(/FR-003.*Direct/)
})

test('the analysis is previewed and written', async ({ folder, open }) => {
  const project = folder(FILES)
  const { page } = await open(project)
  await page.getByRole('tab', { name: 'Trace' }).click()
  await page.getByRole('button', { name: 'Write analysis…' }).click()
  await expect(page.getByRole('dialog')).toContainText('WARN, with 1 finding')
  await page.getByRole('button', { name: 'Write', exact: true }).click()
  await expect(page.getByText('Wrote specs/001-shop/analysis.yaml.').first()).toBeVisible()
  expect(project.read('specs/001-shop/analysis.yaml')).toContain('FR-003')
})
