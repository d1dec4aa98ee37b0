import { describe, expect, test } from 'vitest'
import { Board, lines } from './board'

const AFTERWORD = lines(
  '## Dependencies',
  '- **T003** depends on T001',
  '## What was done',
  '- **T001**: The form',
  '- **T002**: The route',
  '## Validation',
  '- [x] Every route has a test',
)

describe.each([
  ['bold bullets', (id, rest) => `- **${id}** ${rest}\n  - **Notes:** Keep it small`],
  ['numbered bullets', (id, rest) => `1. ${id}: ${rest}`],
  ['bold lines', (id, rest) => `**${id}: ${rest}**\n- Keep it small\n- [ ] Reviewed\n`],
  ['bare lines', (id, rest) => `${id} ${rest}`],
  ['boxes with no bullet', (id, rest) => `[ ] ${id} ${rest}`],
])('tasks as %s', (_name, row) => {
  const text = lines(
    '## Phase 1: Setup',
    '',
    row('T001', 'Add the form in src/form.ts'),
    row('T002', '[P] Add the route'),
    '## Phase 2: Release',
    '',
    row('T003', 'Ship it'),
    AFTERWORD,
  )

  test('are read, and what only speaks of them is not', () => {
    const { tasks, feature } = Board.of(text)
    expect(tasks).toMatchObject([
      { id: 'T001', title: 'Add the form in src/form.ts', files: ['src/form.ts'], status: 'todo' },
      { id: 'T002', title: 'Add the route', parallel: true },
      { id: 'T003', dependsOn: ['T001'] },
    ])
    expect(feature.problems).toEqual([])
  })

  test.each(['done', 'blocked'])('take the status %s, and give the file back', (status) => {
    const board = Board.of(text).set('T001', status)
    expect(board.tasks.map((task) => task.status)).toEqual([status, 'todo', 'todo'])
    expect(board.set('T001', 'todo').text()).toBe(text)
  })

  test('can be added, moved and removed', () => {
    const board = Board.of(text).add({ title: 'Write the guide' }, { after: 'T001' })
    expect(board.move('T004', { phase: '2' }).ids).toEqual(['T001', 'T002', 'T003', 'T004'])
    expect(board.remove('T004').text()).toBe(text)
    expect(board.remove('T001').ids).toEqual(['T002', 'T003'])
  })
})

test("a sign in a box's place is a status", () => {
  const text = lines('## Phase 1: A', '- ✅ T001 One', '- [✅] T002 Two', '- [ ] T003 Three', '- T009 is for later')
  const board = Board.of(text).add({ title: 'Four' }, { after: 'T001' })
  expect(board.tasks.map(({ id, status }) => `${id} ${status}`).join()).toBe('T001 done,T004 todo,T002 done,T003 todo')
  expect(board.text()).toContain('- [ ] T004 Four')
})

test.each([
  ['**[P] T002** Add it', 'T002'],
  ['⚠️ T002 Add it', 'T002'],
  ['_T002_ Add it', 'T002'],
  ['T002 · Add it', 'T002'],
  ['P1-T02 Add it', 'P1-T02'],
  ['004-T002 Add it', '004-T002'],
])('the ID of %s is found, also in a dependency', (row, id) => {
  const board = Board.of(lines(`- [ ] ${row}`, `- [ ] T003 Use it (depends on ${id})`))
  expect(board.tasks).toMatchObject([{ id, title: 'Add it' }, { dependsOn: [id] }])
  expect(board.edit(id, { parallel: false }).task(id).title).toBe('Add it')
})

test('a story that a phase only names is not its own', () => {
  const titles = ['Foundational (blocks US1)', 'Setup (US1, US2)', 'Cleanup after US1', 'História de Usuário 2']
  const { feature } = Board.of(lines(...titles.map((title, at) => `## Phase ${at}: ${title}\n- [ ] T00${at} Work`)))
  expect(feature.phases.map(({ story }) => story)).toEqual([null, null, null, 'US2'])
})

test('a column of boxes is the status, and a tick is written in the case of the headings', () => {
  const table = Board.of(lines('| | ID | Work |', '|-|-|-|', '| [x] | T001 | One |', '| [ ] | T002 | Two |'))
  expect(table.set('T002', 'done').text()).toContain('| [x] | T002 |')
  expect(Board.of(lines('### T001 [X] One', '### T002 [ ] Two')).set('T002', 'done').text()).toContain('T002 [X]')
})

test('a checkpoint after every task is part of that task', () => {
  const task = (id) => `### ${id}: Work\n\n**Checkpoint**: ${id} builds\n\n`
  const board = Board.of(`## Phase 1: A\n\n${task('T001')}${task('T002')}${task('T003')}`)
  expect(board.move('T003', { before: 'T001' }).remove('T002').text()).toBe(
    `## Phase 1: A\n\n${task('T003')}${task('T001')}`,
  )
})

