import { expect, test } from 'vitest'
import { mergeWithMarkers } from '../../../src/core/text/conflict-markers'

const marked = (yours, onDisk) => `<<<<<<< yours\n${yours}=======\n${onDisk}>>>>>>> on disk\n`

test.each([
  [
    'only what collides',
    'a\nb\nc\nd\ne\n',
    'A\nb\nX\nd\ne\n',
    'a\nb\nY\nd\nE\n',
    `A\nb\n${marked('X\n', 'Y\n')}d\nE\n`,
  ],
  ['a deletion around edits', 'a\nb\nc\nd\n', 'd\n', 'A\nb\nC\nd\n', `${marked('', 'A\nb\nC\n')}d\n`],
  ['a last line without an end', 'a\nb', 'a\nX', 'a\nY', `a\n${marked('X\n', 'Y\n')}`],
  ['nothing where both agree', 'a\nb\nc\n', 'A\nb\nX\n', 'A\nb\nY\n', `A\nb\n${marked('X\n', 'Y\n')}`],
])('marks %s', (_, base, yours, onDisk, expected) => {
  expect(mergeWithMarkers(base, yours, onDisk)).toBe(expected)
})

test('marks one line among many equal ones', () => {
  const [base, yours, onDisk] = ['old', 'X', 'Y'].map(
    (line) => `${'-\n'.repeat(20_000)}${line}\n${'-\n'.repeat(20_000)}`,
  )
  expect(mergeWithMarkers(base, yours, onDisk)).toBe(base.replace('old\n', marked('X\n', 'Y\n')))
})
