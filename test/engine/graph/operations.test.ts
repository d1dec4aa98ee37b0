import { describe, expect, test } from 'vitest'
import { openProject } from '../../support/project'

const feature = 'specs/001-shop'
const TASKS = `${feature}/tasks.md`
const SHUFFLED = '## Phase 1: Setup\n\n- [x] T003 Schema\n- [ ] T001 Routes (depends on T003)\n- [ ] T002 Pages\n'

describe('renumber', () => {
  test("rewrites the feature's documents and no others, and can be undone", async () => {
    const project = await openProject({
      [TASKS]: SHUFFLED,
      [`${feature}/plan.md`]: 'T003 first, then T001-T002.\r\n',
      [`${feature}/tasks-later.md`]: '- [ ] T001 A list with numbers of its own\n',
      'specs/002-other/tasks.md': '- [ ] T003 Unrelated\n',
    })
    const preview = await project.call('graph.renumber', { feature, dryRun: true })
    expect(preview.diff).toContain('+- [x] T001 Schema')
    expect(project.read(TASKS)).toBe(SHUFFLED)

    const { changed, warnings } = await project.call('graph.renumber', { feature })
    expect([changed.toSorted(), warnings]).toEqual([[`${feature}/plan.md`, TASKS], []])
    expect(project.read(TASKS)).toContain('- [x] T001 Schema\n- [ ] T002 Routes (depends on T001)\n- [ ] T003 Pages\n')
    expect(project.read(`${feature}/plan.md`)).toBe('T001 first, then T002-T003.\r\n')
    await project.call('app.undo', {})
    expect(project.read(TASKS)).toBe(SHUFFLED)
  })

  test('warns of commits that carry the old IDs', async () => {
    const project = (await openProject({ [TASKS]: SHUFFLED.replace('[x]', '[ ]') })).initGit()
    project.write('schema.sql', 'create table cart;\n')
    await project.call('git.commit', { feature, task: 'T003', paths: ['schema.sql'] })
    const { warnings } = await project.call('graph.renumber', { feature, dryRun: true })
    expect(warnings).toEqual([expect.stringContaining(`${project.git('rev-parse', '--short=7', 'HEAD')} (T003)`)])
  })

  test('warns where a reference to a deleted task would come to name another', async () => {
    const project = await openProject({ [TASKS]: '- [ ] T001 One\n- [ ] T003 Three (depends on T002)\n' })
    const { warnings } = await project.call('graph.renumber', { feature, dryRun: true })
    expect(warnings).toEqual([expect.stringContaining('tasks.md:2 names T002')])
  })

  test('refuses IDs that two tasks share', async () => {
    const project = await openProject({ [TASKS]: '- [ ] T002 One\n- [ ] T002 Two\n' })
    await expect(project.call('graph.renumber', { feature })).rejects.toThrow(/share an ID/)
  })
})

describe('FASEs', () => {
  const FASES = {
    'plan/fases/FASE-1.md': '# FASE 1\n\n**Dependencies:** FASE-0 (the skeleton)\n',
    'task/TASK-FASE-0.md': '# Tasks: FASE-0\n\n## Setup\n\n- [ ] TASK-F0-002 Skeleton | `a.ts`\n',
    'task/TASK-FASE-1.md':
      '# Tasks: FASE-1\n\n## Setup\n\n- [ ] TASK-F1-001 Cart | `b.ts`\n  - blocked-by: TASK-F0-002\n',
  }

  test('one waits until the one before it is done', async () => {
    const project = await openProject(FASES)
    expect(await project.call('graph.next', { feature: 'FASE-1' })).toMatchObject({
      tasks: [],
      waiting: [{ id: 'TASK-F1-001', waitsFor: ['TASK-F0-002', 'FASE-0'] }],
    })
    await project.call('tasks.setStatus', { feature: 'FASE-0', task: 'TASK-F0-002', status: 'done' })
    expect((await project.call('graph.next', { feature: 'FASE-1' })).tasks).toMatchObject([{ id: 'TASK-F1-001' }])
  })

  test('two that wait for each other are a cycle', async () => {
    const project = await openProject({ ...FASES, 'plan/fases/FASE-0.md': '# FASE 0\n\n**Dependencies:** FASE-1\n' })
    const { problems } = await project.call('lint.run', { feature: 'FASE-1' })
    expect(problems.filter(({ rule }) => rule === 'circular-dependency')).toMatchObject([
      { file: 'plan/fases/FASE-1.md', line: 3, message: expect.stringMatching(/FASE-1 → .*FASE-0 → .*FASE-1/) },
    ])
  })

  test('renumbering one reaches the references in the others', async () => {
    const project = await openProject(FASES)
    await project.call('graph.renumber', { feature: 'FASE-0' })
    expect(project.read('task/TASK-FASE-1.md')).toContain('blocked-by: TASK-F0-001')
  })
})

test('in YAML, stated dependencies replace the order inside a phase', async () => {
  const task = (id, on) =>
    `      - id: "${id}"\n        title: "Work"\n        status: "Pending"\n        dependencies: [${on}]\n`
  const text = (on) => `phases:\n  - number: 1\n    title: "All"\n    tasks:\n${task('T001', on)}${task('T002', '')}`
  const project = await openProject({ [`${feature}/tasks.yaml`]: text('') })
  expect((await project.call('graph.read', { feature })).waves).toEqual([['T001', 'T002']])
  await project.call('graph.addDependency', { feature, task: 'T001', on: 'T002' })
  expect(project.read(`${feature}/tasks.yaml`)).toBe(text('"T002"'))
  expect((await project.call('graph.read', { feature })).waves).toEqual([['T002'], ['T001']])
})
