import { describe, expect, test } from 'vitest'
import { LIMITS } from '../../../src/core/model/limits'
import { Board, gist, LIST, lines } from './board'

const read = (...rows: string[]) => Board.of(lines(...rows))
const phases = ({ feature }) => feature.phases.map(({ label, title }) => `${label}|${title}`)
const problems = ({ feature }) => feature.problems.map(({ rule, line }) => `${line} ${rule}`)

describe('a row', () => {
  test.each([
    ['- [ ] T001 [P] [US1] Add tags', 'T001'],
    ['* [ ] **T013a** [US1] [P] Add tags', 'T013a'],
    ['+ [ ] **T003 [P]** [US1] Add tags', 'T003'],
    ['1. [ ] `T240.10` - [P][US1] Add tags', 'T240.10'],
    ['- [ ] **T001: Add tags** [P] [US1]', 'T001'],
    ['- [ ] [P] T031-MIN: Add [US1] tags', 'T031-MIN'],
    ['-\t[\u00a0]\u00a0t001\u00a0[p]\t[us1] Add\u00a0tags  ', 't001'],
    ['- [ ] T001：【P】［US1］ Add tags', 'T001'],
    ['- [ ] T001 [P] [US1] Add\n      tags', 'T001'],
    ['### T1.A1 [US1] Add tags `[P]`', 'T1.A1'],
    ['#### [T001] [Setup] [US1] Add tags [P]', 'T001'],
    ['### Task 13: Add tags ⏳\n**Story**: US1\n**Parallelizable**: Yes', 'Task 13'],
    ['| ID | Task | Parallel |\n|--|--|--|\n| T014 | [US1] Add tags | [P] |', 'T014'],
  ])('%j', (row, id) => {
    const board = read('## Phase 1: Setup', '', row)
    expect(board.tasks).toMatchObject([{ id, title: 'Add tags', parallel: true, story: 'US1', status: 'todo' }])
    expect(problems(board)).toEqual([])
  })

  test.each([
    ['Add the page in app/[id]/page.tsx.', ['app/[id]/page.tsx']],
    ['Edit `a.py` and (src/b.py, tests/**/*.py)', ['a.py', 'src/b.py', 'tests/**/*.py']],
    ['Create package.json in web/package.json', ['web/package.json']],
    ['创建文件src/a.py，以及`lib/工具.py`', ['src/a.py', 'lib/工具.py']],
    ['Serve GET /api/notes with Node.js and/or CI/CD per plan.md, see https://a.example/b.html', []],
    ['Add tags\n  - In `src/tags.ts`', ['src/tags.ts']],
    ['Read src/a.ts\n  - **Files:** `b.ts` (new), `Makefile`', ['b.ts', 'Makefile']],
  ])('names the files in %j', (words, files) => {
    expect(read(`- [ ] T001 ${words}`).tasks[0].files).toEqual(files)
  })

  test('keeps citations and dependencies out of its title', () => {
    const { tasks } = read('- [ ] T001 One', '- [ ] T002 Meet FR-001..FR-003 in UTF-8 (SC-002) (depends on T001)')
    expect(tasks[1]).toMatchObject({
      title: 'Meet FR-001..FR-003 in UTF-8',
      refs: ['FR-001', 'FR-002', 'FR-003', 'SC-002'],
      dependsOn: ['T001'],
    })
  })
})

describe('status', () => {
  test.each([
    ['- [X] T001 a', 'done'],
    ['- [!] T001 a', 'blocked'],
    ['- [/] T001 a', 'doing'],
    ['- [~] T001 Skip blank rows', 'doing'],
    ['- [-] T001 a (superseded by T002)', 'skipped'],
    ['Legend: `[-]` deferred, `[~]` begun\n\n- [-] T001 a', 'skipped'],
    ['Legend: `[-]` deferred, `[~]` begun\n\n- [~] T001 a', 'doing'],
    ['- [x] SKIP: T001 a', 'skipped'],
    ['- [ ] T001 a ✅', 'todo'],
    ['- [ ] T001 a\n  - **Status:** In Progress', 'doing'],
    ['- [x] T001 a\n  - **Status:** doing', 'done'],
    ['### T001: a ✅', 'done'],
    ['### T001: a [DONE]', 'done'],
    ['### [x] T001: a', 'done'],
    ['### T001: a\n**状态**：已完成', 'done'],
    ['### T001: a\n- [x] a criterion', 'todo'],
    ['| ID | Task | Status |\n|-|-|-|\n| T001 | a | 🔄 |', 'doing'],
  ])('%j is %s', (text, status) => {
    expect(read(text).tasks).toMatchObject([{ id: 'T001', status }])
  })
})

