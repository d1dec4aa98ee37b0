import { LISTS } from '../support/plans'
import { expect, test } from './support'
import { card, inspector, SEED_LIBRARY, TASKS_FILE } from './support/board'

test('dialogs and panels give the focus back, also when the palette opened them', async ({ folder, open }) => {
  const { page } = await open(folder(SEED_LIBRARY))
  const start = card(page, 'T002').getByRole('button')
  await start.focus()
  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type('New phase')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('textbox', { name: 'Title' })).toBeFocused()
  await page.keyboard.press('Escape')
  await expect(start).toBeFocused()

  for (const name of ['Gate', 'Problems']) {
    const opener = page.getByRole('contentinfo').getByRole('button', { name })
    await opener.press('Enter')
    await expect(page.getByRole('region', { name })).toBeFocused()
    await page.keyboard.press('Escape')
    await expect(page.getByRole('region', { name })).toBeHidden()
    await expect(opener).toBeFocused()
  }
})

test('an arrow key enters the board, and comes back to the same card after another view', async ({ folder, open }) => {
  const { page } = await open(folder(SEED_LIBRARY))
  await card(page, 'T001').waitFor()
  for (const id of ['T001', 'T002']) {
    await page.keyboard.press('ArrowDown')
    await expect(card(page, id).getByRole('button')).toBeFocused()
  }
  await page.keyboard.press('ControlOrMeta+5')
  await expect(card(page, 'T002')).toBeHidden()
  await page.keyboard.press('ControlOrMeta+1')
  await card(page, 'T002').waitFor()
  await page.keyboard.press('ArrowRight')
  await expect(card(page, 'T002').getByRole('button')).toBeFocused()
})

test('with nothing ready, the next step leads to the first open task', async ({ folder, open }) => {
  const { page } = await open(folder({ [TASKS_FILE]: '# Tasks\n\n- [x] T001 Dig\n- [!] T002 Sow\n' }))
  await page.getByRole('button', { name: 'See the open tasks' }).click()
  await expect(inspector(page)).toContainText('T002')
})

test('an arrow key enters the other views too', async ({ folder, open }) => {
  const { page } = await open(folder(LISTS))
  await card(page, 'T001').waitFor()
  const entries = {
    2: page.locator('[data-box="task:T002"]'),
    4: page.getByRole('article'),
    5: page.getByRole('button', { name: /FR-002/ }),
  }
  for (const [view, entry] of Object.entries(entries)) {
    await page.keyboard.press(`ControlOrMeta+${view}`)
    await entry.waitFor()
    await page.keyboard.press('ArrowDown')
    await expect(entry).toBeFocused()
  }
})
