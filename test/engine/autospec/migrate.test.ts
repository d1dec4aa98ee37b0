import { existsSync } from 'node:fs'
import { expect, it } from 'vitest'
import { parse } from 'yaml'
import { formsInUse } from '../../../src/core/formats/forms'
import { MARKDOWN_FEATURE } from '../../core/autospec/markdown-feature'
import { FOLDER, SPEC, SPEC_FILE, TASKS_FILE } from '../../core/autospec/samples'
import { openProject } from '../../support/project'

async function migrated(more = {}) {
  const project = await openProject({ ...MARKDOWN_FEATURE, ...more })
  const result = await project.call('artifacts.migrate', { feature: FOLDER })
  return { ...project, result, data: (name) => parse(project.read(`${FOLDER}/${name}.yaml`)) }
}

it('writes valid files, puts them in use, and can be undone', { timeout: 30_000 }, async () => {
  const { result, call, workspace, read, path } = await migrated()
  expect(result.changed).toEqual(['spec', 'plan', 'tasks', 'checklists/ux'].map((name) => `${FOLDER}/${name}.yaml`))
  for (const file of result.changed) expect(await call('artifacts.validate', { file })).toMatchObject({ valid: true })
  for (const [file, text] of Object.entries(MARKDOWN_FEATURE)) expect(read(file)).toBe(text)
  expect(formsInUse(workspace.feature(FOLDER))).toMatchObject({ summary: 'YAML in use', used: result.changed })
  await workspace.travel('undo')
  expect([existsSync(path(SPEC_FILE)), workspace.feature(FOLDER).format]).toEqual([false, 'speckit'])
})

it('carries tasks with their statuses and dependencies', async () => {
  const { phases, dependencies } = (await migrated()).data('tasks')
  expect(phases.flatMap(({ tasks }) => tasks)).toMatchObject([
    { id: 'T001', status: 'Completed', type: 'setup', file_path: 'go.mod' },
    { id: 'T002', status: 'Completed', skipped: true, dependencies: ['T001'] },
    { id: 'T003', type: 'test', story_id: 'US-001', dependencies: ['T001'], unresolved_dependencies: ['T099'] },
    { id: 'T006', original_id: 'T003', dependencies: [] },
    { id: 'T004', dependencies: [], unresolved_dependencies: ['T005'] },
    { id: 'T005', dependencies: ['T004'] },
  ])
  expect(dependencies.user_story_order).toEqual([{ story_id: 'US-002', depends_on: ['US-001'] }])
})

it('carries the spec and the checklist, and folds the design documents into the plan', async () => {
  const { data } = await migrated()
  expect(data('spec')).toMatchObject({
    feature: { created: '2026-01-05', status: 'Approved' },
    user_stories: [{ as_a: 'writer', acceptance_scenarios: [{ when: 'I save' }] }, { priority: 'P3' }],
    requirements: {
      functional: [{ id: 'FR-001' }, { id: 'FR-002', description: 'The app MUST list notes: newest first' }],
    },
    other_sections: [{ title: 'Rollout', text: 'Beta users get it in March.' }],
    _meta: { artifact_type: 'spec' },
  })
  expect(data('plan')).toMatchObject({
    technical_context: { language: 'Go 1.22', constraints: ['Works offline'] },
    research_findings: {
      decisions: [{ decision: 'Flat files', rationale: 'Easy to back up' }],
      notes: [{ text: 'SQLite was slower.' }],
    },
    data_model: { entities: [{ name: 'Notebook', fields: [{ name: 'id', type: 'uuid' }] }] },
    api_contracts: {
      endpoints: [{ method: 'POST', path: '/notes' }],
      documents: [{ text: expect.stringContaining('Save') }],
    },
    implementation_strategy: { quickstart: [{ text: expect.stringContaining('go run .') }] },
  })
  expect(data('checklists/ux').categories[0].items).toMatchObject([
    { id: 'CHK001', status: 'pass', spec_reference: 'FR-001' },
    { id: 'CHK002', status: 'pending', spec_reference: null },
  ])
})

it('reports what it changed and what has no place', async () => {
  const notes = (await migrated()).result.notes.map(
    ({ kind, file, line }) => `${kind} ${file.slice(FOLDER.length + 1)}:${line}`,
  )
  const expected = [
    'adjusted spec.md:14',
    'adjusted spec.md:21',
    'adjusted tasks.md:12',
    'unplaced spec.md:25',
    'unplaced tasks.md:11',
    'unplaced tasks.md:16',
  ]
  expect(notes).toEqual(expect.arrayContaining(expected))
})

it('overwrites no YAML', async () => {
  const { result, read, call } = await migrated({ [SPEC_FILE]: SPEC })
  expect([result.kept, read(SPEC_FILE)]).toEqual([[SPEC_FILE], SPEC])
  expect(result.changed).toContain(TASKS_FILE)
  expect((await call('artifacts.migrate', { feature: FOLDER })).changed).toEqual([])
})

it.each(['tasks.md', 'spec.md', 'plan.md'])('refuses merge markers in %s', async (name) => {
  const file = `${FOLDER}/${name}`
  const text = `${MARKDOWN_FEATURE[file]}<<<<<<< HEAD\na\n=======\nb\n>>>>>>> other\n`
  await expect(migrated({ [file]: text })).rejects.toMatchObject({ code: 'invalid', details: { file } })
})

it('refuses text whose encoding is a guess, and passes over a contract that is not text', async () => {
  const file = `${FOLDER}/research.md`
  await expect(migrated({ [file]: Buffer.from('# Café\n', 'latin1') })).rejects.toMatchObject({ details: { file } })
  const image = `${FOLDER}/contracts/flow.png`
  const { result } = await migrated({ [image]: Buffer.from([0x89, 0x50, 0, 0, 0, 0xff, 0, 0, 1]) })
  expect(result.notes).toContainEqual(expect.objectContaining({ file: image, kind: 'unplaced' }))
})
