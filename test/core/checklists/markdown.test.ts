import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { filesOf } from '../../../src/core/files/draft'
import { changeChecklist, checklistFormatOf, gateOf, readChecklist } from '../../../src/core/formats/checklists'
import { CHECK_STATES } from '../../../src/core/model/checklist'
import { LIST } from '../../support/checklists'

const read = (text) => readChecklist(filesOf({ 'a.md': text }), 'a.md')

function edit(text, ...steps) {
  const draft = filesOf({ 'a.md': text })
  let checklist = readChecklist(draft, 'a.md')
  for (const step of steps) checklist = changeChecklist(draft, checklist, step(checklist))
  return draft.read('a.md')
}

const mark = (index, state, note?) => (list) => ({ kind: 'set-state', item: list.items[index], state, note })

describe('reading', () => {
  test('finds categories, states, wrapped rows and notes, and skips fences', () => {
    const { categories, items } = read(LIST)
    expect(categories.map(({ title }) => title)).toEqual(['Requirement Completeness', 'Scenario Coverage'])
    expect(items.map(({ state }) => state)).toEqual(['pending', 'pass', 'pending', 'fail', 'pending'])
    expect(items[1]).toMatchObject({ question: 'Is the time to open a door given as a number?', line: 8, endLine: 9 })
    expect(items[3]).toMatchObject({ note: 'No scenario for a full wall', dimension: 'Coverage', refs: ['Spec §US2'] })
  })

  test.each([
    [
      '**CHK007** - 是否定义了上限？[完整性, 歧义, Spec §FR-1]',
      { id: 'CHK007', question: '是否定义了上限？', dimension: '完整性', markers: ['Ambiguity'] },
    ],
    [
      'CHK008 Is `a[0]` defined? [Gap] [Spec §X] — settled',
      { question: 'Is `a[0]` defined?', markers: ['Gap'], refs: ['Spec §X'], remark: 'settled' },
    ],
    [
      'No [NEEDS CLARIFICATION] markers remain',
      { id: '', question: 'No [NEEDS CLARIFICATION] markers remain', markers: [] },
    ],
    ['CHK009: Is it in [the plan](plan.md)?', { id: 'CHK009', question: 'Is it in [the plan](plan.md)?', refs: [] }],
    ['CHK010 Is the limit defined [Clarity, Spec §FR-1]?', { question: 'Is the limit defined?', refs: ['Spec §FR-1'] }],
  ])('splits %s', (row, expected) => {
    expect(read(`- [ ] ${row}\n`).items[0]).toMatchObject(expected)
  })
})

describe('verdicts', () => {
  test('a failure is an unticked box with a note beneath it', () => {
    expect(edit('- [x] A?\r\n', mark(0, 'fail', 'No figure'))).toBe('- [ ] A?\r\n  - No figure\r\n')
  })

  test('a failure without a note and a pending item with one read back as they were set', () => {
    expect(read(edit(LIST, mark(0, 'fail'))).items[0]).toMatchObject({ state: 'fail', note: null })
    expect(read(edit(LIST, mark(3, 'pending'))).items[3]).toMatchObject({
      state: 'pending',
      note: 'No scenario for a full wall',
    })
    expect(edit(LIST, mark(0, 'fail'), mark(0, 'pending'))).toBe(LIST)
  })

  test('any state and note read back, and leave the other items alone', () => {
    const piece = fc.constantFrom(
      '[ ] ',
      '```',
      '<!--',
      '# ',
      'Pending: ',
      'Failed',
      '- ',
      '> ',
      '---',
      '1. ',
      '|',
      '缺少',
      'a',
      ' ',
      '\n',
    )
    const note = fc.array(piece, { maxLength: 5 }).map((pieces) =>
      pieces
        .join('')
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .join('\n'),
    )
    const others = (text, index) =>
      read(text)
        .items.filter((_, at) => at !== index)
        .map((item) => item.text)
    fc.assert(
      fc.property(fc.nat(4), fc.constantFrom(...CHECK_STATES), note, (index, state, note) => {
        const text = edit(LIST, mark(index, state, note))
        expect(read(text).items[index]).toMatchObject({ state, note: note || null })
        expect(others(text, index)).toEqual(others(LIST, index))
      }),
      { seed: 7, numRuns: 300 },
    )
  })
})

