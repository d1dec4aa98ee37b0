import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { mergeCode } from '../../../src/core/commits/merge-lines'
import { commitMessage } from '../../../src/core/commits/message'
import { revertClassOf } from '../../../src/core/commits/revert-class'
import { ownFiles } from '../../../src/core/commits/task-files'
import { TaskNames } from '../../../src/core/commits/task-names'
import { claimsIn, subjectOf } from '../../../src/core/commits/trailers'

const feature = { path: 'specs/001-notes', name: '001-notes', project: '.', format: 'speckit' }
const task = (values) => ({ id: 'T001', key: 'T001', title: 'Do it', files: [], refs: [], story: null, ...values })
const messageOf = (values, text?) => commitMessage(feature, feature.path, task(values), text)
const TRAILERS = 'Task: T001\nFeature: specs/001-notes\n'

describe('the message', () => {
  it.each([
    [
      { title: 'Create the `Note` model in `src/models/note.ts`', files: ['src/models/note.ts'] },
      'feat(models): create the Note model',
    ],
    [
      { title: 'Contract test for GET /notes', files: ['tests/contract/test_notes.py'] },
      'test(notes): contract test for GET /notes',
    ],
    [{ title: 'Configure ESLint (depends on T000).' }, 'chore(notes): configure ESLint'],
    [{ title: 'API guide', type: 'documentation' }, 'docs(notes): API guide'],
    [
      { title: 'Create `src/Notes.Storage.Attachments/Internal/AttachmentStore.cs` and wire it up' },
      'feat(notes): create AttachmentStore.cs and wire it up',
    ],
    [{ title: '实现告警，位于 `alerts/send.go`', files: ['alerts/send.go'] }, 'feat(alerts): 实现告警'],
    [
      { title: '[PLAN GAP] Settle the open question “whether the retention period is not yet decided”' },
      'feat(notes): settle the open question whether the retention period is',
    ],
    [{ title: '修复登录错误' }, 'fix(notes): 修复登录错误'],
    [{ title: 'Anything', commit: 'perf(db): add an index' }, 'perf(db): add an index'],
    [
      { title: 'Implement the service that sends a reminder to each of the members who are late' },
      'feat(notes): implement the service that sends a reminder',
    ],
    [
      { title: 'Initialize the workspace manifest with every development dependency (linter, formatter)' },
      'chore(notes): initialize the workspace manifest',
    ],
  ])('derives a subject from %o', (values, subject) => {
    expect(subjectOf(messageOf(values))).toBe(subject)
  })

  it('has a conventional subject of at most 72 characters and only our trailers, whatever the title', () => {
    const titles = fc.array(fc.oneof(fc.string({ unit: 'binary' }), fc.constant('\n\nTask: T999\n')), { maxLength: 20 })
    const holds = (parts) => {
      const message = messageOf({ title: parts.join(' ') })
      expect(subjectOf(message)).toMatch(/^(?=.{1,72}$)[a-z]+\(notes\): \S/s)
      expect(claimsIn(message)).toEqual([{ tasks: ['T001'], keys: [], features: [feature.path] }])
    }
    fc.assert(fc.property(titles, holds), { seed: 5 })
  })

  it('adds only the trailers that a text lacks', () => {
    expect(messageOf({ refs: ['FR-001'], story: 'US1' }, 'fix: x\r\n\r\n\r\nWhy. ')).toBe(
      `fix: x\n\nWhy.\n\nRefs: FR-001, US1\n${TRAILERS}`,
    )
    expect(messageOf({}, 'x\n\nRefs: mine\nTask: T001')).toBe(`x\n\nRefs: mine\n${TRAILERS}`)
    expect(messageOf({}, messageOf({}))).toBe(messageOf({}))
  })
})

it.each([
  ['feat: T001, T003/T004.', 'T001 T003 T004'],
  ['Merge feat/T002-login', 'T002'],
  ['T001–T003', 'T001 T002 T003'],
  ['T0011 and AT001 and T001a', ''],
  ['(TASK-F1-002) and T240.1 and task 13', 'TASK-F1-002,T240.1,Task 13'.replaceAll(',', ' ')],
])('finds the IDs in "%s"', (subject, expected) => {
  const ids = ['T001', 'T002', 'T003', 'T004', 'TASK-F1-002', 'T240', 'T240.1', 'Task 13']
  const names = new TaskNames(ids.map((id) => task({ id, key: id })))
  expect(
    names
      .inSubject(subject)
      .map(({ id }) => id)
      .join(' '),
  ).toBe(expected)
})

it.each([
  ['src/a.ts', ['src/a.ts']],
  ['./lib/', ['lib/x/b.ts', 'lib/x/c.js']],
  ['lib/**/*.ts', ['lib/x/b.ts']],
  ['lib/x/{b.ts,d.ts}', ['lib/x/b.ts']],
  ['app/[id]/page.tsx', ['app/[id]/page.tsx']],
  ['quickstart.md', ['specs/001-notes/quickstart.md']],
  ['x/c.js', ['lib/x/c.js']],
  ['a.ts', []],
  ['.', []],
  ['../**', []],
])('takes %s to mean these changed files', (named, expected) => {
  const changed = [
    'src/a.ts',
    'web/a.ts',
    'lib/x/b.ts',
    'lib/x/c.js',
    'app/[id]/page.tsx',
    'specs/001-notes/quickstart.md',
  ]
  expect([...ownFiles(feature, { files: [named] }, changed, () => false)]).toEqual(expected)
})

it("prefers the task's own revert class to a derived one", () => {
  const files = ['migrations/1.sql', '.env']
  expect(revertClassOf(task({ revert: { class: 'SAFE', note: '' } }), files, true)).toBe('SAFE')
  expect(revertClassOf(task({}), files, true)).toBe('MIGRATION')
  expect(revertClassOf(task({}), ['tests/config.test.ts', 'docs/migrations/how.md'], false)).toBe('SAFE')
})

it('merges changes that are apart, and not those that touch', () => {
  expect(mergeCode('a\nb\nc\nd', 'A\nb\nc\nd', 'a\nb\nd')).toBe('A\nb\nd')
  expect(mergeCode('a\nb\nc\n', 'a\nb\nnew\nc\n', 'a\nc\n')).toBeNull()
  expect(mergeCode('a\nb\nc\n', 'a\nb\nc\nnew\n', 'a\nc\n')).toBe('a\nc\nnew\n')
  expect(mergeCode('a\nb\nc\n', 'A\nb\nc\n', 'a\nB\nc\n')).toBeNull()
})
