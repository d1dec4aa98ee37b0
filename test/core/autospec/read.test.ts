import { describe, expect, it } from 'vitest'
import { filesOf } from '../../../src/core/files/draft'
import { autospec } from '../../../src/core/formats/autospec'
import { addYamlRequirement } from '../../../src/core/formats/autospec/add-requirement'
import { readYamlConstitution, readYamlPlan, readYamlSpec } from '../../../src/core/formats/autospec/design'
import { formsInUse } from '../../../src/core/formats/forms'
import { applySplices } from '../../../src/core/text/splice'
import { FOLDER, featureOf, PLAN, SPEC, SPEC_FILE, TASKS, TASKS_FILE } from './samples'

describe('tasks', () => {
  it('reads values and lines', () => {
    expect(featureOf().read().tasks[1]).toMatchObject({
      id: 'T002',
      status: 'done',
      parallel: true,
      story: 'US-001',
      files: ['store.go'],
      refs: ['FR-001'],
      dependsOn: ['T001'],
      acceptance: ['A note survives a restart'],
      phaseKey: '2',
      line: 28,
      endLine: 37,
    })
  })

  it('reads task, story and phase order', () => {
    const name = (ends) => ends.map((end) => end.id ?? end.key).join()
    const stated = featureOf()
      .read()
      .dependencies.map(({ waiting, on, line }) => `${name(on)}>${name(waiting)}@${line}`)
    expect(stated).toEqual(['T001>T002@35', 'T001>T003@46', 'T002>T003@46', 'US-001>US-002@51', '1>2@54'])
  })

  it('reports what it does not understand', () => {
    const text =
      'phases:\n  - title: A\n    tasks:\n      - T001 loose\n      - {id: 002, title: B, status: Later}\n      - id: T3\n'
    const { tasks, problems } = featureOf({ [TASKS_FILE]: text }).read()
    expect(tasks).toMatchObject([{ id: '002', status: 'todo' }, { id: 'T3' }])
    expect(problems.map(({ line }) => line)).toEqual([4, 6, 5])
  })

  it('shows a broken file as a problem, and still edits beside a broken spec', () => {
    const broken = featureOf({ [TASKS_FILE]: TASKS.replace('"Setup"', '"Setup" x') })
    expect(broken.read().problems).toMatchObject([{ rule: 'unreadable-file', file: TASKS_FILE, line: 12 }])
    const feature = featureOf({ [SPEC_FILE]: 'feature: [' })
    feature.setStatus(2, 'done')
    expect(feature.read().tasks[2].status).toBe('done')
  })

  it('finds stale counts and statuses, with fixes', () => {
    const { files, read } = featureOf({
      [TASKS_FILE]: TASKS.replace('tasks: 3', 'tasks: 9').replace('Pending', 'Completed'),
    })
    const stale = autospec.findStale(files, read())
    expect(stale.map(({ rule }) => rule)).toEqual(['stale-count', 'stale-status'])
    files.apply(stale.flatMap(({ fix }) => fix.edits))
    expect(autospec.findStale(files, read())).toEqual([])
  })
})

describe('finding features', () => {
  const found = (folder, texts) => {
    const files = filesOf(Object.fromEntries(Object.entries(texts).map(([name, text]) => [`${folder}/${name}`, text])))
    return autospec.find(files, folder, files.list(folder))
  }

  it('finds one in a monorepo, and one whose files are broken', () => {
    expect(found('apps/web/specs/login', { 'spec.yml': SPEC })).toMatchObject([{ name: 'login', project: 'apps/web' }])
    expect(found(FOLDER, { 'tasks.yaml': `<<<<<<< HEAD\n${TASKS}` })).toHaveLength(1)
  })

  it("leaves other tools' YAML, and a folder whose task list is Markdown", () => {
    expect(found('specs/api', { 'spec.yaml': 'openapi: 3.1.0\n' })).toEqual([])
    expect(found('roles/web', { 'tasks.yml': '- name: Install\n' })).toEqual([])
    expect(found(FOLDER, { 'spec.yaml': SPEC, 'tasks.md': '- [ ] T001 A\n' })).toEqual([])
  })

  it('makes a title from the folder where the spec has none', () => {
    expect(featureOf().read().title).toBe('Notes')
  })

  it('says which form is in use', () => {
    expect(formsInUse(featureOf().read())).toBeNull()
    expect(formsInUse(featureOf({ [`${FOLDER}/spec.md`]: '# Notes' }).read())).toEqual({
      summary: 'YAML in use',
      used: [SPEC_FILE, TASKS_FILE],
      unused: [`${FOLDER}/spec.md`],
    })
  })
})

describe('design documents', () => {
  it('reads a spec', () => {
    expect(readYamlSpec('spec.yaml', SPEC)).toMatchObject({
      stories: [{ id: 'US-001', text: 'As a writer, I want to save a note, so that I find it again', line: 7 }],
      requirements: [{ id: 'FR-001' }, { id: 'FR-002' }, { kind: 'criterion', text: 'Saving is quick\nunder 1 s' }],
      openQuestions: [{ line: 24 }],
    })
  })

  it('reads a plan and a constitution', () => {
    expect(readYamlPlan('plan.yaml', PLAN)).toMatchObject({
      stack: [{ name: 'Language', value: 'Go' }],
      files: [{ path: 'store.go', note: 'Keeps notes', change: 'create' }],
      steps: [{ text: 'A note store', line: 15 }],
      entities: [{ name: 'Note' }],
      contracts: [{ name: 'POST /notes' }],
    })
    const principles = readYamlConstitution('c.yaml', 'principles:\n- name: Small\n  description: Keep it small\n')
    expect(principles).toMatchObject([{ title: 'Small', text: 'Keep it small' }])
  })

  it('adds a requirement in the style of its list, and starts a list that is missing', () => {
    const added = (kind, id) =>
      applySplices(SPEC, addYamlRequirement('spec.yaml', SPEC, { id, text: 'MUST: "x"', kind }) as never)
    const entry = (id) => `    - id: "${id}"\n      description: "MUST: \\"x\\""\n`
    expect(added('functional', 'FR-003')).toBe(SPEC.replace('\nsuccess', `\n${entry('FR-003')}\nsuccess`))
    expect(added('non-functional', 'NFR-001')).toBe(
      SPEC.replace('\nsuccess', `  non_functional:\n${entry('NFR-001')}\nsuccess`),
    )
  })
})
