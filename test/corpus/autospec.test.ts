import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { parse } from 'yaml'
import { Draft } from '../../src/core/files/draft'
import { artifactTypeOf, validateArtifact } from '../../src/core/formats/autospec/validate'
import { changeTasks, readFeature } from '../../src/core/formats/change-tasks'
import { changeChecklist, readChecklists } from '../../src/core/formats/checklists'
import { documentsOf } from '../../src/core/model/feature'
import { Workspace } from '../../src/engine/workspace'
import { CORPUS, corpusProjects } from '../support/project'

describe.skipIf(!CORPUS)('autospec in the corpus', () => {
  it('agrees with every verdict of the fixtures', () => {
    const read = (file) => readFileSync(join(CORPUS, 'autospec-fixtures', file), 'utf8')
    const rows = read('EXPECTED.tsv').trim().split('\n').slice(1)
    expect(rows).toHaveLength(44)
    for (const [file, type, expected, cause] of rows.map((row) => row.split('\t'))) {
      const { valid, problems } = validateArtifact(file, read(file), type === 'any' ? undefined : (type as never))
      expect.soft(valid ? (problems.length ? 'valid-with-warning' : 'valid') : 'invalid', file).toBe(expected)
      const [, count] = /^(\d+) warning/.exec(cause) ?? []
      if (count) expect.soft(problems, file).toHaveLength(Number(count))
      const [, field] = /^(?:missing required field|wrong type|invalid value): (\w+)/.exec(cause) ?? []
      if (field)
        expect
          .soft(
            problems.map((problem) => problem.field.split('.').at(-1)),
            file,
          )
          .toContain(field)
    }
  })

  // Drafts are never written, so the corpus is opened in place.
  describe.each(corpusProjects(['autospec']))('$name', ({ path }) => {
    const workspace = new Workspace(path)

    it('holds only valid files, and reads every task', () => {
      for (const feature of workspace.features()) {
        for (const { file } of feature.documents.filter(({ file }) => artifactTypeOf(file))) {
          const { problems } = validateArtifact(file, workspace.files.read(file))
          expect.soft(problems.filter(({ severity }) => severity === 'error')).toEqual([])
        }
        const lists = documentsOf(feature, 'tasks').map((file) => parse(workspace.files.read(file)))
        const ids = lists.flatMap(({ phases }) => phases.flatMap(({ tasks }) => tasks.map(({ id }) => id)))
        expect([feature.tasks.map(({ id }) => id), feature.problems]).toEqual([ids, []])
      }
    })

    it('is restored after each task and item is changed and changed back', { timeout: 120_000 }, () => {
      for (const feature of workspace.features()) {
        for (const [index, task] of feature.tasks.entries()) {
          const draft = new Draft(workspace.files)
          for (const status of [task.status === 'done' ? 'todo' : 'done', task.status] as const) {
            const now = readFeature(draft, feature)
            expect(
              changeTasks(draft, now, { kind: 'set-status', task: now.tasks[index], status }).tasks[index].status,
            ).toBe(status)
          }
          // Finishing a finished list again is a new completion, with a new time.
          const mayChange = feature.tasks.every(({ status }) => status === 'done') ? documentsOf(feature, 'spec') : []
          expect(draft.changes().filter(({ file }) => !mayChange.includes(file))).toEqual([])
        }
        for (const checklist of readChecklists(workspace.files, feature)) {
          for (const [index, item] of checklist.items.entries()) {
            const draft = new Draft(workspace.files)
            const failed = changeChecklist(draft, checklist, { kind: 'set-state', item, state: 'fail' })
            changeChecklist(draft, failed, { kind: 'set-state', item: failed.items[index], state: item.state })
            expect(draft.changes()).toEqual([])
          }
        }
      }
    })
  })
})
