import { expect, expectAccessible, test } from './support'

const TASKS = 'specs/001-shop/tasks.md'
const LIST = `## Phase 1: Setup

- [ ] T001 [P] Create the cart in src/cart.ts
- [ ] T002 [P] Add totals in src/cart.ts
- [ ] T003 Print a receipt
`

async function openPanel(open, project) {
  const { page } = await open(project)
  const count = page.getByRole('button', { name: /^Problems:/ })
  await count.click()
  return { page, count, panel: page.getByRole('region', { name: 'Problems' }) }
}

test('problems follow the file, and each leads to its line', async ({ folder, open }) => {
  const project = folder({ [TASKS]: LIST })
  const { page, count, panel } = await openPanel(open, project)
  await expect(count).toHaveAccessibleName('Problems: 1 warning 1 hint')

  project.write(TASKS, `${LIST}- [ ] T004 Tax it in src/tax.ts (depends on T009)\n`)
  await expect(count).toHaveAccessibleName('Problems: 1 error 1 warning 1 hint')
  await expectAccessible(page)

  await panel.getByRole('button', { name: /^error/ }).focus()
  await page.keyboard.press('ArrowDown')
  await expect(panel.getByRole('button', { name: /T009.*tasks\.md:6/ })).toBeFocused()
  await page.keyboard.press('Enter')
  await expect(page.getByRole('tabpanel', { name: 'Documents' })).toContainText('Tax it')
})

test('a fix is previewed, applied and undone', async ({ folder, open }) => {
  const project = folder({ [TASKS]: LIST })
  const { page, panel } = await openPanel(open, project)
  await panel.getByRole('button', { name: 'Remove its parallel mark…' }).click()
  await expect(page.getByRole('dialog')).toContainText('- [ ] T002 Add totals')
  expect(project.read(TASKS)).toBe(LIST)

  await page.getByRole('button', { name: 'Apply' }).click()
  await expect.poll(() => project.read(TASKS)).toBe(LIST.replace('T002 [P]', 'T002'))
  await page.getByRole('button', { name: 'Undo', exact: true }).click()
  await expect.poll(() => project.read(TASKS)).toBe(LIST)
})

test('a rule is turned off in the config file, and on again from outside', async ({ folder, open }) => {
  const project = folder({ [TASKS]: LIST })
  const { page, count, panel } = await openPanel(open, project)
  await panel.getByRole('button', { name: 'Actions for no-file-path' }).click()
  await page.getByRole('menuitem', { name: /Turn this rule off/ }).click()
  await expect(count).toHaveAccessibleName('Problems: 1 warning')
  expect(project.read('.specboard.yaml')).toBe('version: 1\nrules:\n  no-file-path: off\n')

  project.write('.specboard.yaml', 'version: 1\nrules:\n  no-file-path: loud\n')
  await expect(count).toHaveAccessibleName('Problems: 1 error 1 warning 1 hint')
  await panel.getByRole('button', { name: /is set to "loud"/ }).click()
  await expect(page.getByRole('tabpanel', { name: 'Documents' })).toContainText('no-file-path: loud')
})
