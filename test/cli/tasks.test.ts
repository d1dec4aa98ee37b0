import { execFile, spawnSync } from 'node:child_process'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { CLI } from '../support/folder'
import { TASKS_FILE as FILE, LISTS, openTasks, TASKS, taskId, ticked } from '../support/plans'
import { tempFolder } from '../support/project'

test('features and tasks print the published fields, and leave the folder as it was', () => {
  const folder = tempFolder({
    ...LISTS,
    'node_modules/x/specs/001-x/tasks.md': TASKS,
    '.gitignore': 'build\n',
  }).initGit()
  folder.write('build/specs/001-x/tasks.md', TASKS)
  expect(folder.cli('features', '--json').json).toMatchObject({
    version: 1,
    features: [{ path: 'specs/001-lists', name: '001-lists', format: 'speckit', tasks: { total: 4, done: 1 } }],
  })
  expect(folder.cli('tasks', '--status', 'Pending', '--json').json.tasks.at(-1)).toMatchObject({
    id: 'T004',
    status: 'todo',
    phase: expect.stringContaining('Keep a list'),
    parallel: false,
    story: 'US1',
    files: ['src/page.ts'],
    refs: [],
    dependsOn: ['T003'],
    file: FILE,
    line: 12,
  })
  expect(folder.git('status', '--porcelain')).toBe('')
})

test('tasks --file reads a list that belongs to no feature', () => {
  const elsewhere = tempFolder({ 'todo.md': TASKS })
  const { tasks } = tempFolder().cli('tasks', '--file', elsewhere.path('todo.md'), '--json').json
  expect(tasks.map(({ id, file }) => `${file} ${id}`)).toEqual([1, 2, 3, 4].map((n) => `todo.md ${taskId(n)}`))
})

test('add, edit, move and remove change only their own lines', () => {
  const folder = tempFolder(LISTS)
  expect(folder.cli('add-task', 'Write docs', '--phase', '1', '--parallel', '--json').json.task.id).toBe('T005')
  folder.cli('edit-task', 'T005', '--title', 'Write the guide')
  folder.cli('move-task', 'T005', '--before', 'T002')
  expect(folder.read(FILE)).toBe(TASKS.replace('- [ ] T002', '- [ ] T005 [P] Write the guide\n- [ ] T002'))
  expect(folder.cli('remove-task', 'T005', '--dry-run').stdout).toContain('-- [ ] T005')
  folder.cli('remove-task', 'T005')
  expect(folder.read(FILE)).toBe(TASKS)
})

test('a move before a stated dependency goes through with a warning', () => {
  const [first, second] = ['- [ ] T001 One\n', '- [ ] T002 Two (depends on T001)\n']
  const folder = tempFolder({ [FILE]: first + second })
  const moved = folder.cli('move-task', 'T002', '--before', 'T001')
  expect(moved).toMatchObject({ status: 0, stderr: expect.stringContaining('T002 and T001 in the opposite order') })
  expect(folder.read(FILE)).toBe(second + first)
})

test('--depends-on refuses a cycle with its path', () => {
  const text = '- [ ] T001 One\n- [ ] T002 Two (depends on T001, T003)\n'
  const folder = tempFolder({ [FILE]: text })
  expect(folder.cli('edit-task', 'T001', '--depends-on', 'T002').stderr).toContain('T001 → T002 → T001')
  expect(folder.cli('add-task', 'Three', '--depends-on', 'T002').stderr).toContain('T003 → T002 → T003')
  expect(folder.read(FILE)).toBe(text)
})

test('an ID that names two tasks is refused with both lines, and --line chooses', () => {
  const text = `${TASKS}- [ ] T002 Again\n`
  const folder = tempFolder({ [FILE]: text })
  expect(folder.cli('update-task', 'T002', 'done')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/:6:[\s\S]*:13:/),
  })
  folder.cli('update-task', 'T002', 'COMPLETED', '--line', '13')
  expect(folder.read(FILE)).toBe(text.replace('[ ] T002 Again', '[x] T002 Again'))
})

test.each([
  [3, ['nonsense']],
  [3, ['update-task', 'T001']],
  [3, ['update-task', 'T001', 'finished']],
  [3, ['move-task', 'T001']],
  [3, ['tasks', '--feature', 'nowhere']],
  [1, ['update-task', 'T099', 'done']],
])('exits %i for %j, with a message and no stack', (status, args) => {
  const result = tempFolder(LISTS).cli(...args, '--json')
  expect(result).toMatchObject({ status, json: { version: 1, error: { message: expect.any(String) } } })
  expect(result.stderr).toMatch(/\w/)
  expect(result.stderr).not.toMatch(/^\s+at /m)
})

