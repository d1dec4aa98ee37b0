import { FEATURE, LIST, LIST_FILE, LOCKERS, SPEC, SPEC_FILE, specWith, YAML_LOCKERS } from '../support/checklists'
import { expect, expectAccessible, test } from './support'

async function review(open, project) {
  const { page } = await open(project)
  await page.getByRole('tab', { name: 'Checklists' }).click()
  return page
}

const row = (page, id) => page.getByRole('button', { name: new RegExp(`^${id} `) })
const expectList = (project, text) => expect.poll(() => project.read(LIST_FILE)).toBe(text)
const idsIn = (project) =>
  project
    .read(LIST_FILE)
    .match(/CHK00\d/g)
    .join(' ')

async function drag(page, from, to) {
  await from.hover()
  await page.mouse.down()
  const { x, y, width, height } = await to.boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 8 })
  await page.mouse.up()
}

test('ticks on disk, filters, highlights the cited passage and shows the gate', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  await page.getByRole('checkbox', { name: /CHK001/ }).check()
  await expectList(project, LIST.replace('[ ] CHK001', '[x] CHK001'))
  await row(page, 'CHK002').click()
  await expect(page.locator('mark')).toHaveText([/FR-001/, /FR-002/])

  await page.getByRole('radio', { name: 'Failed 1' }).check()
  await expect(page.getByRole('checkbox', { name: /CHK/ })).toHaveCount(1)
  await expect(page.locator('mark').first()).toContainText('User Story 2')
  await page.getByRole('button', { name: 'Gate: 3 open' }).click()
  await expect(page.getByRole('row', { name: /ux\.md/ })).toHaveText('ux.md521240%')
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme })
    await expectAccessible(page)
  }
})

test('a whole review by keyboard', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  await expect(row(page, 'CHK001')).toBeVisible()
  await page.keyboard.type('pf')
  await page.keyboard.type('Which door?\n')
  await expect(row(page, 'CHK003')).toBeFocused()
  await page.keyboard.type('ppp')
  const reviewed = LIST.replace(/\[ \] CHK00/g, '[x] CHK00')
  await expectList(
    project,
    reviewed.replace('[x] CHK002', '[ ] CHK002').replace('..FR-002]\n', '..FR-002]\n  - Which door?\n'),
  )
  await page.keyboard.type('kkk ')
  await expect(page.getByRole('button', { name: 'Gate passed' })).toBeVisible()
})

test('adds, edits, moves and deletes items and categories', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  await row(page, 'CHK003').click()
  await page.keyboard.press('n')
  await page.getByLabel('Question').fill('Is the keypad lit?')
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(row(page, 'CHK006')).toBeFocused()
  await page.keyboard.press('e')
  await page.getByRole('dialog').getByLabel('Gap').check()
  await page.getByRole('button', { name: 'Save' }).click()
  await expectList(project, LIST.replace('Gap]\n', 'Gap]\n- [ ] CHK006 - Is the keypad lit? [Gap]\n'))
  await expect(row(page, 'CHK006')).toContainText('Gap')
  await page.keyboard.press('Alt+ArrowDown')
  await expect(page.getByRole('list', { name: 'Scenario Coverage' })).toContainText('CHK006')
  await page.keyboard.press('Delete')
  await expectList(project, LIST)
  await expect(row(page, 'CHK006')).toBeHidden()

  await drag(page, row(page, 'CHK004'), row(page, 'CHK001'))
  await expect.poll(() => idsIn(project)).toBe('CHK004 CHK001 CHK002 CHK003 CHK005')
  await expect(page.getByRole('list', { name: 'Requirement Completeness' })).toContainText('CHK004')
  await drag(page, page.getByRole('heading', { name: 'Scenario Coverage' }), row(page, 'CHK001'))
  await expect.poll(() => idsIn(project)).toBe('CHK005 CHK004 CHK001 CHK002 CHK003')
  await page.getByRole('button', { name: 'Add category' }).click()
  await page.getByLabel('Title').fill('Safety')
  await page.keyboard.press('Enter')
  await expect.poll(() => project.read(LIST_FILE)).toContain('## Safety\n\n## Notes')
})

test('an outside edit shows at once and keeps a half-typed note', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  await page.getByLabel('Note', { exact: true }).fill('Half a tho')
  project.write(LIST_FILE, LIST.replace('[ ] CHK005', '[x] CHK005'))
  await expect(page.getByRole('checkbox', { name: /CHK005/ })).toBeChecked()
  await expect(page.getByRole('textbox', { name: 'Note' })).toHaveValue('Half a tho')
})