describe('what is a task', () => {
  test('examples, comments, legends and criteria are not', () => {
    const board = read(
      ...['---', 'note: "- [ ] T900"', '---', '## Legend', '- [ ] T000 not started', '- [P] tasks run together'],
      ...['## Phase 1: Setup', '<!--', '- [ ] T901 no', '-->', '- [ ] T001 Yes', '  - [ ] a criterion'],
      ...['```', '- [ ] T902 no', '```', '## Notes', '- T001 comes first', '- [ ] All pass', '- [ ] WF-001 holds'],
    )
    expect(board.ids).toEqual(['T001'])
    expect(problems(board)).toEqual([])
  })

  test('a check that names another task is not that task', () => {
    const headings = read('### T001: a', '### T002: b', '- [x] T001 still works', 'Words')
    expect(headings.tasks).toMatchObject([{ status: 'todo' }, { endLine: 4 }])
    expect(read('- [ ] T001 a', '- [ ] T002 b', '  - [ ] T001 still works', '  - [ ] T002a c').ids).toEqual([
      'T001',
      'T002',
      'T002a',
    ])
    expect(read('- [ ] T001 a', '', '| ID | Task | Status |', '|-|-|-|', '| T001-T009 | Setup | ✅ |').ids).toEqual([
      'T001',
    ])
  })

  test('a legend does not hide the tasks below it', () => {
    expect(read('## Legend', '- [~] deferred', '', '- [~] T001 a').tasks).toMatchObject([{ status: 'skipped' }])
    expect(read('Legend:', '- `[~]` deferred', '- [ ] T001 a').ids).toEqual(['T001'])
  })

  test('a heading and its checkbox are one task', () => {
    const board = read(
      '## Phase 1: A',
      '### T001: Long',
      'Words',
      '## Checklist',
      '### Phase 1: A',
      '- [x] T001: [P] Short',
    )
    expect(board.tasks).toMatchObject([{ title: 'Long', status: 'done', parallel: true, line: 2, endLine: 3 }])
    expect(phases(board)).toEqual(['1|A'])
  })

  test('a heading that explains a listed task leaves it in its phase', () => {
    const board = read('## Phase 1: A', '- [ ] T001 Short', '## Notes', '### T001 in depth', 'Words')
    expect(board.tasks).toMatchObject([{ title: 'Short', phaseKey: '1' }])
  })

  test('a heading over its own subtasks is a group', () => {
    expect(read('## Phase 1: A', '### T1 Base', '- [ ] T1.1 a').tasks).toMatchObject([{ id: 'T1.1', group: 'T1 Base' }])
  })

  test('a list with no IDs, or with IDs of its own', () => {
    const bare = read(
      'Legend:',
      '- [x] done',
      '',
      '## Now',
      '- [ ] ES2022 build',
      '  - [ ] check',
      '- [x] Ship',
      '## Acceptance',
      '- [ ] Fast',
    )
    expect(bare.tasks.map(({ id, title }) => id + title)).toEqual(['ES2022 build', 'Ship'])
    expect(read('- [ ] API-1 a', '- [ ] 2.1 b').ids).toEqual(['API-1', '2.1'])
  })

  test('tasks that share an ID get keys of their own', () => {
    expect(new Set(read('- [ ] T001 a', '- [ ] T001 b', '- [ ] T001 b').tasks.map(({ key }) => key)).size).toBe(3)
  })

  test.each([
    '- [] T002 b',
    '-[ ] T002 b',
    '- [?] T002 b',
    '> - [ ] T002 b',
    '- [ ] b',
    '- T002 b',
    '[ ] T002 b',
    '- [ x] T002 b',
  ])('%j is reported', (row) => {
    const board = read('## Phase 1: A', '- [ ] T001 a', row, '- [ ] T003 c')
    expect(board.tasks.map(({ title }) => title)).toEqual(['a', 'c'])
    expect(problems(board)).toEqual(['3 unread-task'])
  })
})

