import { describe, expect, test } from 'vitest'
import { filesOf } from '../../../src/core/files/draft'
import { discover } from '../../../src/core/formats/discover'
import { Board, lines } from './board'

const empty = (...paths: string[]) => Object.fromEntries(paths.map((path) => [path, '']))
const found = (...paths: string[]) =>
  discover(filesOf(empty(...paths))).features.map(({ format, project, path }) => `${format} ${project} ${path}`)
const roles = ({ feature }) => feature.documents.map(({ role, file }) => `${role} ${file.split('/').at(-1)}`)

describe('discovery', () => {
  test.each([
    ['specs/001-/tasks.md', 'speckit . specs/001-'],
    ['specs/login page/Spec.MD', 'speckit . specs/login page'],
    ['specs/team/002-a/spec.md', 'speckit . specs/team/002-a'],
    ['.specify/specs/a/plan.md', 'speckit . .specify/specs/a'],
    ['apps/web/specs/a/tasks.md', 'speckit apps/web apps/web/specs/a'],
    ['features/login/tasks.md', 'specswarm . features/login'],
    ['api/.specswarm/features/a/spec.md', 'specswarm api api/.specswarm/features/a'],
    ['.specimin/plans/a/spec.md', 'specimin . .specimin/plans/a'],
    ['.specimin/plans/a/tasks.md', 'speckit . .specimin/plans/a'],
    ['api/task/TASK-FASE-2.md', 'fase api api/task/TASK-FASE-2.md'],
    ['plan/fases/FASE-3-SEARCH.md', 'fase . task/TASK-FASE-3.md'],
  ])('%s', (path, feature) => {
    expect(found(path)).toEqual([feature])
  })

  test.each([
    'src/features/auth/spec.md',
    'features/auth/README.md',
    'templates/commands/tasks.md',
    '.specify/templates/tasks.md',
    'specs/a/contracts/spec.md',
    'node_modules/x/specs/001-a/tasks.md',
    'docs/tasks.md',
    'task/README.md',
  ])('%s is no feature', (path) => {
    expect(found(path)).toEqual([])
  })

  test('the list decides the format', () => {
    expect(found('specs/a/implementation.md', 'specs/a/tasks/manifest.json')).toEqual(['specimin . specs/a'])
    expect(found('specs/a/spec.md', 'specs/a/task/TASK-FASE-1.md')).toEqual(['fase . specs/a/task/TASK-FASE-1.md'])
  })

  test('YAML supersedes Markdown only where both the spec and the plan are YAML', () => {
    const rolesIn = (...names) => roles(Board.of(empty(...['tasks.md', ...names].map((name) => `specs/a/${name}`))))
    expect(rolesIn('spec.md', 'spec.yaml')).toContain('superseded spec.yaml')
    expect(rolesIn('spec.md', 'spec.yaml', 'plan.yaml')).toContain('superseded spec.md')
  })

  test("documents have roles, the project's included", () => {
    const own = ['tasks.md', 'notes.md', 'plan.md', 'spec.md', 'checklists/ux.md', 'contracts/v1/api.json']
    const board = Board.of(
      empty(...own.map((name) => `features/a/${name}`), '.specswarm/constitution.md', '.specswarm/tech-stack.md'),
    )
    expect(roles(board)).toEqual([
      ...['spec spec.md', 'plan plan.md', 'tasks tasks.md', 'other notes.md', 'checklist ux.md', 'contract api.json'],
      ...['constitution constitution.md', 'tech-stack tech-stack.md'],
    ])
  })
})

