import { describe, expect, test } from 'vitest'
import { addDependency, removeDependency } from '../../../src/core/formats/change-dependency'
import { changeTasks } from '../../../src/core/formats/change-tasks'
import { renumberText } from '../../../src/core/formats/markdown/dependencies'
import { applySplices } from '../../../src/core/text/splice'
import { FILE, planOf, rows } from './support'

function edited(change, text, id, on) {
  const { draft, feature, task } = planOf(text)
  change(draft, feature, task(id), task(on))
  return draft.read(FILE)
}

const section = (text) => `${rows(1, 5)}\n## Dependencies\n\n${text}\n`
const third = (wording) => `${rows(1, 2)}- [ ] T003 ${wording}\n`
const headings = (fields) =>
  `### T001: A\n**Depends On**: None\n\n### T002: B\n**Depends On**: T001\n\n### T003: C\n${fields}Text.\n`
const table = (cell) =>
  `| ID | Task | Depends on | Status |\n|--|--|--|--|\n| T002 | Two | - | ⏳ |\n| T003 | Three | ${cell} | ⏳ |\n`

describe('T003 comes to depend on T002, and stops again', () => {
  test.each([
    ['no example', third('Cart'), third('Cart (depends on T002)')],
    ['no final line end', third('Cart').trimEnd(), third('Cart (depends on T002)').trimEnd()],
    ['a wrapped row', third('Cart\n  and more\n  - detail'), third('Cart\n  and more (depends on T002)\n  - detail')],
    ['its own list', third('Cart (after T001)'), third('Cart (after T001, T002)')],
    [
      "a neighbour's wording",
      `${third('Cart')}- [ ] T004 D (needs T001)\n`,
      `${third('Cart (needs T002)')}- [ ] T004 D (needs T001)\n`,
    ],
    [
      'sentences',
      `${third('Cart.')}- [ ] T004 D. Depends on T001.\n`,
      `${third('Cart. Depends on T002.')}- [ ] T004 D. Depends on T001.\n`,
    ],
    [
      'fields, with CRLF',
      `${third('Cart')}- [ ] T004 D\n  - blocked-by: T001\n`.replaceAll('\n', '\r\n'),
      `${third('Cart\n  - blocked-by: T002')}- [ ] T004 D\n  - blocked-by: T001\n`.replaceAll('\n', '\r\n'),
    ],
    ['a field that says None', headings('**Depends On**: None\n'), headings('**Depends On**: T002\n')],
    [
      'a field that says more',
      headings('**Depends On**: None. Ask first.\n'),
      headings('**Depends On**: T002. Ask first.\n'),
    ],
    ['a column', table('-'), table('T002')],
    ['lines of a section', section('- T004 blocks T005'), section('- T004 blocks T005\n- T002 blocks T003')],
    ['its line in a section', section('- T003 needs T001 (schema)'), section('- T003 needs T001 (schema), T002')],
    [
      'Mermaid',
      section('```mermaid\ngraph TD\n  T004 --> T005\n```'),
      section('```mermaid\ngraph TD\n  T004 --> T005\n  T002 --> T003\n```'),
    ],
  ])('%s', (_, before, after) => {
    expect(edited(addDependency, before, 'T003', 'T002')).toBe(after)
    expect(edited(removeDependency, after, 'T003', 'T002')).toBe(before)
  })

  test("a heading task gets its neighbours' field", () => {
    expect(edited(addDependency, headings(''), 'T003', 'T002')).toBe(headings('**Depends On**: T002\n'))
  })
})

