import { expect, test } from 'vitest'
import { contextOf, lines, SPEC, TASKS } from '../rules/support'

const { trace } = contextOf({
  [SPEC]: lines(
    '### User Story 1 - Pay (Priority: P1)',
    '',
    'A reader settles the bill (FR-002), and may split it between friends.',
    '',
    '## Requirements',
    '',
    '- **FR-001**: Keep a cart',
    '- **FR-002**: Accept several tenders',
    '- **FR-003**: System MUST email a printable receipt',
    '- **FR-004**: Friends can split a bill',
    '- **FR-005**: System MUST archive ledgers nightly',
    '- **FR-006**: 系统必须支持导出销售报表',
    '- **FR-007**: Round to whole cents',
    '- **FR-008**: Keep an audit trail',
  ),
  [TASKS]: lines(
    '## Phase 1: Setup',
    '- [x] T001 Store the basket in src/basket.ts (FR-001)',
    '- [ ] T002 Send receipts by email in src/mail.ts',
    '- [ ] T003 实现销售报表导出 in src/out.ts',
    '## Phase 2: User Story 1 - Pay (Priority: P1)',
    'Covers FR-007.',
    '- [x] T004 [US1] Drive the till in src/till.ts',
    '- [ ] T005 [US1] Count coins in src/coins.ts',
    '## Traceability',
    '| Requirement | Tasks |\n|--|--|\n| FR-008 | T001, T005 |',
  ),
  'specs/001-shop/checklists/ux.md': lines(
    '- [x] CHK001 Is the life of a cart stated? [Clarity, Spec §FR-001..FR-002]',
    '- [ ] CHK002 Is a failed payment covered? [Coverage, Spec §User Story 1]',
  ),
})
const row = (id) => trace.requirements.find((candidate) => candidate.id === id)

test.each([
  ['US1', 'direct', null, 'T004 T005'],
  ['FR-001', 'direct', null, 'T001'],
  ['FR-002', 'story', { id: 'US1', inferred: false }, 'T004 T005'],
  ['FR-003', 'likely', null, 'T002'],
  ['FR-004', 'story', { id: 'US1', inferred: true }, 'T004 T005'],
  ['FR-005', 'none', null, ''],
  ['FR-006', 'likely', null, 'T003'],
  ['FR-007', 'story', { id: 'US1', inferred: false }, 'T004 T005'],
  ['FR-008', 'direct', null, 'T001 T005'],
])('%s is covered as %s', (id, coverage, story, tasks) => {
  expect(row(id)).toMatchObject({ coverage, story })
  expect(
    row(id)
      .tasks.map((task) => task.id)
      .join(' '),
  ).toBe(tasks)
})

test('uncovered rows come first', () => {
  expect(trace.requirements.slice(0, 2).map(({ id }) => id)).toEqual(['FR-005', 'US1'])
  expect(trace.summary).toEqual({ total: 9, direct: 3, story: 3, likely: 2, none: 1 })
})

test('a likely match gives the words that it rests on', () => {
  expect(row('FR-003').tasks[0].words).toEqual(['email', 'receipt'])
})

test('a row has its progress and checklist items', () => {
  expect(row('US1')).toMatchObject({
    progress: { done: 1, total: 2 },
    checklistItems: [{ id: 'CHK002', state: 'pending' }],
  })
  expect(row('FR-002').checklistItems).toMatchObject([{ id: 'CHK001', state: 'pass' }])
})
