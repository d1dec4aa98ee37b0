import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CHECKOUT } from '../support/folder'
import { tempFolder } from '../support/project'

const TEMPLATES = join(CHECKOUT, 'resources/commands')
const statuses = (folder, ...args) =>
  folder.cli('commands', 'check', '--json', ...args).json.commands.map(({ status }) => status)

test('install writes seven templates, updates an older one, and keeps an edited one unless forced', () => {
  const folder = tempFolder()
  const [plan, tasks] = ['plan', 'tasks'].map((name) => `.claude/commands/specboard.${name}.md`)
  expect(statuses(folder)).toEqual(Array(7).fill('missing'))
  folder.cli('commands', 'install')
  expect(statuses(folder)).toEqual(Array(7).fill('current'))

  const current = folder.read(plan)
  const checksum = createHash('sha256').update('---\nversion: "0.9.0"\n---\nOld\n').digest('hex').slice(0, 16)
  folder.write(plan, `---\nversion: "0.9.0"\nchecksum: ${checksum}\n---\nOld\n`)
  folder.write(tasks, `${folder.read(tasks)}My rule\n`)
  expect(statuses(folder).filter((status) => status === 'outdated')).toHaveLength(2)
  expect(folder.cli('commands', 'info').stdout).toMatch(/specboard\.plan +outdated +installed 0\.9\.0/)
  expect(folder.cli('commands', 'install')).toMatchObject({ status: 1, stderr: expect.stringContaining(tasks) })
  expect(folder.read(plan)).toBe(current)
  expect(folder.read(tasks)).toContain('My rule')
  folder.cli('commands', 'install', '--force')
  expect(statuses(folder)).toEqual(Array(7).fill('current'))
})

test('the target may lie outside the project', () => {
  const home = tempFolder()
  tempFolder().cli('commands', 'install', '--target', home.path('agent/commands'))
  expect(readdirSync(home.path('agent/commands'))).toHaveLength(7)
})

test.each(readdirSync(TEMPLATES))('every command line in %s runs', (name) => {
  const folder = tempFolder(join(CHECKOUT, 'resources/sample'))
  const feature = name === 'tasks.md' ? 'specs/002-return-reminders' : 'specs/001-borrow-a-tool'
  if (name === 'implement.md') {
    const checklist = `${feature}/checklists/requirements.md`
    folder.write(checklist, folder.read(checklist).replaceAll('[ ]', '[x]'))
  }
  folder.initGit().write('src/services/catalogue.ts', 'export {}\n')
  const values = { feature, id: 'T009', phase: '4', domain: 'security', report: `${feature}/analysis.yaml` }
  const lines = readFileSync(join(TEMPLATES, name), 'utf8').match(/(?<=^ +specboard ).+/gm)
  expect(lines.length).toBeGreaterThan(1)
  for (const line of lines) {
    const args = line.split(' ').map((word) => word.replace(/'?<(\w+)>'?/, (_, key) => values[key] ?? `Some ${key}`))
    const { status, stderr } = folder.cli(...args)
    expect(status, `${line}\n${stderr}`).toBe(0)
  }
})
