import { expect, test } from 'vitest'
import { keepNotes } from '../../../src/core/formats/fase/writer/keep-notes'

const index = (total, note = '') =>
  `# Task Index\n\n> **Total tasks:** ${total}\n\n## Summary by FASE\n\n| FASE | Tasks |\n| --- | --- |\n| FASE-1 | ${total} |\n${note}`

test('a renewed index keeps what people added, and renewing it again changes nothing', () => {
  const added =
    '\nAgreed with the client.\n\n| Who | When |\n| --- | --- |\n| Ops | May |\n\n## Risks\n\n- Late parts\n'
  expect(keepNotes(index(3, added), index(5))).toBe(index(5, added))
  expect(keepNotes(index(5, added), index(5))).toBe(index(5, added))
})

test('a list of tasks under another heading goes, and its notes stay', () => {
  const list = '\n## All tasks\n\n| ID | What | Status |\n| --- | --- | --- |\n| TASK-F1-001 | Wire it | [ ] |\n'
  expect(keepNotes(index(3, list), index(5))).toBe(index(5))
  expect(keepNotes(index(3, `${list}\nAsk first.\n`), index(5))).toBe(index(5, '\n## All tasks\n\nAsk first.\n'))
})
