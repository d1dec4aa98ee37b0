import { describe, expect, test } from 'vitest'
import { planOf, rows, statedPairs } from './support'

const PLAN = `## Phase 1: Setup\n\n${rows(1, 3)}\n## Phase 2: Foundational\n\n${rows(4, 6)}
## Phase 3: User Story 1 - Browse\n\n${rows(7, 7)}\n## Phase 4: User Story 2 - Buy\n\n${rows(8, 8)}\n`

const read = (text) => statedPairs(planOf(text).feature).join(' ').replaceAll('T00', '')
const inSection = (text) => read(`${PLAN}## Dependencies\n\n${text}\n`)
const fenced = (text, language = '') => `\`\`\`${language}\n${text}\n\`\`\``

describe('in a dependency section', () => {
  test.each([
    ['T003 depends on T001, T002 (both schemas)', '1>3 2>3'],
    ['**T003** and `T004` depend on T001', '1>3 1>4'],
    ['T001 blocks T002-T004', '1>2 1>3 1>4'],
    ['T001 blocks T002–004', '1>2 1>3 1>4'],
    ['Schemas (T001-T002) before handlers (T005)', '1>5 2>5'],
    ['T001 (the schema) must be complete before T003', '1>3'],
    ['T001 before T002 before T003', '1>2 2>3'],
    ['T002 after T001; T004/T005 after T003', '1>2 3>4 3>5'],
    ['T002 needs T001, T005 needs T003, T004', '1>2 3>5 4>5'],
    ['T005 waits for T001 through T003', '1>5 2>5 3>5'],
    ['T003 depends on T001 and blocks T005', '1>3 3>5'],
    ['T003 depends on T001-T003', '1>3 2>3'],
    ['T008 depends on T007-T999999999999', '7>8'],
    ['T004 and T005 can run in parallel after T001', '1>4 1>5'],
    ['After T001 completes: T002, T003', '1>2 1>3'],
    ['T001 → T002, T003 -> T004', '1>2 1>3 2>4 3>4'],
    ['T004 ← T001', '1>4'],
    ['T003 depends on\n  T001', '1>3'],
    ['T003 depends on T099', 'T099>3'],
    ['**US2 (Phase 4)**: Depends on US1 (shares the cart)', 'US1>US2'],
    ['**User Story 2 (P2)**: Can start after Foundational - may reuse US1', 'P2>US2'],
    ['**Foundational (Phase 2)**: Depends on Setup - blocks all stories', 'P1>P2 P2>US1 P2>US2'],
    ['US1 blocks all other stories', 'US1>US2'],
    ['Phases 3-4 depend on Phase 1', 'P1>P3 P1>P4'],
    ['T003依赖T001、T002，T005依赖T004', '1>3 2>3 4>5'],
    ['T004 必须在 T001-T002 完成后', '1>4 2>4'],
    ['模型 (T001) 在接口 (T003) 之前', '1>3'],
    ['US2: 依賴 US1 的購物車', 'US1>US2'],
    ['T003はT001に依存する', '1>3'],
    ['T003はT001の後に実行', '1>3'],
    ['T003 depende de T001 y T002', '1>3 2>3'],
    ['Fase 4 depende da Fase 3', 'P3>P4'],
    ['Once T001 is done, T003 can start', '1>3'],
    ['T003 cannot start until T001 is complete', '1>3'],
    ['T001 is a prerequisite for T003', '1>3'],
    ['T001 → {T002, T003} → T004', '1>2 1>3 2>4 3>4'],
    ['T001 → T002 ∥ T003 → T004', '1>2 3>4'],
    ['T003 dépend de T001', '1>3'],
    ['T003은 T001 완료 후 시작', '1>3'],
    ['T003 зависит от T001; T005 ждёт T004', '1>3 4>5'],
  ])('%s', (line, pairs) => expect(inSection(`- ${line}`)).toBe(pairs))

  test.each([
    'T005 is parallel with T002-T004',
    'T005: Parallelizable with T002-T004',
    'T003 does not depend on T001',
    'T003 no longer needs T001',
    'US2: No dependency on US1',
    'US2: May integrate with US1 but is independently testable',
    'US2: a full demo needs US1',
    'T003 can start before T001 is complete',
    'T003 depends on T001 or T002',
    'US1 → US2 is the recommended order',
    'Optional: T003 after T001',
    'T003 depends on 066:T001',
    'T003 needs T001.md',
    'T003 depends on T001 of feature 066',
    'US2: Soft dependency: after US1',
    'Single developer: US1 → US2',
    'T003 ne dépend pas de T001',
    'T003은 T001에 의존하지 않음',
    'T003 不依赖 T001',
    'T003 可在 T001 完成前开始',
    'T003はT001に依存しない',
    'T003 no depende de T001',
    'T003 не зависит от T001',
    '[ ] Smoke test passes (after T003)',
  ])('no edge: %s', (line) => expect(inSection(`- ${line}`)).toBe(''))

  test.each([
    ['down arrows', fenced('T001 (schema)\n  ↓\nT002\nT003\n  ↓\nT004'), '1>2 1>3 2>4 3>4'],
    ['arrows of several columns', fenced('T001   T002\n ↓      ↓\nT003   T004'), ''],
    ['a row that says otherwise', fenced('T002\n ↓\nT003 ← needs T001'), '1>3'],
    ['a tree', fenced('T001\n ├─> T002\n │    └─> T004\n └─> T003'), '1>2 1>3 2>4'],
    ['a tree of contents', fenced('Phase 1\n ├─> T001\n └─ T002'), ''],
    ['lines that meet', fenced('T001 ─┐\nT002 ─┼─► T004\nT003 ─┘'), '1>4 2>4 3>4'],
    ['a list under its condition', fenced('# After T001 completes:\nT002: one\nT003: two\n\nT004'), '1>2 1>3'],
    ['a table', '| Task | Depends on |\n|---|---|\n| T003 | T001, T002 |\n| T004 | - |', '1>3 2>3'],
    [
      'Mermaid',
      fenced('graph TD\n  T001 --> T002 & T003\n  A["T004 Route"] --> B[T005]; B -.-> T006', 'mermaid'),
      '1>2 1>3 4>5 5>6',
    ],
    [
      'labelled Mermaid',
      fenced('flowchart LR\n  T002 -->|depends on| T001\n  T003 -- parallel --> T004\n  T005 --- T006', 'mermaid'),
      '1>2',
    ],
  ])('%s', (_, text, pairs) => expect(inSection(text)).toBe(pairs))
})

