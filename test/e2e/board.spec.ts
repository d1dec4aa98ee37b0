import { LISTS } from '../support/plans'
import { expect, expectAccessible, test } from './support'
import { card, expectFile, idsIn, inspector, SEED_LIBRARY, shownIds, TASKS, TASKS_FILE, tick } from './support/board'

test('shows phases with their goal, groups, checkpoint and readiness, in light and dark', async ({ folder, open }) => {
  const { page } = await open(folder(SEED_LIBRARY))
  const setup = page.getByRole('region', { name: 'Phase 1: Setup' })
  await expect(setup).toContainText('1/3')
  await expect(setup).toContainText('Have somewhere to work')
  await expect(setup).toContainText('The empty project builds')
  await expect(page.getByRole('heading', { name: 'Screens' })).toBeVisible()
  await expect(card(page, 'T002')).toContainText('Ready')
  await expect(card(page, 'T005')).toContainText('Waiting')

  await card(page, 'T005').click()
  await expect(inspector(page).getByRole('button', { name: /T004/ })).toBeVisible()
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    await expectAccessible(page)
  }
})

test('a tick changes one byte, and undo and redo follow', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  const ticked = TASKS.replace('[ ] T002', '[x] T002')
  await tick(page, 'T002').check()
  await expectFile(project, ticked)
  await page.keyboard.press('ControlOrMeta+z')
  await expectFile(project, TASKS)
  await expect(tick(page, 'T002')).not.toBeChecked()
  await page.keyboard.press('ControlOrMeta+Shift+z')
  await expectFile(project, ticked)
})

test('ticks made faster than they are written all show at once and all land', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T002').waitFor()
  const shown = await page.evaluate(async () => {
    const states = []
    for (const id of ['T002', 'T003', 'T002', 'T002', 'T004', 'T004']) {
      const box = document.querySelector(`[data-task="${id}"] input`)
      box.click()
      await Promise.resolve()
      states.push(box.checked)
    }
    return states
  })
  expect(shown).toEqual([true, true, false, true, true, false])
  await page.keyboard.press('ControlOrMeta+z')
  await expect(page.getByText('Undone: Mark T004 todo')).toBeVisible()
  await expectFile(project, TASKS.replace(/\[ \] (T00[234])/g, '[x] $1'))
  await expect(page.getByRole('dialog')).toHaveCount(0)
})

test('filters by text, status, story, [P] and readiness', async ({ folder, open }) => {
  const { page } = await open(folder(SEED_LIBRARY))
  const expectOnly = async (...ids) => {
    await expect.poll(() => shownIds(page)).toEqual(ids)
    await page.getByRole('button', { name: 'Clear filters' }).click()
  }
  const choose = async (name) => {
    await page.getByRole('button', { name: 'Filter', exact: true }).click()
    await page.getByRole('menuitemcheckbox', { name }).click()
    await page.keyboard.press('Escape')
  }
  await page.getByRole('searchbox', { name: 'Filter tasks' }).fill('LOAN model')
  await expectOnly('T005')
  await choose('Done')
  await expectOnly('T001')
  await choose('US2')
  await expectOnly('T007')
  await choose('Parallel')
  await expectOnly('T002', 'T003')
  await page.getByRole('button', { name: 'Ready now' }).click()
  await tick(page, 'T002').click()
  await tick(page, 'T003').click()
  await expectOnly('T004', 'T007')
})

test('adds a task with the next ID, deletes it, and takes the deletion back', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await page.getByRole('button', { name: /Add a task to Phase 3/ }).click()
  await expectAccessible(page)
  await page.getByLabel('Title').fill('Weigh the <b>harvest</b>')
  await page.keyboard.press('Enter')
  const added = `${TASKS}- [ ] T008 [US2] Weigh the <b>harvest</b>\n`
  await expectFile(project, added)
  await expect(card(page, 'T008').getByRole('button')).toBeFocused()
  await expect(card(page, 'T008')).toContainText('<b>harvest</b>')

  await page.keyboard.press('Delete')
  await expectFile(project, TASKS)
  await expect(card(page, 'T007').getByRole('button')).toBeFocused()
  await page.getByRole('region', { name: 'Notifications' }).getByRole('button', { name: 'Undo' }).click()
  await expectFile(project, added)
})

test('renames a phase and adds one', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await page.getByRole('button', { name: 'Actions for Phase 1: Setup' }).click()
  await page.getByRole('menuitem', { name: 'Rename phase' }).click()
  await page.getByLabel('Title').fill('Groundwork')
  await page.keyboard.press('Enter')
  await expectFile(project, TASKS.replace('Phase 1: Setup', 'Phase 1: Groundwork'))

  await page.getByRole('button', { name: 'Add phase' }).click()
  await page.getByLabel('Title').fill('Polish')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('region', { name: 'Phase 4: Polish' })).toBeInViewport()
  expect(project.read(TASKS_FILE)).toContain('## Phase 4: Polish')
})

test('a board of 10,000 tasks mounts few cards and reaches the last by keyboard', async ({ folder, open }) => {
  const rows = Array.from({ length: 10_000 }, (_, n) => `- [ ] T${n + 1} Sow row ${n + 1}\n`)
  const project = folder({ [TASKS_FILE]: `# Tasks: Field\n\n## Phase 1: Sowing\n\n${rows.join('')}` })
  const { page } = await open(project)
  await card(page, 'T1').getByRole('button').focus()
  await page.keyboard.press('End')
  await expect(card(page, 'T10000')).toBeInViewport()
  expect((await shownIds(page)).length).toBeLessThan(60)
  await page.keyboard.press('x')
  await expect.poll(() => project.read(TASKS_FILE).endsWith('- [x] T10000 Sow row 10000\n')).toBe(true)
  expect(idsIn(project.read(TASKS_FILE))).toHaveLength(10_000)
})

test("a card's context menu sets its status and starts editing its title", async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T003').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Set status: Done' }).click()
  await expectFile(project, TASKS.replace('[ ] T003', '[x] T003'))
  await expect(card(page, 'T003').getByRole('button')).toBeFocused()

  await card(page, 'T002').click({ button: 'right' })
  await page.getByRole('menuitem', { name: 'Edit the title' }).click()
  await expect(inspector(page).getByRole('textbox', { name: 'Title' })).toBeFocused()
})

test('deleting a task that another waits for says so', async ({ folder, open }) => {
  const { page } = await open(folder(LISTS))
  await card(page, 'T003').getByRole('button').click()
  await page.keyboard.press('Delete')
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText(/tasks\.md:\d+.*T003/)
})
