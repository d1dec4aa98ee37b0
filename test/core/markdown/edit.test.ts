import { describe, expect, test } from 'vitest'
import { AWKWARD_TITLES, Board, LIST, lines } from './board'

const read = (...rows: string[]) => Board.of(lines(...rows))
const TABLE = ['| ID | Task | Status |', '|--|--|--|', '| T001 | One | ⏳ |', '| T002 | Two | ✅ |']

describe('status', () => {
  test('a tick takes the letter case of the file', () => {
    expect(read('- [X] T001 a', '- [ ] T002 b').set('T002', 'done').text()).toBe(lines('- [X] T001 a', '- [X] T002 b'))
  })

  test('what a box cannot say goes on a line under the task', () => {
    const board = read('- [~] T001 a', '  wrapped', '    * detail').set('T001', 'blocked', 'no key')
    expect(board.text()).toBe(lines('- [ ] T001 a', '  wrapped', '    * **Status:** blocked — no key', '    * detail'))
    expect(board.tasks[0]).toMatchObject({ title: 'a wrapped', status: 'blocked', blockedReason: 'no key' })
    expect(board.edit('T001', { blockedReason: 'no time' }).text()).toContain('blocked — no time\n')
  })

  test.each([
    ['### T001: a\n\nWords', 'done', '### T001: a\n**Status:** done\n\nWords'],
    ['### T001: a ⏳\n**Status**: ⏳ Pending', 'done', '### T001: a ✅\n**Status**: ✅ Complete'],
    ['### T001: a\n- Status: PENDING', 'doing', '### T001: a\n- Status: IN PROGRESS'],
    ['### T001: a\n**Status**: In review', 'done', '### T001: a\n**Status**: Complete (was: In review)'],
    ['### T001: a\n**状态**：待办', 'done', '### T001: a\n**状态**：已完成'],
    ['### [ ] T001: a', 'doing', '### [ ] T001: a\n**Status:** doing'],
    ['### T001: a\n\n## Done\n- [ ] T001 a', 'done', '### T001: a\n\n## Done\n- [x] T001 a'],
    [TABLE.join('\n'), 'doing', TABLE.join('\n').replace('⏳', '🔄')],
    [
      '| ID | Task |\n|-|-|\n| T001 | a |\n| T002 | b |',
      'done',
      '| ID | Task | **Status** |\n|-|-| --- |\n| T001 | a | done |\n| T002 | b |  |',
    ],
  ])('%j is set to %s, and back', (before, status, after) => {
    const board = Board.of(before).set('T001', status)
    expect(board.text()).toBe(after)
    expect(board.tasks[0].status).toBe(status)
    expect(board.set('T001', 'todo').text()).toBe(before)
  })

  test('a skipped task can be reopened', () => {
    expect(read('- [x] SKIP: T001 a').set('T001', 'todo').text()).toBe(lines('- [ ] T001 a'))
  })
})

describe('values', () => {
  test.each([
    ['- [ ] **T001** [P] Old [US1] words (FR-001) ✅', { title: 'New' }, '- [ ] **T001** [P] [US1] New (FR-001) ✅'],
    ['- [ ] **T001: Old**', { title: 'New' }, '- [ ] **T001: New**'],
    ['- [~] T001 Old (skipped)', { title: 'New' }, '- [ ] T001 New\n  - **Status:** skipped'],
    ['- [ ] T001 [Setup] a', { parallel: true, story: 'US2' }, '- [ ] T001 [P] [US2] [Setup] a'],
    ['- [ ] **T001 [P]** [US1] a', { parallel: false, story: null }, '- [ ] **T001** a'],
    ['- [ ] T001 Add tags', { files: ['src/a.ts'], refs: ['FR-002'] }, '- [ ] T001 Add tags in src/a.ts (FR-002)'],
    ['- [ ] T001 Add `src/a.ts` now', { files: ['src/b.ts'] }, '- [ ] T001 Add `src/b.ts` now'],
    ['- [ ] T001 Add src/a.ts', { files: [] }, '- [ ] T001 Add src/a.ts\n  - **Files:** none'],
    ['### T001: a\n**File**: `a.ts`', { files: ['b.ts'], notes: 'n' }, '### T001: a\n**File**: `b.ts`\n**Notes**: n'],
    ['### T001: a\n**Notes**: n\n\nWords', { notes: '' }, '### T001: a\n\nWords'],
    [
      '### T001: a\n**Acceptance**:\n- [x] one\n  - more\n- [ ] two',
      { acceptance: ['zero', 'one', 'two'] },
      '### T001: a\n**Acceptance**:\n- [ ] zero\n- [x] one\n  - more\n- [ ] two',
    ],
    ['- [ ] T001 a\n  - [ ] check', { review: [{ text: 'check', checked: true }] }, '- [ ] T001 a\n  - [x] check'],
  ])('%j with %j', (before, values, after) => {
    expect(Board.of(before).edit('T001', values).text()).toBe(after)
  })

  test('a new title keeps the dependency on the row', () => {
    const board = read('- [ ] T001 a', '- [ ] T002 b (depends on T001)').edit('T002', { title: 'c' })
    expect(board.task('T002')).toMatchObject({ title: 'c', dependsOn: ['T001'] })
  })

  test.each([...AWKWARD_TITLES, '`[P]`', '**[x]** a ` b'])('the title %j stays text', (title) => {
    for (const rows of [['- [ ] T001 One', '- [ ] T002 Two'], ['### T001: One', '### T002: Two'], TABLE]) {
      const { tasks } = read(...rows)
        .edit('T001', { title })
        .add({ title }, { after: 'T001' })
      const plain = { title, parallel: false, story: null, status: 'todo', tags: [] }
      expect(tasks).toMatchObject([plain, plain, { title: 'Two' }])
    }
  })

  test('what has no place is refused', () => {
    expect(() => read(...TABLE).edit('T001', { notes: 'n' })).toThrow(/no Notes column/)
    expect(() => read(...TABLE).edit('T001', { story: 'x] [P' })).toThrow(/like US1/)
  })
})

