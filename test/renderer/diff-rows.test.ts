import { expect, test } from 'vitest'
import { unifiedDiff } from '../../src/core/text/diff'
import { diffRows } from '../../src/renderer/ui/diff-rows'

test('numbers the lines of each file', () => {
  const diff = unifiedDiff([
    { file: 'a.md', before: 'one\r\ntwo\r\n', after: 'one\r\n2' },
    { file: 'gone.md', before: 'bye\n', after: null },
  ])
  expect(diffRows(diff)).toEqual([
    { kind: 'file', text: 'a.md' },
    { kind: 'same', text: 'one', oldLine: 1, newLine: 1 },
    { kind: 'removed', text: 'two', oldLine: 2 },
    { kind: 'added', text: '2', newLine: 2 },
    { kind: 'file', text: 'gone.md' },
    { kind: 'removed', text: 'bye', oldLine: 1 },
  ])
})

test('changed lines that look like file headers stay lines', () => {
  const rows = diffRows(unifiedDiff([{ file: 'q.sql', before: '-- old\n', after: '++ new\n' }]))
  expect(rows.map(({ kind, text }) => `${kind} ${text}`)).toEqual(['file q.sql', 'removed -- old', 'added ++ new'])
})