describe('on a task', () => {
  test.each([
    ['Add the cart (depends on T001, T002)', '1>3 2>3'],
    ['[P] [US1] Add the cart (after T001)', '1>3'],
    ['Add the cart (blocks T001)', '3>1'],
    ['Add the cart in src/cart.ts depends on T002', '2>3'],
    ['Add the cart.\n  Makes T002 pass. Depends on T001.', '1>3'],
    ['Add the cart\n  - **Dependencies**: T001 (schema), T002', '1>3 2>3'],
    ['Add the cart\n  - blocked-by: T001', '1>3'],
    ['Add the cart\n  - Depends on:\n    - T001\n    - T002', '1>3 2>3'],
    ['Add the cart\n  - **依赖**：T001', '1>3'],
    ['Add the cart\n  - Blocked-by: All previous tasks', '1>3 2>3'],
    ['Add the cart\n  - Dependencies: None (T001 is unrelated)', ''],
    ['Rename T001 → T002 in the log', ''],
    ['Check that nothing depends on T001', ''],
    ['Add the cart\n  - Drop the shim (after T001)', ''],
    ['Add the cart\n  <!-- depends on T001 -->', ''],
  ])('%s', (wording, pairs) => expect(read(`${rows(1, 2)}- [ ] T003 ${wording}\n`)).toBe(pairs))

  test("a field inside a heading task's fence", () => {
    expect(read(`### T001: One\n\n### T002: Two\n${fenced('File: a.kt\nDependencies: T001')}\n`)).toBe('1>2')
  })

  test('tasks that are numbered in words', () => {
    const text = '### Task 1: One\n\n### Task 2: Two\n\n### Task 3: Three\n**Depends On**: Tasks 1, 2\n'
    expect(planOf(text).task('Task 3').dependsOn).toEqual(['Task 1', 'Task 2'])
  })
})

test('a field under a heading is about its phase', () => {
  expect(
    read(`## Phase 1: One\n${rows(1, 1)}\n## Phase 2: Two\n**Dependencies**: Phase 1 complete\n\n${rows(2, 2)}`),
  ).toBe('P1>P2')
})

