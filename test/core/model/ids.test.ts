import { expect, test } from 'vitest'
import { nextId, sameId } from '../../../src/core/model/ids'
import { stableKeys } from '../../../src/core/model/keys'
import { nextNumber, slugOf, titleOf } from '../../../src/core/project/naming'

test.each([
  [[], 'T001'],
  [['T010', 'T002'], 'T011'],
  [['T999'], 'T1000'],
  [['T001', 'T013a', 'T240.10'], 'T241'],
  [['T030', 'T031-MIN'], 'T032'],
  [['TASK-F2-009', 'TASK-F2-010'], 'TASK-F2-011'],
  [['Task 9', 'Task 13'], 'Task 14'],
  [['T1.A1', 'T2.1', 'T2.2'], 'T2.3'],
])('the ID after %j is %s', (ids, next) => {
  expect(nextId(ids, 'T001')).toBe(next)
})

test('spellings of an ID are the same, and other IDs are not', () => {
  expect(sameId('US-001', 'us1')).toBe(true)
  expect(sameId('T240.1', 'T240.10')).toBe(false)
  expect(sameId('T100', 'T10')).toBe(false)
})

test('keys are unique and survive reordering, also where IDs are shared or missing', () => {
  const tasks = [
    ['T1', 'a'],
    ['T1', 'b'],
    ['', 'c'],
    ['T2', 'c'],
  ].map(([id, title]) => ({ id, title }))
  expect(new Set(stableKeys([...tasks, tasks[2]])).size).toBe(5)
  expect(stableKeys(tasks.toReversed())).toEqual(stableKeys(tasks).toReversed())
})

test.each([
  ['Add the export of a list to PDF', 'export-list-pdf'],
  ['Añadir búsqueda', 'anadir-busqueda'],
  ['分享购物清单', '分享购物清单'],
  ['../../etc; $(rm x)', 'etc-rm-x'],
  ['!!!', 'feature'],
])('the folder for "%s" is %s', (description, slug) => {
  expect(slugOf(description)).toBe(slug)
})

test('a title is the first sentence, and dates do not count as feature numbers', () => {
  expect(titleOf('share lists. By link.')).toBe('Share lists')
  expect(nextNumber(['002-a', 'bugfix-007-b', '20260301-120000-c', '2026-03-01-d', 'notes'])).toBe(8)
})
