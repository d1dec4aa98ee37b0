import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { yamlChecklist } from '../../../src/core/formats/autospec/checklist'
import { validateArtifact } from '../../../src/core/formats/autospec/validate'
import { applySplices } from '../../../src/core/text/splice'
import { CHECKLIST } from './samples'

const FILE = 'checklists/ux.yaml'
const read = (text) => yamlChecklist.read(FILE, text)
const changed = (text, ...steps) =>
  steps.reduce((now, step) => applySplices(now, yamlChecklist.edit(now, read(now), step(read(now))) as never), text)
const VALUES = { question: 'Is it: "clear"?', dimension: 'Clarity', refs: ['FR-002'], markers: ['Conflict'] }

it('reads dimensions, references and markers', () => {
  expect(read(CHECKLIST).items).toMatchObject([
    { id: 'CHK001', state: 'pass', dimension: 'Completeness', refs: ['FR-001'], markers: [], line: 9 },
    { dimension: 'Edge Case', refs: [], markers: ['Gap'] },
    { question: 'Is quick given a number?', markers: ['Ambiguity'], state: 'pending' },
  ])
})

it('reports a stale summary, with its fix', () => {
  const stale = CHECKLIST.replace('passed: 2', 'passed: 3')
  expect(applySplices(stale, read(stale).problems[0].fix.edits as never)).toBe(CHECKLIST)
})

it('does not take a file of another shape for an empty checklist', () => {
  expect(read('items:\n  - status: pending\n').problems).toMatchObject([{ rule: 'unreadable-file' }])
})

it.each([CHECKLIST, CHECKLIST.replaceAll('        notes: ""\n', '').replace('"67%"', '66.7%')])(
  'keeps the summary right, and is restored after a review is taken back',
  (text) => {
    const failed = changed(text, ({ items }) => ({ kind: 'set-state', item: items[0], state: 'fail', note: 'No' }))
    expect(parse(failed).summary).toEqual({
      total_items: 3,
      passed: 1,
      failed: 1,
      pending: 1,
      pass_rate: expect.stringMatching(/^33(\.3)?%$/),
    })
    expect(read(failed).items[0].note).toBe('No')
    expect(changed(failed, ({ items }) => ({ kind: 'set-state', item: items[0], state: 'pass', note: '' }))).toBe(text)
  },
)

it.each([0, 1, 2])('edits item %i to any values', (index) => {
  for (const values of [
    VALUES,
    { ...VALUES, dimension: null, refs: [], markers: [] },
    { ...VALUES, markers: ['Gap'] },
  ]) {
    const text = changed(CHECKLIST, ({ items }) => ({ kind: 'edit-item', item: items[index], values }))
    expect(read(text).items[index]).toMatchObject(values)
    expect(validateArtifact(FILE, text).problems).toEqual([])
  }
})

it('adds, moves, renames and removes items and categories', () => {
  const text = changed(
    CHECKLIST,
    () => ({ kind: 'add-category', title: 'New' }),
    ({ categories }) => ({ kind: 'add-item', id: 'CHK004', values: VALUES, place: { endOf: categories[2] } }),
    ({ items }) => ({ kind: 'move-item', item: items[0], place: { before: items[3] } }),
    ({ categories }) => ({ kind: 'move-category', category: categories[2], before: categories[0] }),
    ({ categories }) => ({ kind: 'rename-category', category: categories[0], title: 'First' }),
    ({ categories }) => ({ kind: 'remove-category', category: categories[2] }),
    ({ items }) => ({ kind: 'remove-item', item: items[2] }),
  )
  expect(parse(text)).toMatchObject({
    categories: [{ name: 'First', items: [{ id: 'CHK001' }, { id: 'CHK004' }] }, { items: [] }],
    summary: { total_items: 2, passed: 1, pending: 1, pass_rate: '50%' },
  })
})

it.each([null, '# [TITLE]\n- [ ] CHK001 Sample\n', `# House style\nowner: qa\n${CHECKLIST}`])(
  'renders a valid list with template %#',
  (template) => {
    const about = {
      title: 'UX',
      featureName: 'Notes',
      specFile: 'specs/001-notes/spec.yaml',
      domain: 'ux',
      date: '2026-01-05',
    }
    const categories = [{ title: 'Clarity', items: [{ id: 'CHK001', ...VALUES }] }]
    const text = yamlChecklist.render({ ...about, depth: 'standard', audience: 'qa', categories }, template)
    expect(validateArtifact(FILE, text).problems).toEqual([])
    expect(read(text).items).toMatchObject([{ ...VALUES, state: 'pending' }])
    expect(text.startsWith('# House style\nowner: qa')).toBe(!!template?.includes('owner'))
  },
)
