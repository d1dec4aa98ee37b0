import { describe, expect, test } from 'vitest'
import { stepOf } from '../../../src/core/rules/workflow/test-steps'
import { fixed, lines, PLAN, problemsIn, SPEC, TASKS } from './support'

const linesOf = (files, rule) => problemsIn(files, rule).map(({ line }) => line)

describe('is no problem', () => {
  test.each([
    [
      'open-clarification',
      {
        [SPEC]: lines(
          '- [x] No [NEEDS CLARIFICATION] markers remain',
          '1. Write [NEEDS CLARIFICATION: specific question]',
        ),
      },
    ],
    [
      'open-clarification',
      { [SPEC]: lines('```', '[NEEDS CLARIFICATION: why?]', '```', '<!-- [NEEDS CLARIFICATION: how?] -->') },
    ],
    [
      'template-placeholder',
      { [TASKS]: lines('- [ ] T001 [P] Replace `[DATE]` in app/[language]/page.tsx, see [Title](a.md)') },
    ],
    ['malformed-id', { [TASKS]: lines('- [ ] T001 One', '- [ ] T001a Two', '- [ ] T002.1 Three', '- [ ] T1000 Four') }],
    [
      'parallel-shared-file',
      { [TASKS]: lines('- [ ] T001 [P] Edit src/a.ts', '- [ ] T002 Edit src/b.ts', '- [ ] T003 [P] Edit src/a.ts') },
    ],
    [
      'parallel-shared-file',
      { [TASKS]: lines('- [ ] T001 [P] Add a view in src/views/', '- [ ] T002 [P] Add another in src/views/') },
    ],
    ['done-before-dependency', { [TASKS]: lines('- [ ] T001 One', '- [x] T002 Two') }],
    ['no-file-path', { [TASKS]: lines('- [ ] T001 Run the whole suite', '- [x] T002 Tidy up') }],
    ['uncovered-requirement', { [SPEC]: lines('- **FR-001**: Keep a cart') }],
    [
      'unknown-requirement',
      {
        [SPEC]: lines('- **FR-001**: Keep a cart'),
        [TASKS]: lines('- [ ] T001 Use UTF-8 (FR-001.2, ADR-004)', '- [ ] T002 Follow FR-009 of spec 012'),
      },
    ],
  ])('%s, case %#', (rule, files) => {
    expect(problemsIn(files, rule)).toEqual([])
  })
})

test("a plan's bare NEEDS CLARIFICATION is open", () => {
  expect(
    linesOf({ [SPEC]: '', [PLAN]: lines('# Plan', '**Storage**: NEEDS CLARIFICATION') }, 'open-clarification'),
  ).toEqual([2])
})

test('a row with nearly an ID is reported once', () => {
  const problems = problemsIn({
    [TASKS]: lines('- [ ] T001 Edit src/a.ts', '- [ ] TO02 Edit src/b.ts', '- [ ] T003 Edit src/c.ts'),
  })
  expect(problems).toMatchObject([{ line: 2, severity: 'warning' }])
})

test("a FASE's IDs carry its number and three digits", () => {
  const list = lines(...['F1-001', 'F1-2', 'F2-003', '004'].map((id) => `- [ ] TASK-${id} Do it | \`a.ts\``))
  expect(linesOf({ 'task/TASK-FASE-1.md': list }, 'malformed-id')).toEqual([2, 3, 4])
})

test('a file that is still the template is one problem', () => {
  const problems = problemsIn({ [SPEC]: '- [Brief Title]\n'.repeat(20) }, 'template-placeholder')
  expect(problems).toMatchObject([{ line: 1, message: expect.stringContaining('19 other lines') }])
})

test('a cycle is given with its path', () => {
  const tasks = lines(
    '- [ ] T001 A (depends on T003)',
    '- [ ] T002 B (depends on T001)',
    '- [ ] T003 C (depends on T002)',
  )
  expect(problemsIn({ [TASKS]: tasks }, 'circular-dependency')).toMatchObject([
    { message: expect.stringContaining('T001 → T002 → T003 → T001') },
  ])
})

test('a shared ID that something refers to is not renamed', () => {
  const files = { [TASKS]: lines('- [ ] T001 A', '- [ ] T001 B', '- [ ] T002 C (depends on T001)') }
  expect(linesOf(files, 'duplicate-id')).toEqual([2])
  expect(fixed(files)).toEqual(files)
})

test('several fixes on one line all apply, and keep its line end', () => {
  const tasks = (third) =>
    ['## Phase 3: User Story 1 - Pay', '- [ ] T001 [P] [US1] Edit src/a.ts', third, ''].join('\r\n')
  expect(fixed({ [TASKS]: tasks('- [ ] T001 [P] Mend src/a.ts') })[TASKS]).toBe(tasks('- [ ] T002 [US1] Mend src/a.ts'))
})

