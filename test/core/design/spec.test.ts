import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readConstitution } from '../../../src/core/formats/markdown/design/constitution'
import { readIncrementSpec } from '../../../src/core/formats/markdown/design/increment'
import { readMapping, withMapping } from '../../../src/core/formats/markdown/design/mapping'
import { readOutline } from '../../../src/core/formats/markdown/design/outline'
import { readSpec } from '../../../src/core/formats/markdown/design/spec'
import { readTechStack } from '../../../src/core/formats/markdown/design/tech-stack'
import { referencesIn } from '../../../src/core/model/references'

const read = (text) => readSpec('spec.md', text)
const brief = (requirements) => requirements.map(({ id, kind, line }) => `${id} ${kind} ${line}`)

const SPEC = `---
status: draft
---
# Feature Specification: Book shop

<!-- - **FR-099**: only a comment -->

### User Story 1 - Pay for a book (Priority: P1) 🎯 MVP

A reader pays at the till.

**Why this priority**: No sale without it.
**Independent Test**: Pay for one book.

**Acceptance Scenarios**:

1. **Given** a cart, **When** I pay, **Then** it is empty

### Edge Cases

- What if the card is declined?

## Requirements

- **FR-001**: Keep a \`cart\` for
  [NEEDS CLARIFICATION: how long?]
- **FR-001a**: Show its total
- **NFR-001**: Answer in 200 ms

\`\`\`
- **FR-098**: only code
\`\`\`

### Key Entities

- **Gift Voucher** (prepaid): An amount

## Success Criteria

- **SC-001**: Half of all carts are paid

## Out of Scope

- **FR-097**: Gift wrap
`

describe('a spec', () => {
  test('has its stories, requirements and the rest, each at its line', () => {
    const spec = read(SPEC)
    expect(spec.title).toBe('Book shop')
    expect(spec.stories).toMatchObject([
      {
        id: 'US1',
        title: 'Pay for a book',
        priority: 'P1',
        line: 8,
        text: 'A reader pays at the till.',
        independentTest: 'Pay for one book.',
        scenarios: [{ line: 17, text: 'Given a cart, When I pay, Then it is empty' }],
      },
    ])
    expect(brief(spec.requirements)).toEqual([
      'FR-001 functional 25',
      'FR-001a functional 27',
      'NFR-001 non-functional 28',
      'SC-001 criterion 40',
    ])
    expect(spec.requirements[0].text).toBe('Keep a `cart` for [NEEDS CLARIFICATION: how long?]')
    expect(spec.entities).toMatchObject([{ name: 'Gift Voucher', line: 36 }])
    expect(spec.edgeCases).toMatchObject([{ text: 'What if the card is declined?' }])
    expect(spec.openQuestions).toMatchObject([{ line: 25 }])
  })

  test.each(['\r\n', '\r'])('reads the same with %j line ends', (end) => {
    expect(read(SPEC.replaceAll('\n', end))).toEqual(read(SPEC))
  })

  test('reads the same with no-break spaces', () => {
    expect(read(SPEC.replace('User Story 1', 'User\u00a0Story\u00a01')).stories).toEqual(read(SPEC).stories)
  })

  test.each([
    ['用户故事 2 - 付款（优先级：P2）', '独立测试', '关键实体'],
    ['使用者故事 2 - 付款（優先級：P2）', '獨立測試', '關鍵實體'],
    ['ユーザーストーリー2: 付款 (優先度: P2)', '独立テスト', '主要エンティティ'],
    ['Historia de Usuario 2 - 付款 (Prioridad: P2)', 'Prueba independiente', 'Entidades clave'],
    ['História de Usuário 2 — 付款 (Prioridade: P2)', 'Teste independente', 'Entidades principais'],
    ['Пользовательская история 2 — 付款 (Приоритет: P2)', 'Независимый тест', 'Ключевые сущности'],
  ])('may be translated: %s', (story, independent, entities) => {
    const spec = read(`# S\n\n### ${story}\n\n**${independent}**：one\n\n## ${entities}\n\n- **Cart**：two\n`)
    expect(spec.stories).toMatchObject([{ id: 'US2', title: '付款', priority: 'P2', independentTest: 'one' }])
    expect(spec.entities).toMatchObject([{ name: 'Cart', text: 'two' }])
  })

  test('may define requirements in headings and tables', () => {
    const spec = read(
      '## Functional Requirements\n\n### FR1. Cart\n- Holds books\n\n### More\n\n| ID | Text |\n|--|--|\n| FR-2 | Till |\n| FR-1 | again |\n',
    )
    expect(spec.requirements).toMatchObject([
      { id: 'FR1', title: 'Cart', text: 'Cart\nHolds books' },
      { id: 'FR-2', text: 'Till' },
    ])
  })

  test('does not take a word with a number for a requirement', () => {
    expect(
      read('## Overview\n\n- UTF-8: the encoding\n- **L4**: a level\n- FR-001 is described below\n').requirements,
    ).toEqual([])
  })

  test('without numbered stories has implied ones', () => {
    const spec = read(
      '# S\n\n## User Scenarios\n\n### Primary User Story\nI pay.\n\n### Acceptance Scenarios\n1. One\n2. Two\n',
    )
    expect(spec.stories).toMatchObject([
      { id: 'US1', implied: true, text: 'I pay.', scenarios: [{ text: 'One' }, { text: 'Two' }] },
    ])
  })

  test('keeps its lines when it is long enough to be parsed in pieces', () => {
    const rows = Array.from({ length: 600 }, (_, index) => `- **FR-${index + 1}**: Keep the thing that is numbered so`)
    expect(read(rows.join('\n')).requirements.map(({ id, line }) => [id, line])).toEqual(
      rows.map((_, index) => [`FR-${index + 1}`, index + 1]),
    )
  })

  test('is parsed again only when its text changes', () => {
    const outline = readOutline('spec.md', SPEC)
    expect(readOutline('spec.md', SPEC)).toBe(outline)
    expect(readOutline('spec.md', `${SPEC}\n## More\n`).parts.at(-1).title).toBe('More')
  })

  test('of any shuffled lines reads without an error, and within the file', () => {
    const pieces = fc.constantFrom(
      ...SPEC.split('\n'),
      '>'.repeat(5000),
      '- '.repeat(3000),
      '===',
      '| a | b |',
      '|-|-|',
    )
    fc.assert(
      fc.property(fc.array(pieces, { maxLength: 30 }), (rows) => {
        const spec = read(rows.join('\n'))
        for (const { line } of [...spec.stories, ...spec.requirements, ...spec.sections])
          expect(rows[line - 1]).toMatch(/\S/)
      }),
      { seed: 4, numRuns: 60 },
    )
  })
})