describe('removing T002 before T004 leaves the rest of the statement', () => {
  test.each([
    ['- T004 needs T001-T003', '- T004 needs T001, T003'],
    ['- T004 needs T002 (a), T003 (b)', '- T004 needs T003 (b)'],
    ['- T002 blocks T003-T005', '- T002 blocks T003, T005'],
    ['- T004, T005 need T001, T002', '- T005 need T001, T002\n- T004 need T001'],
    ['- T003 after T001; T004 after T002; T005 after T001', '- T003 after T001; T005 after T001'],
    ['- T001 → T002 → T004', '- T001 → T002'],
    ['- T001 → T002 → T004 → T005', '- T001 → T002; T004 → T005'],
    ['- Models first (T002 before T004)', '- Models first'],
    [
      '- Models (T001, T002) before pages (T004, T005)',
      '- Models (T001, T002) before pages (T005)\n- Models (T001) before pages (T004)',
    ],
    ['```mermaid\ngraph TD\n  A[T002] --> B[T004]\n```', '```mermaid\ngraph TD\n  A[T002]; B[T004]\n```'],
  ])('%s', (before, after) => expect(edited(removeDependency, section(before), 'T004', 'T002')).toBe(section(after)))

  test.each(['```\nT002\n ↓\nT004\n```', '- T001 → T002, T003 → T004, T005'])('or is refused: %s', (text) => {
    expect(() => edited(removeDependency, section(text), 'T004', 'T002')).toThrow(/by hand/)
  })
})

test('a drawing that repeats a removed dependency is pointed out', () => {
  const text = `${third('Cart (depends on T002)')}\n## Dependencies\n\n\`\`\`\nT002\n ↓\nT003\n\`\`\`\n`
  const { draft, feature, task } = planOf(text)
  expect(removeDependency(draft, feature, task('T003'), task('T002'))).toEqual({ file: FILE, line: 9 })
  expect(draft.read(FILE)).toBe(text.replace(' (depends on T002)', ''))
})

test('a cycle is refused with its path', () => {
  expect(() => edited(addDependency, section('- T001 → T002 → T003'), 'T001', 'T003')).toThrow(
    'T001 → T002 → T003 → T001',
  )
})

test.each([
  [['T002'], 'Cart (depends on T002)'],
  [['T001', 'T002'], 'Cart (depends on T001, T002)'],
  [[], 'Cart'],
])('dependsOn is set to %j', (dependsOn, wording) => {
  const { draft, feature, task } = planOf(third('Cart (depends on T001)'))
  changeTasks(draft, feature, { kind: 'edit-task', task: task('T003'), values: { dependsOn } })
  expect(draft.read(FILE)).toBe(third(wording))
})

describe('renumbering text', () => {
  const ids = new Map(Object.entries({ T001: 'T001', T004: 'T002', T002: 'T003', T002a: 'T004', T003: 'T005' }))
  test.each([
    ['T002, `T004` and **T002a**.', 'T003, `T002` and **T004**.'],
    ['T002–T003', 'T003–T005'],
    ['T001 through T002', 'T001, T003'],
    ['T001-T003', 'T001, T003-T005'],
    ['T001-T004', 'T001-T005'],
    ['依赖T002/T003完成', '依赖T003/T005完成'],
    ['XT002 T0021 test_T002 docs/T002 T002.md 066:T002 T099', 'XT002 T0021 test_T002 docs/T002 T002.md 066:T002 T099'],
  ])('%s', (before, after) => expect(applySplices(before, renumberText(FILE, before, ids))).toBe(after))
})

test.each(['T1', 'T1-T2'])('one task cannot be taken out of the group that %s names', (name) => {
  const text = `### T1 A\n- [ ] T1.1 a\n- [ ] T1.2 b\n### T2 B\n- [ ] T2.1 c\n### T3 C\n- [ ] T3.1 d (needs ${name})\n`
  expect(() => edited(removeDependency, text, 'T3.1', 'T1.1')).toThrow('change it by hand')
})

test.each([
  [headings('**Depends On**: None | **Size**: S\n'), headings('**Depends On**: T002 | **Size**: S\n')],
  [section('- T003\n  - Depends on: T001'), section('- T003\n  - Depends on: T001, T002')],
  [section('- T003 needs:\n  - T001'), section('- T003 needs:\n  - T001, T002')],
])('what stands beside or over a list stays as it is: %#', (before, after) => {
  expect(edited(addDependency, before, 'T003', 'T002')).toBe(after)
  expect(edited(removeDependency, after, 'T003', 'T002')).toBe(before)
})

test('a statement under its subject goes, and the subject stays', () => {
  const text = section('- T003\n  - Depends on T002\n  - Is slow')
  expect(edited(removeDependency, text, 'T003', 'T002')).toBe(section('- T003\n  - Is slow'))
})
