import { existsSync } from 'node:fs'
import { expect, test } from 'vitest'
import { FEATURE, seedSwap } from '../../support/design'
import { tempFolder } from '../../support/project'

const LIST = `${FEATURE}/tasks.md`

test('previews until --write, and then finds nothing more to do', () => {
  const project = tempFolder(seedSwap())
  const { json } = project.cli('generate', 'tasks', '--json')
  expect(json).toMatchObject({ version: 1, files: [{ path: LIST }], gaps: [{ refs: ['FR-003'] }] })
  expect(project.cli('generate', 'tasks', '--write', '--dry-run').stdout).toContain(`+++ b/${LIST}`)
  expect(existsSync(project.path(LIST))).toBe(false)

  expect(project.cli('generate', 'tasks', '--write').stdout).toMatch(/default taken.*MVP.*Wrote/s)
  expect(project.read(LIST)).toBe(json.files[0].content)
  expect(project.cli('generate', 'tasks', '--write').stdout).toContain('Nothing to change')
})

test('takes answers, and refuses one to no question', () => {
  const project = tempFolder(seedSwap())
  expect(project.cli('generate', 'tasks', '--answer', 'place-fr-003=src/labels.ts', '--json').json.gaps).toEqual([])
  expect(project.cli('generate', 'tasks', '--answer', 'colour=red')).toMatchObject({
    status: 3,
    stderr: expect.stringContaining('place-fr-003'),
  })
})

test('says which document is missing', () => {
  const result = tempFolder(seedSwap({ 'plan.md': '' })).cli('generate', 'tasks')
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('plan.md') })
})
