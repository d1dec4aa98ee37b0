import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { CHECKOUT } from '../support/folder'
import { connectAgent } from '../support/mcp'
import { TASKS_FILE as FILE, LISTS, TASKS } from '../support/plans'
import { tempFolder } from '../support/project'

async function agentIn(folder) {
  const agent = await connectAgent(folder)
  onTestFinished(() => agent.client.close())
  return agent
}

test('an agent takes the next task and commits it', async () => {
  const folder = tempFolder(LISTS).initGit()
  const { use } = await agentIn(folder)
  expect((await use('features')).features).toMatchObject([{ name: '001-lists' }])
  expect(await use('gate')).toMatchObject({ passed: true })
  expect((await use('next')).tasks).toMatchObject([{ id: 'T002' }])
  expect((await use('task', { task: 'T002' })).prompt).toContain('lint/config.json')
  expect((await use('update_task', { task: 'T002', status: 'InProgress' })).task.status).toBe('doing')
  folder.write('lint/config.json', '{}')
  expect((await use('commit', { task: 'T002' })).commit).toBe(folder.git('rev-parse', 'HEAD'))
  expect(folder.git('show', '--name-only', '--format=').split('\n')).toEqual(['lint/config.json', FILE])
  expect((await use('tasks', { status: 'done' })).tasks.map(({ id }) => id)).toEqual(['T001', 'T002'])
})

test('an agent generates, reviews and lints', async () => {
  const folder = tempFolder(join(CHECKOUT, 'resources/sample'))
  const { use } = await agentIn(folder)
  const feature = '002-return-reminders'
  await use('generate_tasks', { feature, write: true })
  expect(folder.read(`specs/${feature}/tasks.md`)).toContain('src/services/mailer.ts')
  expect((await use('generate_checklist', { feature, domain: 'requirements' })).items.length).toBeGreaterThan(0)
  await use('check', { feature, file: 'requirements.md', item: 'CHK004', state: 'pass' })
  expect((await use('checklists', { feature })).checklists).toMatchObject([{ passed: 3 }])
  expect((await use('lint', { feature })).counts.error).toBe(0)
})

test('errors say how to correct the call, and a misspelt argument writes nothing', async () => {
  const folder = tempFolder(LISTS)
  const { use } = await agentIn(folder)
  expect((await use('update_task', { task: 'T099', status: 'done' })).error).toMatch(/no task T099[\s\S]*"tasks"/)
  expect((await use('update_task', { task: 'T002', status: 'finished' })).error).toContain('todo, doing')
  expect((await use('remove_task', { task: 'T002', dry_run: true })).error).toContain('dry_run')
  expect(folder.read(FILE)).toBe(TASKS)
  folder.write('specs/002-new/tasks.md', TASKS)
  expect((await use('next')).error).toMatch(/"feature" argument[\s\S]*specs\/002-new/)
})
