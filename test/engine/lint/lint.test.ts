import { expect, test } from 'vitest'
import { lines, SPEC, TASKS } from '../../core/rules/support'
import { openProject } from '../../support/project'

const feature = 'specs/001-shop'
const LIST = lines('- [ ] T001 [P] Edit src/a.ts', '- [ ] T002 [P] Mend src/a.ts', '- [ ] T002 Edit src/b.ts')

test('unsaved text is linted in place of the file, and nothing is written', async () => {
  const project = await openProject({ [TASKS]: LIST, [SPEC]: '- **FR-001**: Edit\n' })
  const { problems } = await project.call('lint.unsaved', { feature, file: SPEC, text: '\n# [FEATURE NAME]\n' })
  expect(problems).toMatchObject([{ rule: 'template-placeholder', file: SPEC, line: 2 }])
  expect(project.read(SPEC)).toBe('- **FR-001**: Edit\n')
})

test('one fix is found by its key after lines have moved, and can be undone', async () => {
  const project = await openProject({ [TASKS]: LIST })
  const { problems } = await project.call('lint.run', { feature })
  const keys = problems.filter(({ rule }) => rule === 'parallel-shared-file').map(({ key }) => key)
  project.write(TASKS, `# Tasks\n\n${LIST}`)
  await project.call('lint.fix', { feature, keys })
  expect(project.read(TASKS)).toBe(`# Tasks\n\n${LIST.replace('T002 [P]', 'T002')}`)
  await project.workspace.travel('undo')
  expect(project.read(TASKS)).toBe(`# Tasks\n\n${LIST}`)
})

test('a change to the spec or the config alone shows in the next run', async () => {
  const project = await openProject({ [TASKS]: '- [ ] T001 Edit src/a.ts (FR-002)\n', [SPEC]: '- **FR-002**: Edit\n' })
  const rules = async () => (await project.call('lint.run', { feature })).problems.map(({ rule }) => rule)
  expect(await rules()).toEqual([])
  project.write(SPEC, '- **FR-003**: Archive ledgers\n')
  expect(await rules()).toEqual(['uncovered-requirement', 'unknown-requirement'])
  await project.call('lint.turnOff', { feature, rule: 'unknown-requirement' })
  expect(await rules()).toEqual(['uncovered-requirement'])
})

test('turning a rule off keeps the rest of the config', async () => {
  const config = '# Ours\nversion: 1\nrules:\n    plan-gap:  error # strict\n'
  const project = await openProject({ [TASKS]: LIST, '.specboard.yaml': config })
  await project.call('lint.turnOff', { feature, rule: 'duplicate-id' })
  expect(project.read('.specboard.yaml').replaceAll('"', '')).toBe(`${config}    duplicate-id: off\n`)
})

test('a spec that is not text is one error, and the tasks are still checked', async () => {
  const project = await openProject({ [TASKS]: LIST, [SPEC]: Buffer.from([0x89, 0, 0, 0, 1, 2, 0, 3, 0xff]) })
  const { problems } = await project.call('lint.run', { feature })
  expect(problems.map(({ rule }) => rule)).toEqual(['unreadable-file', 'duplicate-id', 'parallel-shared-file'])
})