test("a file's control characters do not reach the terminal", () => {
  const { stdout } = tempFolder({ [FILE]: TASKS.replace('Store', '\x1b]0;Store') }).cli('tasks')
  expect(stdout).toContain(']0;Store')
  expect(stdout).not.toContain('\x1b')
})

test('twenty processes that tick at once lose no tick', async () => {
  const folder = tempFolder({ [FILE]: openTasks(20) })
  const ids = Array.from({ length: 20 }, (_, index) => taskId(index + 1))
  await Promise.all(
    ids.map((id) => promisify(execFile)(process.execPath, [CLI, '-C', folder.root, 'update-task', id, 'done'])),
  )
  expect(folder.read(FILE)).toBe(ids.reduce(ticked, openTasks(20)))
})

describe('the feature', () => {
  const three = () =>
    tempFolder(Object.fromEntries(['001-a', '002-b', '003-c'].map((name) => [`specs/${name}/tasks.md`, TASKS])))
  function chosen(folder, { cwd = '.', env = {} } = {}) {
    const options = { cwd: folder.path(cwd), env: { ...process.env, ...env }, encoding: 'utf8' } as const
    return JSON.parse(spawnSync(process.execPath, [CLI, 'tasks', '--json'], options).stdout).feature
  }

  test('is never guessed among several', () => {
    expect(three().cli('update-task', 'T002', 'done')).toMatchObject({
      status: 3,
      stderr: expect.stringContaining('specs/002-b'),
    })
  })

  test('comes from the environment, then feature.json, then the current folder, then the branch', () => {
    const folder = three().initGit()
    folder.git('switch', '--create', 'work/002-renamed')
    expect(chosen(folder)).toBe('specs/002-b')
    expect(chosen(folder, { cwd: 'specs/003-c' })).toBe('specs/003-c')
    folder.write('.specify/feature.json', '{"feature_directory": "specs/001-a"}')
    expect(chosen(folder, { cwd: 'specs/003-c' })).toBe('specs/001-a')
    expect(chosen(folder, { env: { SPECIFY_FEATURE_DIRECTORY: folder.path('specs/003-c') } })).toBe('specs/003-c')
  })

  test('that feature.json names must exist before anything is written', () => {
    const folder = tempFolder({ ...LISTS, '.specify/feature.json': '{"feature_directory": "specs/009-gone"}' })
    expect(folder.cli('tasks').status).toBe(0)
    expect(folder.cli('update-task', 'T002', 'done').status).toBe(3)
    expect(folder.read(FILE)).toBe(TASKS)
  })
})

test('a change that leaves a dependency with no task says so', () => {
  const folder = tempFolder({ [FILE]: '- [ ] T001 One\n- [ ] T002 Two (depends on T001)\n' })
  const warningsOf = (...words) => folder.cli(...words, '--json').json.warnings
  expect(warningsOf('add-task', 'Three', '--depends-on', 'T002,T009')).toEqual([expect.stringMatching(/:3 .* T009/)])
  expect(warningsOf('edit-task', 'T002', 'Second')).toEqual([])
  expect(warningsOf('remove-task', 'T001')).toEqual([expect.stringMatching(/:1 .* T001/)])
  expect(folder.cli('add-task').stderr).toContain('Give the task its wording')
})

test('artifact sends a Markdown list to lint', () => {
  const { status, json } = tempFolder(LISTS).cli('artifact', FILE, '--json')
  expect([status, json.problems[0].message]).toEqual([1, expect.stringContaining('specboard lint')])
})

test("migration keeps a plan gap in sight, and has a place for a checklist's gap", () => {
  const folder = tempFolder({
    [FILE]: '- [ ] T001 [PLAN GAP] Send the mail\n',
    'specs/001-lists/checklists/ux.md': '## Coverage\n\n- [ ] CHK001 Are errors described? [Coverage, Gap]\n',
  })
  expect(folder.cli('migrate', 'md-to-yaml', 'specs/001-lists').stdout).not.toContain('unplaced')
  expect(folder.cli('lint', '--json').json.problems.map(({ rule }) => rule)).toContain('plan-gap')
})