describe('adding, moving and removing', () => {
  test.each([
    ['* [x] **T001** [US1] a', '* [x] **T001** [US1] a\n* [ ] **T002** [US1] New'],
    ['3. [ ] T001: a', '3. [ ] T001: a\n4. [ ] T002: New'],
    ['- [ ] a', '- [ ] a\n- [ ] New'],
    ['### [T001] a\nWords\n\n**Checkpoint**: c', '### [T001] a\nWords\n\n### [T002] New\n\n**Checkpoint**: c'],
    [TABLE.join('\n'), [...TABLE, '| T003 | New | ⏳ |'].join('\n')],
    ['**Goal**: g\n\n**Checkpoint**: c', '**Goal**: g\n\n- [ ] T001 New\n\n**Checkpoint**: c'],
  ])('a task added to %j looks like its neighbours', (before, after) => {
    const board = Board.of(`## Phase 1: A\n\n${before}`).add({ title: 'New' }, { phase: '1' })
    expect(board.text()).toBe(`## Phase 1: A\n\n${after}`)
    expect(board.remove(board.tasks.at(-1)).text()).toBe(`## Phase 1: A\n\n${before}`)
  })

  test('the whole block moves, with its subtasks and the spacing of its new place', () => {
    const one = ['- [ ] T001 a', '  ```', '  code', '  ```', '  - [ ] T001a b']
    const board = read('## Phase 1: A', ...one, '- [ ] T002 c', '', '## Phase 2: B', '- [ ] T003 d', '', '- [ ] T004 e')
    expect(board.move('T001', { before: 'T004' }).text()).toBe(
      lines('## Phase 1: A', '- [ ] T002 c', '', '## Phase 2: B', '- [ ] T003 d', '', ...one, '', '- [ ] T004 e'),
    )
  })

  test('a heading takes the level of its new place, and a row brings its header', () => {
    const headings = read('## Phase 1: A', '### T001: a', '#### Steps', '## Phase 2: B', '### Group', '#### T002: b')
    expect(headings.move('T001', { phase: '2' }).text()).toMatch(/#### T002: b\n\n#### T001: a\n##### Steps\n$/)
    const rows = read('## Phase 1: A', '', ...TABLE, '', '## Phase 2: B').move('T001', { phase: '2' })
    expect(rows.text()).toContain(lines('## Phase 2: B', '', ...TABLE.slice(0, 3)))
  })

  test('a twin comes and goes with its heading', () => {
    const board = read('## Phase 1: A', '### T001: a', '', '## Checklist', '- [x] T001: a').add(
      { title: 'b' },
      { phase: '1' },
    )
    expect(board.remove('T001').text()).toBe(lines('## Phase 1: A', '### T002: b', '', '## Checklist', '- [ ] T002: b'))
  })

  test('a task moves to another list', () => {
    const more = 'specs/001-notes/more-tasks.md'
    const board = Board.of({ [LIST]: '- [ ] T001 a\n- [ ] T002 b\n', [more]: '- [ ] T003 c\n' }).move('T001', {
      after: 'T003',
    })
    expect([board.text(), board.text(more)]).toEqual(['- [ ] T002 b\n', '- [ ] T003 c\n- [ ] T001 a\n'])
  })
})

describe('phases', () => {
  test('a new one follows the style of the others, and goes above the notes', () => {
    const board = read('## Fase 3.9 — A', '- [ ] T001 a', '', '---', '', '## Notes', 'x').change({
      kind: 'add-phase',
      title: 'B',
    })
    expect(board.text()).toBe(
      lines('## Fase 3.9 — A', '- [ ] T001 a', '', '---', '', '## Fase 3.10 — B', '', '---', '', '## Notes', 'x'),
    )
  })

  test('the first one starts the list', () => {
    const board = Board.of({ 'specs/001-notes/spec.md': '# Feature Specification: Notes\n' })
    expect(board.change({ kind: 'add-phase', title: 'Setup' }).text()).toBe(
      lines('# Tasks: Notes', '', '## Phase 1: Setup'),
    )
  })

  test.each([
    ['## **Phase 1: A**\n- [ ] T001 a', '## **Phase 1: B**\n- [ ] T001 a'],
    ['## Phase 1\n- [ ] T001 a', '## Phase 1: B\n- [ ] T001 a'],
    ['# Tasks\n\n- [ ] T001 a', '# Tasks\n\n## B\n\n- [ ] T001 a'],
  ])('%j is renamed', (before, after) => {
    const board = Board.of(before)
    expect(board.change({ kind: 'rename-phase', phase: board.feature.phases[0], title: 'B' }).text()).toBe(after)
  })
})