describe('phases', () => {
  test('numbers are labels, in any language and order', () => {
    const headings = [
      '## Phase 8.7: A',
      '## Fase 1A — B',
      '## 阶段 3.1：丙',
      '## **Phase 2: D**',
      '## Extras',
      '## 第二阶段：己',
    ]
    const board = read('# Tasks', ...headings.flatMap((heading, index) => [heading, `- [ ] T00${index} a`]))
    expect(phases(board)).toEqual(['8.7|A', '1A|B', '3.1|丙', '2|D', '|Extras', '二|己'])
  })

  test('an empty phase is one, and a summary of a phase is not', () => {
    const board = read(
      '## Phase 1: A',
      '- [ ] T001 a',
      '## Phase 2: B',
      'Soon.',
      '## Phase 1 notes',
      'x',
      '## Order',
      '### Phase 3',
      'x',
    )
    expect(phases(board)).toEqual(['1|A', '2|B'])
  })

  test('bold lines stand for headings where there are none', () => {
    expect(phases(read('**Phase 1: A**', '', '### Task 1.1: a', '', '**Phase 2: B**', '### Task 2.1: b'))).toEqual([
      '1|A',
      '2|B',
    ])
  })

  test('goal, test, checkpoint, story and groups', () => {
    const { feature } = read(
      ...[
        '# Tasks: Notes',
        '## Phase 3: User Story 2 - Tags',
        '**Goal**: Tag',
        'a note',
        '',
        '**Independent Test**: Try',
      ],
      ...['### Tests', '- [ ] T001 a', '', '**Checkpoint**: Tagged'],
    )
    expect(feature).toMatchObject({
      title: 'Notes',
      phases: [{ story: 'US2', goal: 'Tag a note', independentTest: 'Try', checkpoint: 'Tagged' }],
      tasks: [{ group: 'Tests' }],
    })
  })
})

describe('files as people save them', () => {
  const text = lines('## Phase 1: A', '', '- [ ] T001 [P] One in src/a.ts', '  - detail', '- [x] T002 [US1] Two')
  test.each([
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['mixed line ends', text.replace('\n', '\r\n')],
    ['no final newline', text.trimEnd()],
    ['tabs', text.replaceAll('  -', '\t-').replaceAll('] ', ']\t')],
    ['non-breaking spaces', text.replaceAll(' ', '\u00a0')],
    ['numbers', text.replaceAll('- [', '1. [')],
    ['an open fence', `\`\`\`\ncode\n\n${text}`],
  ])('%s', (_, variant) => {
    const board = Board.of(variant)
    expect(board.tasks.map(gist)).toEqual(Board.of(text).tasks.map(gist))
    expect(board.set('T001', 'done').text()).toBe(variant.replace(/\[\s\]/, '[x]'))
    expect(board.set('T002', 'blocked').set('T001', 'todo').set('T002', 'done').text()).toBe(
      variant.replace('[\u00a0]', '[ ]'),
    )
  })
})

describe('a broken file', () => {
  test('with merge markers is shown but not written', () => {
    const board = read('- [ ] T001 a', '<<<<<<< HEAD', '- [x] T002 b', '=======', '- [ ] T002 b', '>>>>>>> other')
    expect(problems(board)).toEqual(['2 unreadable-file'])
    expect(() => board.set('T001', 'done')).toThrow(/merge conflict/)
  })

  test('past the limits is refused', () => {
    expect(Board.of('- [ ] T1 a\n'.repeat(LIMITS.tasks + 1)).feature).toMatchObject({
      tasks: [],
      problems: [{ rule: 'unreadable-file', line: LIMITS.tasks + 1 }],
    })
    expect(Board.of('\n'.repeat(1_000_001)).feature.problems[0].message).toMatch(/1,000,000 lines/)
  }, 60_000)
})

test('further lists follow the main one, with keys of their own', () => {
  const more = 'specs/001-notes/fix-tasks.md'
  const board = Board.of({
    [LIST]: '- [ ] T001 a\n',
    [more]: '- [ ] T001 b\n',
    'specs/001-notes/tasks-notes.md': 'Words\n',
  })
  expect(board.tasks.map(({ key }) => key)).toEqual(['T001', 'fix-tasks.md:T001'])
  expect(board.feature.documents.map(({ role }) => role)).toEqual(['tasks', 'tasks', 'other'])
})

test('a stale total is reported with a fix', () => {
  const board = read('**Total Tasks**: 3', '## Phase 1: A (1 task)', '- [ ] T001 a', '- [ ] T002 b')
  expect(board.stale.map(({ line }) => line)).toEqual([1, 2])
  expect(board.fixStale().text()).toMatch(/^\*\*Total Tasks\*\*: 2\n## Phase 1: A \(2 task/)
})
