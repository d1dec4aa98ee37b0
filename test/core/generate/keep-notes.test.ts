import { expect, test } from 'vitest'
import { Draft, filesOf } from '../../../src/core/files/draft'
import { keepNotes } from '../../../src/core/formats/fase/writer/keep-notes'
import { lostText } from '../../../src/core/generate/tasks/lost-text'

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

test('an added column stays with its rows', () => {
  const old = '## Summary by FASE\n\n| FASE | Owner | Tasks |\n|---|---|---|\n| **FASE-1** | Ana \\| Bo | 3 |\n'
  const fresh = index(5, '| FASE-2 | 1 |\n')
  const renewed = keepNotes(old, fresh)
  expect(renewed).toContain(
    '| FASE | Tasks | Owner |\n| --- | --- | --- |\n| FASE-1 | 5 | Ana \\| Bo |\n| FASE-2 | 1 |  |',
  )
  expect(keepNotes(renewed, fresh)).toBe(renewed)
})

test('wording that a renewal drops is named, and counts and statuses are not', () => {
  const draft = new Draft(
    filesOf({ 'i.md': '| TASK-F1-001 | Wire it | 3 | Pending |\n| TASK-F1-002 | Ask Ana first |\n' }),
  )
  draft.write('i.md', '| TASK-F1-001 | Wire it | 4 | Complete |\n| TASK-F1-002 | Test it |\n')
  expect(lostText(draft, ['i.md'])).toEqual(['Renewing i.md replaces the wording on line 2.'])
})