test('arrows and code outside a dependency section say nothing', () => {
  expect(read(`${PLAN}## Notes\n\n- T001 → T002\n\n${fenced('T003 depends on T001')}\n`)).toBe('')
})

test('a statement leads to its own line, and fills dependsOn', () => {
  const { feature, task } = planOf(
    `${rows(1, 3)}\r\n## Dependencies\r\n\r\n- T002 after T001;\r\n  T003 after T002\r\n`,
  )
  expect(feature.dependencies.map(({ line }) => line)).toEqual([7, 8])
  expect(task('T003').dependsOn).toEqual(['T002'])
})

test.each(['(', 'T001, ', 'after ', '→ ', '-', '`', '在T001后'])(
  'a very long run of "%s" is read to its end',
  (piece) => {
    expect(inSection(`- T001 after ${piece.repeat(20_000)}\n- T003 after T002`)).toContain('2>3')
  },
)

test.each([
  'Pay (deps: T001)',
  'Pay (Dependencies: T001; see also: T002)',
  '[blockedBy: T001] Pay',
  'Pay — prerequisite: T001',
  '支払う（依存: T001、関連: T002）',
  'Pay\n  - _Depends: T001_',
])('a label in a task states its dependency: %s', (wording) => {
  expect(read(`${PLAN}- [ ] T009 ${wording}\n`)).toBe('1>9')
})

test('a missing task is noticed in a list with short IDs', () => {
  expect(read('- [ ] T01 One\n- [ ] T02 Two (depends on T01, T19)\n')).toBe('T01>T02 T19>T02')
})

test('the first statement past the limit on ranges is reported', () => {
  const { feature } = planOf(`${rows(1, 501)}## Dependencies\n${'- T501 after T001-T500\n'.repeat(503)}`)
  expect(feature.problems).toMatchObject([{ rule: 'unread-dependency', line: 1003 }])
})

test.each(['T', 'Task '])('a heading that groups tasks stands for them: %s1', (prefix) => {
  const text = [
    '## Phase 1: Shop',
    '### T1: Cart\n- [ ] T1.1 Model\n- [ ] T1.2 Page (needs T1)',
    '### T2: Pay\n**Depends on**: T1\n\n- [ ] T2.1 Charge',
    '### T3: Ship\n- [ ] T3.1 Label (depends on T2)\n',
  ].join('\n')
  const { feature, graph } = planOf(text.replace(/T(?=\d)/g, prefix))
  expect(statedPairs(feature).join(' ').replaceAll(prefix, '')).toBe('1.1>2.1 1.2>2.1 2.1>3.1')
  expect(graph.unknown).toEqual([])
})

test.each([
  ['T001→T002, T003→T004', '1>2 3>4'],
  ['T001 → T002, T003 → T004, T005 → T006', '1>2 3>4 5>6'],
  ['T001 → (T002, T003) → (T004, T005) → T006', '1>2 1>3 2>4 2>5 3>4 3>5 4>6 5>6'],
  ['T001 → (T002 ∥ T003) → T004', '1>2 1>3 2>4 3>4'],
  ['T001 → [T002 || T003]', '1>2 1>3'],
  ['T005 depends on T001-T003 except T002', ''],
  ['T005 depends on T001-T003 (except T002)', ''],
  ['Option B: US2 → US1', ''],
  ['**Developer A**: T003 → T001', ''],
  ['In priority order: US1 → US2', ''],
  ['T005 is blocked until T004 is complete', '4>5'],
  ['HU2 depende de HU1', 'US1>US2'],
  ['**T005** depends on:\n  - T003\n  - T004 (the schema)', '3>5 4>5'],
  ['T001 blocks:\n  - T002\n- T003', '1>2'],
  ['**US2** (P2)\n  - Depends on: US1\n  - Blocks: T001', 'US1>US2 US2>1'],
  ['x\n### User Story 2 - Buy\n- Requires US1\n- Tests before T001\n### Other\n- Depends on T002', 'US1>US2'],
  ['Setup before all:\n  - T005', ''],
  ['T001 blocks:\n  - T003 needs T002', '2>3'],
  ['US2 is on its own\n  - After T001', ''],
])('in a dependency section, %j', (text, pairs) => {
  expect(inSection(`- ${text}`)).toBe(pairs)
})
