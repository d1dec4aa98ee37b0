import { renameSync } from 'node:fs'
import { expect, expectAccessible, test } from './support'
import { card, expectFile, inspector, SEED_LIBRARY, TASKS, TASKS_FILE, tick } from './support/board'

async function startTitle(page, id, typed) {
  await card(page, id).click()
  await page.keyboard.press('e')
  const field = inspector(page).getByRole('textbox', { name: 'Title' })
  await expect(field).toBeFocused()
  await page.keyboard.type(typed)
  return field
}

test('edits the title, the tags and the phase', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await startTitle(page, 'T003', ' today')
  await page.keyboard.press('Enter')
  await inspector(page).getByLabel('Can run in parallel').uncheck()
  await inspector(page).getByLabel('Story').selectOption('US2')
  await inspector(page).getByLabel('Phase').selectOption({ index: 2 })
  await expectFile(
    project,
    `${TASKS.replace(/.*T003.*\n/, '')}- [ ] T003 [US2] Add a test runner in \`vitest.config.ts\` today\n`,
  )
})

test('Escape drops what was typed, and leaving the field saves it', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await startTitle(page, 'T003', ' never')
  await page.keyboard.press('Escape')
  await startTitle(page, 'T002', ' today')
  await card(page, 'T001').click()
  await expectFile(project, TASKS.replace('biome.json`', 'biome.json` today'))
})

test('half-typed text outlives outside changes and keeps them', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  const field = await startTitle(page, 'T007', ' by wei')
  const outside = TASKS.replace('[ ] T007', '[x] T007').replace(
    '# Tasks: Seed library\n',
    '# Tasks: Seed library\n\nA note.\n',
  )
  project.write(TASKS_FILE, outside)
  await expect(tick(page, 'T007')).toBeChecked()
  await page.keyboard.type('ght')
  await expect(field).toHaveValue(/ by weight$/)
  await page.keyboard.press('Enter')
  await expectFile(project, outside.replace('harvest.ts`', 'harvest.ts` by weight'))
})

test('a title changed elsewhere is not overwritten unseen', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  const field = await startTitle(page, 'T007', ' by weight')
  const outside = TASKS.replace('Record a harvest', 'Log a crop')
  project.write(TASKS_FILE, outside)
  await expect(card(page, 'T007')).toContainText('Log a crop')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toContainText(/Record a harvest.*Log a crop/s)
  await expectAccessible(page)
  await page.getByRole('button', { name: 'OK' }).click()
  await expect(field).toHaveValue(/ by weight$/)
  expect(project.read(TASKS_FILE)).toBe(outside)

  await inspector(page).getByRole('button', { name: 'Save' }).click()
  await expectFile(project, TASKS.replace('harvest.ts`', 'harvest.ts` by weight'))
})

test('what was typed stays when the task is deleted elsewhere', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  const field = await startTitle(page, 'T006', ' by season')
  project.write(TASKS_FILE, TASKS.replace(/.*T006.*\n/, ''))
  await expect(inspector(page)).toContainText('no longer in the file')
  await expect(field).toHaveValue(/ by season$/)
})

test('in a text field, undo and deletion act on the typing and not on the plan', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page, electron } = await open(project)
  await tick(page, 'T002').check()
  const field = await startTitle(page, 'T007', 'x')
  if (electron) await electron.evaluate(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('edit.undo').click())
  else await page.keyboard.press('ControlOrMeta+z')
  await expect(field).toHaveValue('Record a harvest in `src/harvest.ts`')
  await page.keyboard.press('ControlOrMeta+Backspace')
  await expect(field).not.toHaveValue(/ts`$/)
  await expectFile(project, TASKS.replace('[ ] T002', '[x] T002'))
})

test('follows a task without an ID through a change of its wording', async ({ folder, open }) => {
  const list = '# Tasks\n\n## Spring\n\n- [ ] Dig the bed\n- [ ] Sow the peas\n'
  const project = folder({ [TASKS_FILE]: list })
  const { page } = await open(project)
  await page.getByRole('button', { name: 'Sow the peas' }).click()
  await page.keyboard.press('e')
  await page.keyboard.type(' early')
  await page.keyboard.press('Enter')
  await page.keyboard.press('x')
  await expectFile(project, list.replace('[ ] Sow the peas', '[x] Sow the peas early'))
  await expect(inspector(page).getByLabel('Status')).toHaveValue('done')
})

const FASE_FILE = 'task/TASK-FASE-1.md'
const FASE = `# Tasks: FASE-1 - Shelf

## Phase 1: Setup

- [ ] TASK-F1-001 Create the shelf table | \`db/shelf.sql\`
  - **Commit:** \`feat(db): add the shelf table\`
  - **Acceptance:**
    - The migration runs twice
  - **Refs:** FASE-1
  - **Revert:** SAFE — nothing reads it yet
  - **Review:**
    - [ ] Names follow the glossary
    - [ ] Has an index
`

test('ticks review checks and edits the fields that the format has', async ({ folder, open }) => {
  const project = folder({ [FASE_FILE]: FASE })
  const { page } = await open(project)
  await card(page, 'TASK-F1-001').click()
  await inspector(page).getByLabel('Has an index').check()
  await inspector(page).getByLabel('Revert class').selectOption('MIGRATION')
  await inspector(page).getByRole('button', { name: 'Edit commit' }).click()
  await inspector(page).getByRole('textbox', { name: 'Commit' }).fill('feat(db): add shelves')
  await page.keyboard.press('Enter')
  const edited = FASE.replace('[ ] Has', '[x] Has')
    .replace('SAFE', 'MIGRATION')
    .replace('add the shelf table', 'add shelves')
  await expectFile(project, edited, FASE_FILE)
  await expectAccessible(page)
})

test('a dependency that would make a cycle is refused, and stays in its field to be corrected', async ({
  folder,
  open,
}) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T004').click()
  await page.getByRole('button', { name: 'Edit depends on' }).click()
  await page.keyboard.type('T005\n')
  await expect(page.getByRole('alert')).toContainText('T004 → T005 → T004')
  await expect(page.getByRole('textbox', { name: 'Depends on' })).toBeFocused()
  expect(project.read(TASKS_FILE)).toBe(TASKS)
})

test('half-typed text outlasts a checkout that takes its feature away and brings it back', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T004').click()
  await page.getByRole('button', { name: 'Add notes' }).click()
  await page.keyboard.type('Half a tho')
  renameSync(project.path('specs'), project.path('.away'))
  await expect(page.getByText('This feature cannot be opened')).toBeVisible()
  renameSync(project.path('.away'), project.path('specs'))
  await expect(page.getByRole('textbox', { name: 'Notes' })).toHaveValue('Half a tho')
})
