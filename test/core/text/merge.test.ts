import fc from 'fast-check'
import { expect, test } from 'vitest'
import { restoreLineEnds, withLineFeeds } from '../../../src/core/text/line-ends'
import { mergeTexts } from '../../../src/core/text/merge'

test('changes on neighbouring lines merge', () => {
  expect(mergeTexts('a\nb\n', 'A\nb\n', 'a\nB\n')).toBe('A\nB\n')
})

test('different changes to one line conflict, and the same change does not', () => {
  expect(mergeTexts('a\nb\nc\n', 'x\nb\nc\n', 'y\nb\nc\n')).toBeNull()
  expect(mergeTexts('a\nb\nc\n', 'x\nb\nc\n', 'x\nb\nC\n')).toBe('x\nb\nC\n')
})

test('deleting a line that the other side changed conflicts', () => {
  expect(mergeTexts('a\nb\nc\n', 'a\nc\n', 'a\nB\nc\n')).toBeNull()
})

test('a line is never glued to a last line that lost its line end', () => {
  expect(mergeTexts('a\nb\n', 'a\nB', 'a\nb\nc\n')).toBeNull()
})

test('edits to different lines always merge to both', () => {
  const edits = fc.array(fc.constantFrom('none', 'ours', 'theirs'), { maxLength: 30 })
  const property = fc.property(edits, (owners) => {
    const text = (...sides) => owners.map((owner, line) => `${line} ${sides.includes(owner) ? owner : ''}\n`).join('')
    expect(mergeTexts(text(), text('ours'), text('theirs'))).toBe(text('ours', 'theirs'))
  })
  fc.assert(property, { seed: 1 })
})

test('edited text gets back the line ends that each line had', () => {
  expect(restoreLineEnds('a\r\nb\nc\r\nd', 'a\nB\nnew\nc\nd\ne')).toBe('a\r\nB\nnew\nc\r\nd\r\ne')
})

test('restoring line ends changes nothing else', () => {
  const text = (unit) => fc.string({ unit: fc.constantFrom(...unit), maxLength: 20 })
  const property = fc.property(text(['a', 'b', '\n', '\r\n']), text(['a', 'b', '\n']), (original, edited) => {
    expect(withLineFeeds(restoreLineEnds(original, edited))).toBe(edited)
    expect(restoreLineEnds(original, withLineFeeds(original))).toBe(original)
  })
  fc.assert(property, { seed: 2 })
})