describe('Specimin', () => {
  const [MAIN, FIRST, SECOND, MANIFEST] = [
    'implementation.md',
    'tasks/phase_1.md',
    'tasks/phase_2.md',
    'tasks/manifest.json',
  ].map((name) => `.specimin/plans/a/${name}`)
  const one = ['Phase 1: A', '', '- [ ] T001 One (R01)', '- [ ] T002 [P] Two']
  const two = ['Phase 2: B', '', '- [ ] T003 Three']
  const entry = (id, description, phase, status = 'pending') => ({ id, description, phase, status })
  const entries = [entry('T001', 'One (R01)', 1), entry('T002', '[P] Two', 1), entry('T003', 'Three', 2)]
  const json = (value) => JSON.stringify(value, null, 2)
  const files = {
    [MAIN]: `**Total Tasks**: 3 | **Phases**: 2\n\n## ${lines(...one)}\n## ${lines(...two)}`,
    [FIRST]: `# ${lines(...one)}`,
    [SECOND]: `# ${lines(...two)}`,
    [MANIFEST]: json(entries),
  }

  test('a tick goes into all three copies, and out again', () => {
    const board = Board.of(files).set('T003', 'done')
    expect(board.ids).toEqual(['T001', 'T002', 'T003'])
    expect(board.draft.changes().map(({ file }) => file)).toEqual([MAIN, SECOND, MANIFEST])
    expect(board.text(MANIFEST)).toBe(json(entries.with(2, entry('T003', 'Three', 2, 'completed'))))
    expect(board.set('T003', 'blocked').stale).toEqual([])
    expect(board.set('T003', 'todo').draft.changes()).toEqual([])
  })

  test.each([MAIN, FIRST, MANIFEST])('a tick in only %s is noticed, and can be copied or taken back', (file) => {
    const ticked = { ...files, [file]: files[file].replace('[ ]', '[x]').replace('pending', 'completed') }
    const board = Board.of(ticked)
    expect(board.task('T001').status).toBe('done')
    expect(board.stale).toHaveLength(2)
    expect(board.fixStale().stale).toEqual([])
    expect(Board.of(ticked).set('T001', 'todo').text(file)).toBe(files[file])
  })

  test('every other change keeps the copies and the totals in step', () => {
    const board = Board.of(files)
      .edit('T001', { title: 'Say "hi"', parallel: true })
      .move('T002', { before: 'T003' })
      .remove('T003')
    board.change({ kind: 'add-phase', title: 'C' }).add({ title: 'Four', dependsOn: ['T001'] }, { phase: '3' }, 'T004')
    board.change({ kind: 'rename-phase', phase: board.phase('2'), title: 'Later' })
    board.change({
      kind: 'renumber',
      ids: new Map([
        ['T001', 'T001'],
        ['T002', 'T002'],
        ['T004', 'T003'],
      ]),
    })
    expect(board.text(MANIFEST)).toBe(
      json([
        entry('T001', '[P] Say "hi" (R01)', 1),
        entry('T002', '[P] Two', 2),
        entry('T003', 'Four (depends on T001)', 3),
      ]),
    )
    expect(board.text(SECOND)).toBe(lines('# Phase 2: Later', '', '- [ ] T002 [P] Two'))
    expect(board.text(SECOND.replace('_2', '_3'))).toBe(lines('# Phase 3: C', '', '- [ ] T003 Four (depends on T001)'))
    expect(board.text(MAIN)).toMatch(/^\*\*Total Tasks\*\*: 3 \| \*\*Phases\*\*: 3/)
    expect(board.stale).toEqual([])
  })

  test('copies that differ are reported', () => {
    const board = Board.of({
      ...files,
      [SECOND]: lines('# Phase 2: B', '- [ ] T009 Nine'),
      [MANIFEST]: files[MANIFEST].replace('Two', '2'),
    })
    expect(board.stale.map(({ message }) => message).join()).toMatch(/T003 is missing.*T009 is only.*T002 is worded/)
  })

  test('a broken manifest is reported and left alone', () => {
    const board = Board.of({ ...files, [MANIFEST]: '[\n  { "id": "T001" "phase": 1 }\n]' })
    expect(board.feature.problems).toMatchObject([{ rule: 'unreadable-file', file: MANIFEST, line: 2 }])
    expect(
      board
        .set('T001', 'done')
        .draft.changes()
        .map(({ file }) => file),
    ).toEqual([MAIN, FIRST])
  })
})

