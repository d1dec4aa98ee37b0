import { expect, expectAccessible, test } from './support'

const FILE = 'specs/001-shop/tasks.md'
const TASKS = `# Tasks: Shop

## Phase 1: Setup

- [x] T001 Create the project

## Phase 2: User Story 1 - Browse

- [ ] T002 List the <b>products</b> & prices
- [ ] T003 Search (depends on T002)

## Phase 3: User Story 2 - Buy

- [ ] T004 Add a cart
- [ ] T005 Pay
`

const card = (page, id) => page.locator(`[data-box="task:${id}"]`)
const edge = (page, name) => page.locator(`.react-flow__edge[aria-label^="${name}"]`)

async function openGraph({ folder, open }, text = TASKS) {
  const project = folder({ [FILE]: text })
  const { page } = await open(project)
  await page.getByRole('tab', { name: 'Graph' }).click()
  await expect(page.locator('[data-box^="task:"]').first()).toBeVisible()
  return { project, page }
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return [x + width / 2, y + height / 2] as const
}

async function draw(page, from, to) {
  await card(page, from).hover()
  await page.mouse.move(...(await middleOf(card(page, from).locator('..').locator('.source'))))
  await page.mouse.down()
  await page.mouse.move(...(await middleOf(card(page, to))), { steps: 4 })
  await page.mouse.up()
}

test('shows status and the critical path, lights a selection, and follows the file', async ({ folder, open }) => {
  const { project, page } = await openGraph({ folder, open })
  await expect(card(page, 'T002')).toHaveAccessibleName(/To do.*Ready.*on the critical path/)
  await expect(edge(page, 'T004 before T005, structural')).toBeAttached()
  await card(page, 'T002').click()
  await expect(card(page, 'T001')).toHaveAttribute('data-light', 'before')
  await expect(card(page, 'T003')).toHaveAttribute('data-light', 'after')
  await expect(card(page, 'T004')).toHaveAttribute('data-light', 'unlit')
  await expectAccessible(page)

  project.write(FILE, TASKS.replace('[ ] T002', '[x] T002'))
  await expect(card(page, 'T003')).toHaveAccessibleName(/Ready/)
  await page.locator('[data-box="phase:3"]').click()
  await expect(card(page, 'T004')).toBeHidden()
})

test('a drawn edge is written, a cycle is refused, and a stated edge is deleted', async ({ folder, open }) => {
  const { project, page } = await openGraph({ folder, open })
  await draw(page, 'T003', 'T002')
  await expect(page.getByRole('alert')).toContainText('T002 → T003 → T002')
  expect(project.read(FILE)).toBe(TASKS)

  await page.mouse.click(...(await middleOf(edge(page, 'T002 before T003, stated'))))
  await expect(page.getByRole('region', { name: 'Selected edge' })).toContainText('tasks.md:10')
  await page.keyboard.press('Delete')
  const without = TASKS.replace(' (depends on T002)', '')
  await expect.poll(() => project.read(FILE)).toBe(without)

  await draw(page, 'T002', 'T005')
  await expect.poll(() => project.read(FILE)).toBe(without.replace('Pay', 'Pay (depends on T002)'))
  await expect(edge(page, 'T002 before T005, stated')).toBeAttached()
})

test('the keyboard moves between tasks and edits dependencies', async ({ folder, open }) => {
  const { project, page } = await openGraph({ folder, open })
  await card(page, 'T002').focus()
  await page.keyboard.press('ArrowDown')
  await expect(card(page, 'T003')).toBeFocused()
  await page.keyboard.press('d')
  await page.getByRole('searchbox', { name: 'Add a prerequisite' }).fill('cart')
  await page.keyboard.press('Enter')
  await expect.poll(() => project.read(FILE)).toContain('Search (depends on T002, T004)')
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Remove T002' }).press('Enter')
  await expect.poll(() => project.read(FILE)).toContain('Search (depends on T004)')
})

test('exports SVG and Mermaid, with titles as text', async ({ folder, open }) => {
  const { page } = await openGraph({ folder, open })
  // Electron would open a native save dialog, so the file is read where the page hands it over.
  await page.evaluate(() => {
    const { createObjectURL } = URL
    URL.createObjectURL = (blob: Blob) => {
      blob.text().then((text) => Object.assign(window, { exported: text }))
      return createObjectURL(blob)
    }
    HTMLAnchorElement.prototype.click = () => {}
  })
  const exported = () => page.evaluate('window.exported ?? ""')
  for (const [name, text] of [
    ['SVG', /^<svg xmlns=.*&lt;b&gt;products/s],
    ['Mermaid', /^flowchart TD.*T002 --> T003/s],
  ] as const) {
    await page.getByRole('button', { name: 'Export', exact: true }).click()
    await page.getByRole('menuitem', { name }).click()
    await expect.poll(exported).toMatch(text)
  }
})

test('a plan of 3,000 tasks opens as an outline, and draws only what is in sight', async ({ folder, open }) => {
  const row = (index) => `${index % 300 ? '' : `\n## Phase ${index / 300 + 1}: Part\n\n`}- [ ] T${1001 + index} Work\n`
  const { page } = await openGraph({ folder, open }, Array.from({ length: 3000 }, (_, index) => row(index)).join(''))
  await expect(page.locator('[data-box^="phase:"][aria-expanded="true"]')).toHaveCount(1)
  await page.getByRole('button', { name: 'Expand all phases' }).click()
  await expect(page.locator('[data-box^="phase:"][aria-expanded="true"]')).toHaveCount(10)
  await expect(card(page, 'T1001')).toBeInViewport()
  expect(await page.locator('[data-box^="task:"]').count()).toBeLessThan(100)
})

test('renumbering is previewed before it writes', async ({ folder, open }) => {
  const shuffled = TASKS.replaceAll('T002', 'T009')
  const { project, page } = await openGraph({ folder, open }, shuffled)
  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type('Renumber')
  await page.getByRole('option', { name: /Renumber in execution order/ }).click()
  await expect(page.getByRole('dialog')).toContainText('Search (depends on T002)')
  await expectAccessible(page)
  expect(project.read(FILE)).toBe(shuffled)
  await page.getByRole('button', { name: 'Renumber 1 task' }).click()
  await expect.poll(() => project.read(FILE)).toBe(TASKS)
})