test('tags are read from a column of labels', () => {
  const board = Board.of(lines('| ID | Task | Labels |', '|-|-|-|', '| T001 | One | [P] [US2] [FR1] |'))
  expect(board.tasks).toMatchObject([{ parallel: true, story: 'US2' }])
  expect(board.edit('T001', { parallel: false, story: 'US3' }).text()).toContain(' [US3] [FR1] |')
})

test.each([
  ['Add src/a.ts per contracts/api.yaml', 'src/a.ts'],
  ['Add `src/a.ts` (see `docs/guide.md`), following src/b.ts', 'src/a.ts'],
  ['Add src/\\_\\_init\\_\\_.py', 'src/__init__.py'],
])('%s writes %s', (title, file) => {
  expect(Board.of(`- [ ] T001 ${title}\n`).tasks[0].files).toEqual([file])
})

test('what a closing section says of the tasks adds none', () => {
  const { ids, feature } = Board.of(
    lines(
      '## Phase 1: A',
      '- [ ] T001 One',
      '- [ ] T002 Two',
      '- [ ] T002-1 A part of two',
      '- [ ] T005-T008 Four alike',
      '',
      'Before going on:',
      '- [ ] T001-T002 are merged',
      '## Completion Checklist',
      '### Phase 1: A',
      '- [ ] T001 - T002 complete',
      '- [ ] T002 has a test',
      '- [ ] Coverage is kept',
    ),
  )
  expect(ids).toEqual(['T001', 'T002', 'T002-1', 'T005-T008'])
  expect(feature.problems).toEqual([])
})

test('a deletion that would turn a remark into a task names that remark', () => {
  const board = Board.of(lines('- [ ] T001 One', '- [ ] T002 Two', '## Checklist', '- [ ] T002 has a test'))
  expect(() => board.remove('T002')).toThrow('"- [ ] T002 has a test" would then be read as a task')
})

test('fields that are not indented belong to their checkbox', () => {
  const task = (id) => `- [ ] ${id} Work\n\n**File**: \`src/${id}.ts\`\n**Acceptance**:\n- [ ] It builds\n\n`
  const text = (...ids) => `## Phase 1: A\n\n${ids.map(task).join('')}**Checkpoint**: All build\n`
  const board = Board.of(text('T001', 'T002', 'T003'))
  expect(board.feature.problems).toEqual([])
  expect(board.set('T003', 'doing').task('T003')).toMatchObject({ files: ['src/T003.ts'], acceptance: ['It builds'] })
  expect(board.set('T003', 'todo').move('T003', { before: 'T001' }).remove('T002').text()).toBe(text('T003', 'T001'))
})

test.each([
  '- [ ] ~~T002~~ DEFERRED to the next release',
  '- [ ] ~~T002 [P] Add the form~~ (the old one will do)',
  '- [ ] T002 ~~Add the form~~ — removed',
  '- [ ] **~~T002~~** Add the form',
  '### ~~T002: Add the form~~',
])('a struck row is skipped, and comes back from any other status: %s', (row) => {
  const text = lines('## Phase 1: A', row)
  expect(Board.of(text).task('T002').status).toBe('skipped')
  for (const status of ['todo', 'doing', 'blocked', 'done']) {
    const board = Board.of(text).set('T002', status)
    expect(board.task('T002').status).toBe(status)
    expect(board.set('T002', 'skipped').text()).toBe(text)
  }
})

test('a tick outranks striking, and a few struck words are a correction', () => {
  const { tasks } = Board.of(lines('- [x] ~~T001 One~~', '- [ ] T002 ~~Add~~ Extend the ~~form~~'))
  expect(tasks.map(({ status }) => status)).toEqual(['done', 'todo'])
})

test('fields that share a line are read and changed one by one', () => {
  const text = (file, status) => lines('### T001: One', `**File**: \`${file}\` | **Status**: ${status} | **Size**: S`)
  const board = Board.of(text('a.ts', 'Complete'))
  expect(board.task('T001')).toMatchObject({ status: 'done', files: ['a.ts'] })
  expect(
    board
      .set('T001', 'todo')
      .edit('T001', { files: ['b.ts'] })
      .text(),
  ).toBe(text('b.ts', 'Pending'))
})

test.each([
  ['[HU2] Crear el modelo', { story: 'US2', tags: [] }],
  ['Add routes/users.$id.tsx, not $HOME/a.sh', { files: ['routes/users.$id.tsx'] }],
  ['Edit `My App/Main View.swift` and run `python tools/a.py`', { files: ['My App/Main View.swift'] }],
  ['Add `src/new.ts`, similar to `src/old.ts`', { files: ['src/new.ts'] }],
  ['Check it (FR-001, 002, 10 times)', { refs: ['FR-001', 'FR-002'] }],
])('a row says %s', (row, values) => {
  expect(Board.of(lines(`- [ ] T001 ${row}`)).tasks).toMatchObject([values])
})

test('a table of tasks with no IDs is reported', () => {
  const { feature } = Board.of(lines('| # | Task | Status |', '|---|---|---|', '| 1 | Add the form | Done |'))
  expect(feature.problems).toMatchObject([{ rule: 'unread-task', line: 1 }])
})
