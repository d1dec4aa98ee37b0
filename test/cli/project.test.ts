import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { FORMAT_IDS } from '../../src/core/model/feature'
import { LISTS, SPEC, SPEC_FILE, TASKS, TASKS_FILE } from '../support/plans'
import { openProject, tempFolder } from '../support/project'

test.each(FORMAT_IDS)('a folder set up for %s gets a feature that opens, lints and takes a task', async (format) => {
  const { call, read } = await openProject()
  await call('project.init', { format })
  expect((await call('project.init', {})).changed).toEqual([])
  const description = 'Share a list: "by link" & $1 [DATE]'
  const { FEATURE_DIR: feature, SPEC_FILE: spec } = await call('project.newFeature', { description })
  expect(read(spec)).toContain('& $1 [DATE]')
  expect((await call('features.list', {})).features).toMatchObject([{ path: feature, format }])
  expect((await call('overview.feature', { feature })).next).toMatchObject({ name: 'spec', state: 'started' })
  expect((await call('lint.run', { feature })).problems.filter(({ severity }) => severity === 'error')).toEqual([])
  await call('tasks.add', { feature, values: { title: 'Make a link' } })
  expect((await call('tasks.list', { feature })).tasks).toMatchObject([{ title: 'Make a link' }])
})

test("new-feature takes the next number, the project's template and root, and makes a branch if wanted", () => {
  const folder = tempFolder({
    '.specify/specs/002-old/spec.md': SPEC,
    '.specify/templates/spec-template.md': '# Ours: [FEATURE NAME]\n',
    '.specify/feature.json': '{ "feature_directory": ".specify/specs/002-old", "other": 1 }',
  }).initGit()
  folder.git('branch', '007-elsewhere')
  expect(
    folder.cli('new-feature', 'Share a list', '--short-name', 'Share It', '--branch', '--json').json,
  ).toMatchObject({
    BRANCH_NAME: '008-share-it',
    FEATURE_DIR: '.specify/specs/008-share-it',
    SPEC_FILE: '.specify/specs/008-share-it/spec.md',
    FEATURE_NUM: '008',
  })
  expect(folder.read('.specify/specs/008-share-it/spec.md')).toBe('# Ours: Share a list\n')
  expect(folder.read('.specify/feature.json')).toBe(
    '{ "feature_directory": ".specify/specs/008-share-it", "other": 1 }',
  )
  expect(folder.git('branch', '--show-current')).toBe('008-share-it')
})

test('new-feature overwrites nothing, and leaves nothing where the branch cannot be made', () => {
  const folder = tempFolder(LISTS)
  expect(folder.cli('new-feature', 'Lists', '--number', '1').status).toBe(1)
  expect(folder.read(SPEC_FILE)).toBe(SPEC)
  expect(folder.cli('new-feature', 'Sharing', '--branch').status).toBe(1)
  expect(existsSync(folder.path('specs/002-sharing'))).toBe(false)
})

test('a prompt holds the task, its files, the requirement that it cites and its scenarios', () => {
  const { stdout } = tempFolder(LISTS).cli('prompt', 'T003')
  for (const part of ['Keep the order of items', '- src/lists.ts', 'FR-001: The system MUST keep', 'shows milk']) {
    expect(stdout).toContain(part)
  }
  expect(stdout).not.toContain('FR-002')
})

test('exports keep text as text', () => {
  const folder = tempFolder({ ...LISTS, [TASKS_FILE]: `${TASKS}- [ ] T005 =SUM(A1), "b" | <b>\n` })
  expect(folder.cli('export', '--format', 'csv').stdout).toContain(`T005,"'=SUM(A1), ""b"" | <b>",todo`)
  expect(folder.cli('export').stdout).toContain('| T005 | =SUM(A1), "b" \\| \\<b> | todo |')
  const { requirements } = JSON.parse(folder.cli('export', 'trace', '--format', 'json').stdout)
  expect(requirements.find(({ id }) => id === 'FR-001')).toMatchObject({ coverage: 'direct', tasks: ['T003'] })
})

test('search finds tasks and requirements across features, an exact ID first', async () => {
  const { call } = await openProject({
    ...LISTS,
    'specs/002-b/checklists/ux.md': '- [ ] CHK001 Is FR-001 clear?\n',
    'specs/002-b/spec.md': '# B\n',
  })
  const { hits } = await call('overview.search', { query: 'fr-001' })
  expect(hits.map(({ kind, id }) => `${kind} ${id}`)).toEqual(['requirement FR-001', 'task T003', 'item CHK001'])
})
