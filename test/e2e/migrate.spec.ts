import { existsSync } from 'node:fs'
import { MARKDOWN_FEATURE } from '../core/autospec/markdown-feature'
import { FOLDER, TASKS_FILE } from '../core/autospec/samples'
import { expect, expectAccessible, test } from './support'

test('previews a conversion to YAML, writes it, and says which form is in use', async ({ folder, open }) => {
  const project = folder(MARKDOWN_FEATURE)
  const { page } = await open(project)
  await page.getByRole('button', { name: 'Feature actions' }).click()
  await page.getByRole('menuitem', { name: 'Convert to YAML…' }).click()
  const dialog = page.getByRole('dialog', { name: 'Convert to YAML' })
  await expect(dialog.getByText('Text under "Rollout"')).toBeVisible()
  await dialog.getByLabel('New file').selectOption('tasks.yaml')
  await expect(dialog.getByLabel('Text of tasks.yaml')).toContainText('id: "T001"')
  await expectAccessible(page)
  expect(existsSync(project.path(TASKS_FILE))).toBe(false)

  await dialog.getByRole('button', { name: 'Write 4 files' }).click()
  await page.getByRole('button', { name: 'YAML in use' }).click()
  await expect(page.getByRole('menuitem', { name: 'tasks.md' })).toBeVisible()
  expect(project.read(TASKS_FILE)).toContain('artifact_type: "tasks"')
  expect(project.read(`${FOLDER}/tasks.md`)).toBe(MARKDOWN_FEATURE[`${FOLDER}/tasks.md`])
})
