import { existsSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { MARKDOWN_FEATURE } from '../../core/autospec/markdown-feature'
import { FOLDER, PLAN, SPEC, SPEC_FILE, TASKS, TASKS_FILE } from '../../core/autospec/samples'
import { tempFolder } from '../../support/project'

describe('artifact and yaml check', { timeout: 60_000 }, () => {
  it('exit 0 when valid, 1 when not, and 3 for wrong arguments', () => {
    const folder = tempFolder({ [SPEC_FILE]: SPEC, [TASKS_FILE]: TASKS.replace('Pending', 'Soon'), 'a.yaml': 'a: 1\n' })
    expect(folder.cli('artifact', SPEC_FILE, '--json')).toMatchObject({
      status: 0,
      json: { version: 1, valid: true, problems: [] },
    })
    expect(folder.cli('artifact', 'tasks', TASKS_FILE, '--json')).toMatchObject({
      status: 1,
      json: { valid: false, problems: [{ file: TASKS_FILE, line: 41, field: 'phases[1].tasks[1].status' }] },
    })
    expect(folder.cli('yaml', 'check', TASKS_FILE).status).toBe(0)
    for (const wrong of [['a.yaml'], ['story', SPEC_FILE], ['none.yaml']])
      expect(folder.cli('artifact', ...wrong).status).toBe(3)
  })

  it('take a file outside the opened folder', () => {
    const elsewhere = tempFolder({ 'a.yaml': 'a: 1\n b: [\n' })
    expect(tempFolder().cli('yaml', 'check', elsewhere.path('a.yaml'))).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a\.yaml:\d: error/),
    })
  })
})

describe('prereqs', { timeout: 60_000 }, () => {
  it('requires the plan unless told otherwise', () => {
    const folder = tempFolder({ [SPEC_FILE]: SPEC })
    expect(folder.cli('prereqs')).toMatchObject({ status: 1, stderr: expect.stringContaining('plan.yaml') })
    expect(folder.cli('prereqs', '--paths-only', '--require-tasks').stdout).toContain(`TASKS: ${TASKS_FILE}`)
    folder.write(`${FOLDER}/plan.yaml`, PLAN)
    expect(folder.cli('prereqs', '--require-tasks').status).toBe(1)
    expect(folder.cli('prereqs', '--json').json).toEqual({
      version: 1,
      FEATURE_DIR: FOLDER,
      FEATURE_SPEC: SPEC_FILE,
      IMPL_PLAN: `${FOLDER}/plan.yaml`,
      TASKS: TASKS_FILE,
      AVAILABLE_DOCS: ['spec.yaml', 'plan.yaml'],
      IS_GIT_REPO: false,
    })
  })

  it('serves Markdown features', () => {
    const { json } = tempFolder(MARKDOWN_FEATURE)
      .initGit()
      .cli('prereqs', '--require-tasks', '--include-tasks', '--json')
    expect(json).toMatchObject({ TASKS: `${FOLDER}/tasks.md`, IS_GIT_REPO: true })
    expect(json.AVAILABLE_DOCS).toEqual(
      expect.arrayContaining(['tasks.md', 'research.md', 'contracts/', 'checklists/']),
    )
  })
})

it('migrate previews, then converts', { timeout: 60_000 }, () => {
  const folder = tempFolder(MARKDOWN_FEATURE)
  expect(folder.cli('migrate', 'md-to-yaml', `${FOLDER}/`, '--dry-run').stdout).toContain(`+++ b/${TASKS_FILE}`)
  expect(existsSync(folder.path(TASKS_FILE))).toBe(false)
  expect(folder.cli('migrate', 'md-to-yaml', FOLDER).stdout).toContain('spec.md:25: unplaced')
  expect(folder.cli('features', '--json').json.features).toMatchObject([{ format: 'autospec', tasks: { total: 6 } }])
})