test('criteria under bold lines take their IDs and tasks from a mapping', () => {
  const spec = read('**Acceptance Criteria**\n- Adds\n- Divides\n**Edge Cases**\n- Zero\n')
  const tasks = ['T001', 'T002', 'T003'].map((id) => ({ id })) as never
  const mapping = readMapping(
    'tasks.md',
    '## Spec Requirement Mapping\n- R02 (Division): Tasks T001-T003\n- **EC1** (Zero): T002\n',
    tasks,
  )
  expect(withMapping(spec, mapping, ['R01']).requirements).toMatchObject([
    { id: 'R01', text: 'Adds' },
    { id: 'R02', text: 'Divides', file: 'spec.md', taskIds: ['T001', 'T002', 'T003'] },
    { id: 'EC1', text: 'Zero', file: 'tasks.md', taskIds: ['T002'] },
  ])
})

test("an increment has its own criteria, contracts and invariants, and the project's requirements that it names", () => {
  const project = readSpec('REQUIREMENTS.md', '## REQ-F-001: Cart\n\n## REQ-F-002: Till\n').requirements
  const plan = `# FASE 1: Carro

> **Estado:** Lista
> **Requisitos:** REQ-F-002

## Criterios de Éxito
- [ ] Se puede pagar

## Invariantes Aplicables
Solo INV-PAY-001.

## Contratos Resultantes
| Contrato | Descripción |
|--|--|
| \`POST /pagar\` | Cobra |
`
  const spec = readIncrementSpec('FASE-1.md', plan, project)
  expect(brief(spec.requirements)).toEqual([
    ' criterion 7',
    ' contract 15',
    'REQ-F-002 functional 3',
    'INV-PAY-001 invariant 10',
  ])
  expect(spec.otherRequirements).toMatchObject([{ id: 'REQ-F-001' }])
})

test('a constitution has its principles, and an unfilled one none', () => {
  const text = (title) => `# Rules\n\n## Core Principles\n\n### ${title}\n\nKeep it small.\n\n## Governance\n`
  expect(readConstitution('c.md', text('IV. Simplicity'))).toMatchObject([
    { title: 'Simplicity', text: 'Keep it small.' },
  ])
  expect(readConstitution('c.md', text('[PRINCIPLE_1_NAME]'))).toEqual([])
})

test.each([
  '## Core\n- **Preact 10.2**\n  - Purpose: views\n## Prohibited\n- ❌ **Knockout** - Too old; use Preact instead',
  '## Legend\n- ❌ **PROHIBITED**: stop\n## Views\n- ✅ **Preact** 10+\n- ❌ **Knockout 3** → Use: Preact',
  '## Core\n| Name | Version |\n|-|-|\n| **Preact** | 10 |\n## Prohibited\n| Name | Reason | Use Instead |\n|-|-|-|\n| ❌ Knockout | Old | `Preact` |',
  '## Core\n### Preact 10\n- **Purpose**: Pages\n## Prohibited\n### ❌ Knockout\n- **Reason**: Old\n- **Use instead**: Preact',
  '## Core\n| Layer | Technology |\n|-|-|\n| Pages | Preact |\n## Prohibited\n- Do NOT use `Knockout` (use Preact)',
  '## Core\n- Preact\n## Prohibited\n- **Knockout**\n  - **Alternative**: Preact',
])('a tech stack reads in layout %#', (text) => {
  expect(readTechStack('tech-stack.md', text)).toMatchObject({
    approved: [{ name: 'Preact' }],
    prohibited: [{ name: 'Knockout', replacement: 'Preact' }],
  })
})

test.each([
  ['FR-001..FR-003', 'FR-001 FR-002 FR-003'],
  ['REQ-F-008–010', 'REQ-F-008 REQ-F-009 REQ-F-010'],
  ['(FR-001/004a, R02)', 'FR-001 FR-004a R02'],
  ['FR-001 - 20 items', 'FR-001'],
  ['见FR-007。', 'FR-007'],
])('%s refers to %s', (text, ids) => {
  expect(referencesIn(text).join(' ')).toBe(ids)
})

test.each([
  '## User Stories\n\n- **US-3** (P2): Pay by card\n',
  '## User Stories\n\n| ID | Story | Priority |\n|---|---|---|\n| US-3 | Pay by card | P2 |\n',
  '### 사용자 스토리 3 - Pay by card (우선순위: P2)\n',
])('a story keeps its own number: %j', (text) => {
  const { stories } = readSpec('spec.md', `# Shop\n\n${text}`)
  expect(stories).toMatchObject([{ id: 'US3', title: expect.stringMatching(/^Pay by card/), priority: 'P2' }])
})
