import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { parse, stringify } from 'yaml'
import { autospec } from '../../../src/core/formats/autospec'
import { validateArtifact } from '../../../src/core/formats/autospec/validate'
import { STATUSES } from '../../../src/core/model/task'
import { featureOf, SPEC, SPEC_FILE, TASKS, TASKS_FILE } from './samples'

const STYLES = {
  'as written': TASKS,
  'CRLF without a final newline': TASKS.trimEnd().replaceAll('\n', '\r\n'),
  'four spaces, unquoted': stringify(parse(TASKS), { indent: 4 }),
  'dashes at the margin, single quotes': stringify(parse(TASKS), {
    indentSeq: false,
    defaultStringType: 'QUOTE_SINGLE',
  }),
  'flow style': JSON.stringify(parse(TASKS), null, 2),
}

describe.each(Object.entries(STYLES))('%s', (_, text) => {
  const start = () => featureOf({ [TASKS_FILE]: text })

  it.each(STATUSES)('is restored after %s and back', (status) => {
    const feature = start()
    feature.setStatus(2, status)
    expect(feature.read().tasks[2].status).toBe(status)
    feature.setStatus(2, 'todo')
    expect([feature.tasks(), feature.spec()]).toEqual([text, SPEC])
  })

  it('is restored after adding and removing, and after moving there and back', () => {
    const feature = start()
    const values = { title: 'New: one', parallel: true, files: ['a', 'b'], notes: 'x\ny', dependsOn: ['T001'] }
    feature.change(({ tasks }) => ({ kind: 'add-task', id: 'T004', values, place: { before: tasks[1] } }))
    expect(feature.read().tasks[1]).toMatchObject({ ...values, id: 'T004', story: 'US-001' })
    expect(parse(feature.tasks()).summary).toEqual({ total_tasks: 4, total_phases: 2, parallel_opportunities: 2 })
    feature.change(({ tasks }) => ({ kind: 'remove-task', task: tasks[1] }))
    feature.change(({ tasks, phases }) => ({ kind: 'move-task', task: tasks[2], place: { endOf: phases[0] } }))
    expect(feature.read().tasks.map(({ id }) => id)).toEqual(['T001', 'T003', 'T002'])
    feature.change(({ tasks }) => ({ kind: 'move-task', task: tasks[1], place: { after: tasks[2] } }))
    expect(feature.tasks()).toBe(text)
  })

  it('stays valid, with true counts and untouched neighbours, through any edits', () => {
    const words = fc.stringMatching(/^[!-~][ -~]{0,12}[!-~]$/)
    const step = fc.record({
      kind: fc.nat(6),
      a: fc.nat(),
      b: fc.nat(),
      title: words,
      list: fc.array(words, { maxLength: 3 }),
    })
    const property = fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      const feature = start()
      for (const [index, { kind, a, b, title, list }] of steps.entries()) {
        const { tasks, phases } = feature.read()
        const [task, phase] = [tasks[a % tasks.length], phases[b % phases.length]]
        const values = { title, acceptance: list, notes: list.join('\n'), parallel: a > b }
        const change = [
          { kind: 'add-task', id: `T10${index}`, values, place: { endOf: phase } },
          { kind: 'add-phase', title, after: phase },
          { kind: 'edit-task', task, values },
          { kind: 'set-status', task, status: STATUSES[b % 5], reason: title },
          { kind: 'move-task', task, place: { endOf: phase } },
          { kind: 'rename-phase', phase, title },
          { kind: 'remove-task', task },
        ][task ? kind : 0]
        feature.change(() => change)
        const after = feature.read()
        const others = (list) =>
          list
            .filter(({ id }) => id !== task?.id && id !== change.id)
            .map(({ title, status, acceptance }) => ({ title, status, acceptance }))
        expect(others(after.tasks)).toEqual(others(tasks))
        if (change.values)
          expect(after.tasks.find(({ id }) => id === (change.id ?? task.id))).toMatchObject({ title, acceptance: list })
      }
      expect(validateArtifact(TASKS_FILE, feature.tasks()).valid).toBe(true)
      expect(autospec.findStale(feature.files, feature.read()).filter(({ file }) => file === TASKS_FILE)).toEqual([])
    })
    fc.assert(property, { seed: 7, numRuns: 25 })
  })
})