test('resolves one gap, skips another, and undoes both files in one step', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  await page.getByRole('button', { name: 'Resolve 2 gaps…' }).click()
  await page.getByRole('radio', { name: /quota/ }).check()
  await expectAccessible(page)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog', { name: 'Gap 2 of 2' })).toBeVisible()
  await page.getByRole('button', { name: 'Skip', exact: true }).click()
  await expect(page.getByRole('dialog')).toContainText('1 resolved, 1 skipped')
  expect(project.read(SPEC_FILE)).toContain('**FR-004**: The system MUST give each client a quota')
  expect(project.read(LIST_FILE)).toContain(
    '[x] CHK003 - Are rate limiting thresholds defined? [Completeness, Gap, Spec §FR-004]',
  )
  await page.getByRole('button', { name: 'Done' }).click()
  await page.keyboard.press('ControlOrMeta+z')
  await expectList(project, LIST)
  expect(project.read(SPEC_FILE)).toBe(SPEC)
})

for (const [extension, files] of Object.entries({
  md: { [SPEC_FILE]: specWith('The door MUST close quickly') },
  yaml: YAML_LOCKERS,
})) {
  test(`generates a .${extension} checklist from its preview, ready to review`, async ({ folder, open }) => {
    const project = folder(files)
    const page = await review(open, project)
    await page.getByRole('button', { name: 'Generate checklist…' }).click()
    await page.getByRole('radio', { name: /^QA/ }).check()
    await page.getByLabel('Must-have items').fill('Is vandalism covered?')
    await expect(page.getByRole('region', { name: 'Preview' })).toContainText(/vandalism.*“quickly”/)
    await expectAccessible(page)
    await page.getByRole('button', { name: /^Write \d/ }).click()
    await row(page, 'CHK002').click()
    await expect(page.locator('mark').first()).toContainText(/FR-00\d/)
    expect(project.read(`${FEATURE}/checklists/requirements.${extension}`)).toMatch(/audience\W+qa/i)
  })
}

test('a long list mounts only what is in view, and the keyboard and the palette reach all of it', async ({
  folder,
  open,
}) => {
  const items = Array.from({ length: 2000 }, (_, index) => `- [ ] CHK${index + 1} - Is door ${index + 1} described?\n`)
  const project = folder({ ...LOCKERS, [`${FEATURE}/checklists/walls.md`]: `# Walls\n\n## Doors\n\n${items.join('')}` })
  const { page } = await open(project)
  await page.getByRole('tab', { name: 'Checklists' }).waitFor()
  for (const id of ['CHK1500', 'CHK004', 'CHK700']) {
    await page.keyboard.press('ControlOrMeta+K')
    await page.getByRole('combobox', { name: /Search and run/ }).fill(id)
    await page.getByRole('option', { name: new RegExp(`^${id}`) }).click()
    await expect(row(page, id)).toBeFocused()
    await expect(row(page, id)).toBeInViewport()
  }
  expect(await page.getByRole('checkbox').count()).toBeLessThan(100)
  await page.keyboard.press('End')
  await expect(row(page, 'CHK2000')).toBeInViewport({ ratio: 1 })
  await page.keyboard.press('Space')
  await expect.poll(() => project.read(`${FEATURE}/checklists/walls.md`)).toContain('[x] CHK2000')
})

test('a half-typed note is saved when a shortcut leaves the view', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  await page.getByLabel('Note', { exact: true }).fill('Half a tho')
  await page.keyboard.press('ControlOrMeta+4')
  await expect.poll(() => project.read(LIST_FILE)).toContain('Half a tho')
})

test('a dragged item stays under the pointer', async ({ folder, open }) => {
  const page = await review(open, folder(LOCKERS))
  await row(page, 'CHK001').hover({ position: { x: 20, y: 5 } })
  await page.mouse.down()
  await page.mouse.move(400, 500, { steps: 8 })
  const ghost = page.getByText('CHK001 Is the length').last()
  await expect.poll(async () => Math.abs((await ghost.boundingBox()).y - 500)).toBeLessThan(30)
  await page.keyboard.press('Escape')
})

test('the gate says which lines it does not count', async ({ folder, open }) => {
  const project = folder(LOCKERS)
  const page = await review(open, project)
  project.write(LIST_FILE, `${LIST}\n- CHK099 Is the box missing?\n`)
  await page.getByRole('button', { name: 'Gate: 4 open' }).click()
  await expect(page.getByRole('row', { name: /ux\.md/ })).toContainText('Not counted: 1 item with no box')
})