describe('structure', () => {
  const values = { question: 'Is it new?', dimension: 'Clarity', refs: ['Spec §FR-003'], markers: ['Gap'] }

  test('a new row copies the style of its neighbours, and deleting it restores the file', () => {
    const add = (list) => ({ kind: 'add-item', id: 'CHK006', values, place: { after: list.items[3] } })
    expect(edit(LIST, add)).toBe(
      LIST.replace('wall\n', 'wall\n- [ ] CHK006 - Is it new? [Clarity, Gap, Spec §FR-003]\n'),
    )
    expect(edit(LIST, add, (list) => ({ kind: 'remove-item', item: list.items[4] }))).toBe(LIST)
  })

  test('editing tags leaves wrapped wording as it is', () => {
    const text = edit(LIST, (list) => ({ kind: 'edit-item', item: list.items[1], values: { refs: [] } }))
    expect(text).toBe(LIST.replace(', Spec §FR-001..FR-002', ''))
  })

  test('a new category goes before the notes, and can be filled, renamed, moved and removed', () => {
    const steps = [
      () => ({ kind: 'add-category', title: 'New' }),
      (list) => ({ kind: 'add-item', id: 'CHK006', values, place: { endOf: list.categories[2] } }),
      (list) => ({ kind: 'rename-category', category: list.categories[2], title: 'Newer' }),
      (list) => ({ kind: 'move-category', category: list.categories[2], before: list.categories[0] }),
    ]
    expect(edit(LIST, steps[0])).toContain('[Gap]\n\n## New\n\n## Notes')
    expect(edit(LIST, ...steps)).toContain('wording\n\n## Newer\n\n- [ ] CHK006')
    expect(edit(LIST, ...steps, (list) => ({ kind: 'remove-category', category: list.categories[0] }))).toBe(LIST)
  })

  test('any run of moves keeps every block whole and the line ends as they were', () => {
    const move = fc.record({ from: fc.nat(4), to: fc.nat(4), side: fc.constantFrom('before', 'after', 'endOf') })
    const source = fc.constantFrom(LIST, LIST.replaceAll('\n', '\r\n'), LIST.slice(0, LIST.indexOf('\n\n## Notes')))
    fc.assert(
      fc.property(source, fc.array(move, { maxLength: 6 }), (text, moves) => {
        const steps = moves.map(({ from, to, side }) => (list) => ({
          kind: 'move-item',
          item: list.items[from],
          place: { [side]: side === 'endOf' ? list.categories[to % 2] : list.items[to] },
        }))
        const moved = edit(text, ...steps)
        const blocks = (of) =>
          read(of)
            .items.map((item) => item.text)
            .sort()
        expect(blocks(moved)).toEqual(blocks(text))
        expect(/(?<!\r)\n/.test(moved)).toBe(!text.includes('\r'))
        expect(moved.endsWith('\n')).toBe(text.endsWith('\n'))
      }),
      { seed: 7, numRuns: 300 },
    )
  })
})

test("a new checklist follows the project's template", () => {
  const template =
    '# [CHECKLIST TYPE] review of [FEATURE NAME]\n\nMade: [DATE]\n\n<!-- Samples -->\n\n## [Category 1]\n\n* [ ] **CHK001**: Sample\n\n## Sign-off\n\nAsk the owner.\n'
  const item = { id: 'CHK001', question: 'Is it?', dimension: 'Clarity', refs: [], markers: [] }
  const about = {
    title: '',
    featureName: 'Lockers',
    specFile: 'spec.md',
    domain: 'data',
    depth: '',
    audience: '',
    date: '2025-01-02',
  }
  expect(
    checklistFormatOf('a.md').render({ ...about, categories: [{ title: 'Clarity', items: [item] }] }, template),
  ).toBe(
    '# Data review of Lockers\n\nMade: 2025-01-02\n\n## Clarity\n\n* [ ] **CHK001**: Is it? [Clarity]\n\n## Sign-off\n\nAsk the owner.\n',
  )
})

test('the gate passes with no checklist or nothing open, and never with an unreadable one', () => {
  const broken = readChecklist(filesOf({ 'a.yaml': 'categories: [' }), 'a.yaml')
  expect(gateOf([]).passed).toBe(true)
  expect(gateOf([read('- [x] A\n```\n- [ ] B\n```\n')]).passed).toBe(true)
  expect(gateOf([broken])).toMatchObject({ passed: false, checklists: [{ unreadable: expect.any(String) }] })
  expect(gateOf([read(LIST)])).toMatchObject({
    passed: false,
    totals: { total: 5, passed: 1, failed: 1, pending: 3, rate: 20 },
  })
})