describe('a prohibited technology', () => {
  const file = '.specswarm/features/001-shop/tasks.md'
  const project = (title) => ({
    '.specswarm/tech-stack.md': lines(
      '## Prohibited',
      '- ❌ **Moment.js** - Use date-fns (smaller)',
      '- ❌ **Emotion** - Use something plainer',
    ),
    [file]: lines(`- [ ] T001 ${title}`),
  })

  test.each([
    'Remove Moment.js',
    'Use date-fns instead of Moment.js',
    'Wait a moment',
    'Edit src/moment/emotion.ts',
    'Show each emotion',
  ])('is not brought in by "%s"', (title) => expect(problemsIn(project(title), 'prohibited-technology')).toEqual([]))

  test('is replaced together with its version', () => {
    expect(fixed(project('Install moment@2.30 for dates'))).toEqual(project('Install date-fns for dates'))
  })

  test('has no fix where the stack names no replacement', () => {
    const files = project('Style it with Emotion')
    expect(linesOf(files, 'prohibited-technology')).toEqual([1])
    expect(fixed(files)).toEqual(files)
  })
})

describe('test first', () => {
  const STEPS = {
    T: 'Write test for sums in test/a_test.exs',
    R: 'Run test and confirm RED',
    I: 'Implement sums in lib/a.ex',
    G: 'Run test and confirm GREEN',
    O: 'Create the schema in lib/s.ex',
  }
  test.each([
    ['OTRIGTRIG', []],
    ['TTRIIG', []],
    ['TROG', []],
    ['OO', []],
    ['OI', [2]],
    ['TIG', [2]],
    ['TRI', [3]],
    ['ITRIG', [1, 2]],
    ['TRGI', [3, 4, 4]],
  ])('%s has problems at %j', (steps, expected) => {
    const list = lines(...[...steps].map((step, index) => `- [ ] T00${index + 1} ${STEPS[step]}`))
    expect(linesOf({ '.specimin/plans/001-a/implementation.md': list }, 'test-first')).toEqual(expected)
  })
})

test("a YAML list's faults are each reported once", () => {
  const task = (id, on, status = 'Pending') =>
    `      - { id: ${id}, title: Run it, status: ${status}, type: test, dependencies: [${on}] }`
  const list = lines(
    'tasks: { branch: a }',
    'summary: {}',
    'phases:',
    '  - number: 1',
    '    title: One',
    '    tasks:',
    task('T001', 'T009'),
    task('T002', 'T002'),
    task('T003', 'T004'),
    task('T004', 'T003'),
    task('T005', ''),
    task('T005', ''),
    task('T006', '', 'Soon'),
  )
  expect(problemsIn({ 'specs/001-a/tasks.yaml': list }).map(({ rule }) => rule)).toEqual([
    'unknown-dependency',
    'self-dependency',
    'circular-dependency',
    'duplicate-id',
    'invalid-value',
  ])
})

describe('the config file', () => {
  const under = (config) => problemsIn({ [TASKS]: lines('- [ ] T001 Create the cart'), '.specboard.yaml': config })

  test('turns a rule off, or sets its severity', () => {
    expect(under('version: 1\nrules:\n  no-file-path: off\n')).toEqual([])
    expect(under('version: 1\nrules:\n  no-file-path: error\n')).toMatchObject([
      { rule: 'no-file-path', severity: 'error' },
    ])
  })

  test.each([
    ['rules:\n  no-file-path: off\n', 1, 'error', 'Found no version'],
    ['version: 2\nrules:\n  no-file-path: off\n', 1, 'error', 'Found version 2'],
    ['version: 1\nrules:\n  no-file-path: never\n', 3, 'error', 'expected off, info, warning or error'],
    ['version: 1\nrules:\n  no-path: off\n', 3, 'warning', 'There is no rule "no-path"'],
    ['version: 1\nrules: [no-file-path]\n', 2, 'error', 'not a mapping'],
    ['version: 1\nrule: {}\n', 2, 'warning', 'Found the setting "rule"'],
    ['version: 1\nrules:\n\t- "', 3, 'error', 'not valid YAML'],
  ])('%j is reported, and linting goes on', (config, line, severity, message) => {
    expect(under(config)).toMatchObject([
      { rule: 'invalid-config', file: '.specboard.yaml', line, severity, message: expect.stringContaining(message) },
      { rule: 'no-file-path' },
    ])
  })
})

test.each([
  ['Verify that the new tests fail', 'red'],
  ['Verify that signing in fails with a wrong password', 'other'],
])('"%s" is the step %s', (title, step) => {
  expect(stepOf({ title, files: [] })).toBe(step)
})