describe('FASE', () => {
  const [LIST, INDEX] = ['task/TASK-FASE-1.md', 'task/TASK-INDEX.md']
  const [A, B, C] = ['TASK-F1-001', 'TASK-F1-002', 'TASK-F1-003']
  const first = [
    `- [ ] ${A} Add \`a | b\` | \`src/a.ts\`, \`Makefile\``,
    '  - **Commit:** `feat(a): add a`',
    '  - **Acceptance:** It builds',
    '    - It runs',
    '  - **Refs:** FASE-1, REQ-F-001',
    '  - **Revert:** SAFE | delete it',
    '  - **Review:**',
    '    - [ ] Named well',
  ]
  const index = (total, ...rows) =>
    lines(`> **Total tasks:** ${total}`, '', '| ID | Description | Parallel | Status |', '|-|-|-|-|', ...rows)
  const files = {
    [LIST]: lines(
      '> **Total tasks:** 2',
      '',
      '## Setup',
      '',
      ...first,
      '',
      `- [ ] **${B}** Check | Test pass`,
      `  - blocked-by: ${A}`,
    ),
    [INDEX]: index(2, `| ${A} | Add | - | [ ] |`, `| ${B} | Check | - | [ ] |`),
  }

  test('its fields are read', () => {
    expect(Board.of(files).tasks).toMatchObject([
      {
        title: 'Add `a | b`',
        files: ['src/a.ts', 'Makefile'],
        commit: 'feat(a): add a',
        acceptance: ['It builds', 'It runs'],
        refs: ['FASE-1', 'REQ-F-001'],
        revert: { class: 'SAFE', note: 'delete it' },
        review: [{ text: 'Named well', checked: false }],
      },
      { title: 'Check', files: [], dependsOn: [A] },
    ])
  })

  test.each([
    [{ commit: 'fix: use `a`' }, '`feat(a): add a`', '`` fix: use `a` ``'],
    [{ acceptance: ['It builds', 'It stops'] }, 'It runs', 'It stops'],
    [{ refs: ['ADR-002'] }, 'FASE-1, REQ-F-001', 'ADR-002'],
    [{ revert: { class: 'CONFIG', note: 'restart' } }, 'SAFE | delete it', 'CONFIG | restart'],
    [{ review: [{ text: 'Named well', checked: true }] }, '[ ] Named', '[x] Named'],
    [{ files: ['b.ts'] }, '`src/a.ts`, `Makefile`', '`b.ts`'],
    [{ title: 'x | y' }, 'Add `a | b`', 'x \\| y'],
  ])('%j changes only its own words', (values, before, after) => {
    const board = Board.of(files).edit(A, values)
    expect(board.text(LIST)).toBe(files[LIST].replace(before, after))
    expect(board.task(A)).toMatchObject(values)
  })

  test('a status goes into the index', () => {
    const board = Board.of(files).set(A, 'done').set(B, 'doing')
    expect(board.text(INDEX)).toBe(index(2, `| ${A} | Add | - | [x] |`, `| ${B} | Check | - | [ ] doing |`))
    expect(board.set(A, 'todo').set(B, 'todo').draft.changes()).toEqual([])
  })

  test('rows and totals follow the tasks', () => {
    const values = {
      title: 'New',
      parallel: true,
      files: ['c.ts'],
      commit: 'feat: c',
      refs: ['FASE-1'],
      dependsOn: [A],
    }
    const board = Board.of(files).add(values, { after: A }).move(B, { before: A })
    expect(board.task(C)).toMatchObject(values)
    expect(board.text(INDEX)).toBe(
      index(3, `| ${B} | Check | - | [ ] |`, `| ${A} | Add | - | [ ] |`, `| ${C} | New | [P] | [ ] |`),
    )
    expect(board.stale).toEqual([])
    expect(board.remove(C).move(B, { after: A }).draft.changes()).toEqual([])
  })

  test('a stale index is reported with fixes', () => {
    const board = Board.of({ ...files, [INDEX]: index(7, `| ${A} | Add | - | [x] |`) })
    expect(board.stale.map(({ rule }) => rule)).toEqual(['stale-index', 'stale-index', 'stale-count'])
    expect(board.fixStale().text(INDEX)).toBe(files[INDEX])
  })

  test('a FASE that is only planned gets its list with its first phase', () => {
    const board = Board.of({
      'plan/fases/FASE-1.md': '# FASE 1: Core\n',
      'plan/PLAN.md': '',
      'spec/domain/01-GLOSSARY.md': '',
    })
    board.change({ kind: 'add-phase', title: 'Setup' })
    expect(board.text(LIST)).toBe(lines('# Tasks: FASE 1: Core', '', '## Phase 1: Setup'))
    expect(roles(board)).toEqual(['spec FASE-1.md', 'tasks TASK-FASE-1.md', 'plan PLAN.md', 'glossary 01-GLOSSARY.md'])
  })
})