describe('the spec', () => {
  it('is completed with the last task', () => {
    const feature = featureOf()
    feature.setStatus(2, 'done')
    expect(feature.spec()).toBe(SPEC.replace('"Draft"', '"Completed"\n  completed_at: 2026-02-03T04:05:06Z'))
  })

  it.each([
    ['another status', SPEC.replace('"Draft"', 'Approved # by the team')],
    ['no status', SPEC.replace('  status: "Draft"\n', '')],
    ['Completed too early', SPEC.replace('Draft', 'Completed')],
    ['the older header', SPEC.replace('feature:', 'spec:')],
  ])('with %s is restored when the task is reopened', (_, spec) => {
    const feature = featureOf({ [SPEC_FILE]: spec })
    feature.setStatus(2, 'done')
    expect(Object.values(parse(feature.spec()))[0]).toMatchObject({
      status: 'Completed',
      completed_at: expect.any(String),
    })
    feature.setStatus(2, 'todo')
    expect(feature.spec()).toBe(spec)
  })
})

describe('other changes', () => {
  it('leaves a stale count until an edit changes what it counts', () => {
    const feature = featureOf({ [TASKS_FILE]: TASKS.replace('total_tasks: 3', 'total_tasks: 9\n  completed: 2') })
    feature.setStatus(2, 'done')
    expect(parse(feature.tasks()).summary).toMatchObject({ total_tasks: 9, completed: 3 })
    feature.change(({ tasks }) => ({ kind: 'remove-task', task: tasks[2] }))
    expect(parse(feature.tasks()).summary).toMatchObject({ total_tasks: 2, completed: 2 })
  })

  it('follows the letter case of statuses', () => {
    const feature = featureOf({ [TASKS_FILE]: TASKS.toLowerCase() })
    feature.setStatus(2, 'blocked', 'No disk')
    expect(feature.tasks()).toContain('status: "blocked"\n        blocked_reason: "No disk"\n')
  })

  it('takes a removed task out of the lists that name it', () => {
    const feature = featureOf()
    feature.change(({ tasks }) => ({ kind: 'remove-task', task: tasks[1] }))
    expect(feature.tasks()).toContain('dependencies: ["T001"]\n\ndependencies:')
    expect(feature.tasks()).toContain('- tasks: ["T003"]')
  })

  it('removes and adds a dependency', () => {
    const feature = featureOf()
    feature.change(({ tasks }) => ({ kind: 'remove-dependency', task: tasks[1], on: tasks[0] }))
    expect(feature.tasks()).toBe(TASKS.replace('["T001"]', '[]'))
    feature.change(({ tasks }) => ({ kind: 'add-dependency', task: tasks[1], on: tasks[0] }))
    expect(feature.tasks()).toBe(TASKS)
  })

  it('renumbers tasks and every reference to them', () => {
    const feature = featureOf()
    feature.change(() => ({ kind: 'renumber', ids: new Map(Object.entries({ T002: 'T003', T003: 'T002' })) }))
    expect(feature.tasks()).toBe(TASKS.replace(/T00[23]/g, (id) => (id === 'T002' ? 'T003' : 'T002')))
  })

  it.each([[{ type: 'chore' }], [{ notes: 'x'.repeat(1001) }], [{ commit: 'feat: x' }]])('refuses %#', (values) => {
    expect(() => featureOf().change(({ tasks }) => ({ kind: 'edit-task', task: tasks[0], values }))).toThrow(
      /Nothing was written/,
    )
  })

  it('starts a valid list in an empty file', () => {
    const feature = featureOf({ [TASKS_FILE]: '# later' })
    feature.change(() => ({ kind: 'add-phase', title: 'Tasks' }))
    feature.change(({ phases }) => ({
      kind: 'add-task',
      id: 'T001',
      values: { title: 'A' },
      place: { endOf: phases[0] },
    }))
    expect(feature.tasks()).toMatch(/^# later\ntasks:/)
    expect(validateArtifact(TASKS_FILE, feature.tasks()).problems).toEqual([])
  })
})
