import { expect, test } from './support'
import { card, carry, expectFile, idsIn, SEED_LIBRARY, shownIds, TASKS, TASKS_FILE } from './support/board'

const LINTER = '- [ ] T002 [P] Add a linter in `biome.json`\n  - Keep the default rules\n'
const withLinterBefore = (id) => TASKS.replace(LINTER, '').replace(`- [ ] ${id}`, `${LINTER}- [ ] ${id}`)

test("the pointer moves a task's whole block to another phase", async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await carry(page, 'T002', card(page, 'T006'))
  await page.mouse.up()
  expect(await shownIds(page)).toEqual(['T001', 'T003', 'T004', 'T005', 'T002', 'T006', 'T007'])
  await expectFile(project, withLinterBefore('T006'))
})

test('the keyboard moves a task, says where it is, and keeps the focus on it', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await card(page, 'T002').getByRole('button').focus()
  await page.keyboard.press('Space')
  await expect(page.getByText('Picked up T002')).toBeAttached()
  await page.keyboard.press('ArrowRight')
  await expect(page.getByText('T002 is before T005 in Phase 2')).toBeAttached()
  await page.keyboard.press('Space')
  await expectFile(project, withLinterBefore('T005'))
  await expect(card(page, 'T002').getByRole('button')).toBeFocused()

  for (const key of ['Space', 'ArrowDown', 'Space', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key)
  await expectFile(project, withLinterBefore('T006'))
})

test('Escape cancels a drag of either kind', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await carry(page, 'T002', card(page, 'T006'))
  await page.keyboard.press('Escape')
  await page.mouse.up()
  await card(page, 'T003').getByRole('button').focus()
  for (const key of ['Space', 'ArrowRight', 'Escape', 'x']) await page.keyboard.press(key)
  await expectFile(project, TASKS.replace('[ ] T003', '[x] T003'))
})

test('places before a stated dependency are marked, and a drop there is explained', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page } = await open(project)
  await carry(page, 'T005', card(page, 'T004'))
  await expect(card(page, 'T003')).toHaveAttribute('data-forbidden')
  await expect(card(page, 'T006')).not.toHaveAttribute('data-forbidden')
  await page.mouse.up()
  await expect(page.getByRole('region', { name: 'Notifications' })).toContainText('T005 depends on T004')
  expect(await shownIds(page)).toEqual(idsIn(TASKS))
  expect(project.read(TASKS_FILE)).toBe(TASKS)
})

test('a drop on a status sets the status, and on a story the story', async ({ folder, open }) => {
  const project = folder(SEED_LIBRARY)
  const { page, resize } = await open(project)
  await resize({ width: 1440, height: 900 })
  await page.getByRole('radio', { name: 'Status' }).check()
  await card(page, 'T003').dragTo(page.getByRole('region', { name: 'In progress' }))
  await expect.poll(() => project.cli('tasks', '--json').json.tasks[2].status).toBe('doing')

  await page.getByRole('radio', { name: 'Story' }).check()
  await card(page, 'T006').dragTo(page.getByRole('region', { name: 'US2' }))
  await expect.poll(() => project.read(TASKS_FILE)).toContain('- [ ] T006 [US2] Show the shelf')
})

test('a long column scrolls while a card is held at its edge', async ({ folder, open }) => {
  const rows = Array.from({ length: 400 }, (_, n) => `- [ ] T${n + 1} Sow row ${n + 1}\n`)
  const project = folder({ [TASKS_FILE]: `# Tasks: Field\n\n## Phase 1: Sowing\n\n${rows.join('')}` })
  const { page } = await open(project)
  const list = page.locator('[data-list]')
  await card(page, 'T1').hover()
  await page.mouse.down()
  const { x, y, height } = await list.boundingBox()
  await page.mouse.move(x + 100, y + height - 5)
  await expect.poll(() => list.evaluate((element) => element.scrollTop)).toBeGreaterThan(2000)
  await page.mouse.up()
  await expect.poll(() => idsIn(project.read(TASKS_FILE)).indexOf('T1')).toBeGreaterThan(25)
})
