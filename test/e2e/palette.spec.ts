import { connectAgent } from '../support/mcp'
import { LISTS, TASKS } from '../support/plans'
import { expect, expectAccessible, test } from './support'
import { card, inspector } from './support/board'

const TWO = {
  ...LISTS,
  'specs/000-older/tasks.md': TASKS.replace('Shopping lists', 'Older').replace('linter', 'telescope'),
}

async function choose(page, query, option) {
  await page.keyboard.press('ControlOrMeta+K')
  await page.getByRole('combobox', { name: /Search and run/ }).fill(query)
  await expect(page.getByRole('option', { selected: true })).toContainText(option)
  await page.keyboard.press('Enter')
}

test('the palette finds tasks and requirements in any feature, and runs commands', async ({ folder, open }) => {
  const { page } = await open(folder(TWO))
  await page.getByRole('checkbox', { name: /T002/ }).waitFor()
  await choose(page, 'telescope', 'T002')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Older')
  await expect(inspector(page)).toContainText('T002')
  await choose(page, 'receipts', 'FR-002')
  await expect(page.locator('.cm-activeLine')).toContainText('print receipts')
  await choose(page, 'keyboard short', 'Keyboard shortcuts')
  await expect(page.getByRole('dialog', { name: 'Keyboard shortcuts' })).toContainText('Undo')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await page.keyboard.press('ControlOrMeta+K')
  await expectAccessible(page)
})

test('a task that is found or added shows on the board, whatever the filter', async ({ folder, open }) => {
  const { page } = await open(folder(LISTS))
  await page.getByPlaceholder('Filter tasks').fill('linter')
  await choose(page, 'Store lists', 'T003')
  await expect(card(page, 'T003').getByRole('button')).toBeFocused()
  await page.getByPlaceholder('Filter tasks').fill('linter')
  await page.getByRole('button', { name: 'New task' }).click()
  await page.getByRole('textbox', { name: 'Title' }).fill('Print a list')
  await page.keyboard.press('Enter')
  await expect(card(page, 'T005').getByRole('button')).toBeFocused()
  await choose(page, 'migrate', 'Convert to YAML')
})

test('the overview shows progress and leads to a ready task', async ({ folder, open }) => {
  const { page } = await open(folder(TWO))
  await page.getByRole('button', { name: 'Overview' }).click()
  const features = page.getByRole('list', { name: 'All features' })
  await expect(features).toContainText('1 of 4 done')
  await features.getByText('1 ready now').first().waitFor()
  await expectAccessible(page)
  await features.getByRole('button', { name: /telescope/ }).click()
  await expect(inspector(page)).toContainText('T002')
})

test('a task is copied as a prompt, and the tasks are exported', async ({ folder, open }) => {
  const { page } = await open(folder(LISTS))
  await page.getByText('Store lists').click()
  await page.getByRole('button', { name: 'Copy as prompt' }).click()
  await page.getByText('Copied T003').waitFor()
  await page.keyboard.press('ControlOrMeta+K')
  await page.keyboard.press('ControlOrMeta+V')
  await expect(page.getByRole('combobox', { name: /Search and run/ })).toHaveValue(/FR-001: The system MUST keep/)
  await page.keyboard.press('Escape')
  await choose(page, 'export tasks', 'Export tasks')
  await page.getByRole('radio', { name: 'CSV' }).check()
  await expect(page.getByRole('textbox', { name: 'Preview' })).toHaveValue(/^id,title,status/)
  await expectAccessible(page)
})

test('the window follows an agent that works over MCP', async ({ folder, open, env }) => {
  const project = folder(LISTS)
  const { page } = await open(project)
  await expect(page.getByRole('checkbox', { name: /T002/ })).not.toBeChecked()
  const { client, use } = await connectAgent(project, env)
  await use('update_task', { task: 'T002', status: 'done' })
  await use('add_task', { values: { title: 'Added by an agent' }, phase: '1' })
  await client.close()
  await expect(page.getByRole('checkbox', { name: /T002/ })).toBeChecked()
  await expect(page.getByText('Added by an agent')).toBeVisible()
})
