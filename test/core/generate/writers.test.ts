import { describe, expect, test } from 'vitest'
import { FORMAT_IDS } from '../../../src/core/model/feature'
import { FEATURE, PLAN, SPEC, seedSwap } from '../../support/design'
import { openProject } from '../../support/project'

async function written(input = {}, files = seedSwap()) {
  const project = await openProject(files)
  const generate = (feature, more = {}) => project.call('generate.tasks', { feature, write: true, ...more })
  const result = await generate(project.workspace.features()[0].path, input)
  const tasks = () => project.workspace.feature(result.feature).tasks
  return { project, result, tasks, text: result.files[0].content, again: () => generate(result.feature) }
}

const headingsIn = (text) => text.match(/^## .*/gm).map((heading) => heading.slice(3))

describe.each(FORMAT_IDS)('%s', (format) => {
  test('reads back as generated, lints without error, and a second run changes nothing', async () => {
    const { project, result, tasks, again } = await written({ format })
    const essence = ({ id, story, parallel }) => ({ id, story, parallel })
    expect(tasks().map(essence)).toEqual(result.tasks.map(essence))
    expect(tasks().flatMap(({ refs }) => refs)).toEqual(
      expect.arrayContaining(['FR-001', 'FR-002', 'FR-003', 'SC-001']),
    )
    expect(project.workspace.features()).toHaveLength(1)
    const { problems } = await project.call('lint.run', { feature: result.feature })
    expect(problems.filter(({ rule }) => rule !== 'plan-gap' && rule !== 'no-file-path')).toEqual([])
    expect((await again()).changed).toEqual([])
    expect((await written({ format })).result.files).toEqual(result.files)
  })

  test("a later run adds what is missing, and keeps IDs, ticks and a person's wording", async () => {
    const { project, result, tasks, again } = await written({ format })
    const { feature } = result
    const { id } = tasks().find(({ files }) => files.includes('src/routes/swaps.ts'))
    await project.call('tasks.setStatus', { feature, task: id, status: 'done' })
    await project.call('tasks.edit', { feature, task: id, values: { title: 'Our way, in `src/routes/swaps.ts`' } })
    const before = tasks().map(({ text }) => text.trim())
    project.write(
      `${FEATURE}/plan.md`,
      PLAN.replace('├── routes/', '├── frost.ts  # [NEW] frost warnings\n├── routes/'),
    )
    const requirement = '- **FR-004**: System MUST sort the catalogue by harvest month too.\n'
    project.write(`${FEATURE}/spec.md`, SPEC.replace('\n### Key', `${requirement}\n### Key`))

    const added = (await again()).tasks.filter(({ key }) => !key.includes('#'))
    expect(added.map(({ key }) => key).sort()).toEqual(['file:src/frost.ts', 'requirement:FR-004'])
    expect(tasks().map(({ text }) => text.trim())).toEqual(expect.arrayContaining(before))
    expect(new Set(tasks().map((task) => task.id)).size).toBe(tasks().length)
    expect((await again()).changed).toEqual([])
  })

  test('a rewording stays text', async () => {
    const titles = { 'file:src/routes/swaps.ts': '[P] Odd | "words": <!-- here' }
    const { result, tasks } = await written({ format, titles })
    expect(tasks()).toHaveLength(result.tasks.length)
    const task = tasks().find(({ files }) => files.includes('src/routes/swaps.ts'))
    expect(task).toMatchObject({ parallel: false, title: expect.stringContaining('[P] Odd | "words": <!-- here') })
  })
})

test("Spec Kit follows the heading order of the project's template, without its samples", async () => {
  const template = `# Tasks: [FEATURE NAME]
## Implementation Strategy
## Phase 1: Setup
- [ ] T001 Sample task for [Entity1]
## Phase 3: User Story 1 - [Title] (Priority: P1)
## Phase N: Polish
## Sign-off
Sample words.
## Dependencies
`
  const templates = {
    '.specify/templates/overrides/tasks-template.md': template,
    'templates/tasks-template.md': '## Other',
  }
  const { text } = await written({}, { ...seedSwap(), ...templates })
  expect(headingsIn(text)).toEqual([
    'Implementation Strategy',
    'Phase 1: Setup',
    'Phase 2: Foundational',
    'Phase 3: User Story 1 - List a packet (Priority: P1) 🎯 MVP',
    'Phase 4: User Story 2 - Request a swap (Priority: P2)',
    'Phase 5: Polish',
    'Sign-off',
    'Dependencies',
    'Parallel Examples',
    'Notes',
  ])
  expect(text).not.toMatch(/Sample|\[Title\]/)
})

test('a story that comes later gets a phase ahead of Polish', async () => {
  const { project, again } = await written()
  const story = '### User Story 3 - Sort the catalogue (Priority: P3)\n\nBy harvest year.\n\n## Requirements'
  project.write(`${FEATURE}/spec.md`, SPEC.replace('## Requirements', story))
  expect((await again()).tasks).toMatchObject([{ story: 'US3', files: ['src/services/catalogue.ts'] }])
  expect(project.read(`${FEATURE}/tasks.md`)).toMatch(/User Story 3 - Sort the catalogue.*\[US3\].*: Polish/s)
  expect((await again()).changed).toEqual([])
})

test('Specimin puts a test cycle around each capability, and copies the rows to phase files and manifest', async () => {
  const { project, tasks, text } = await written({ format: 'specimin' })
  const at = tasks().findIndex(({ files }) => files.includes('src/services/catalogue.ts'))
  expect(
    tasks()
      .slice(at - 2, at + 2)
      .map(({ title }) => title),
  ).toEqual([
    expect.stringMatching(/^Write test for catalogue .*tests\/catalogue\.test\.ts/),
    expect.stringContaining('confirm RED'),
    expect.stringMatching(/^Implement catalogue/),
    expect.stringContaining('confirm GREEN'),
  ])
  expect(text).toMatch(new RegExp(`^- FR-001 .*${tasks()[at].id}`, 'm'))
  expect(JSON.parse(project.read(`${FEATURE}/tasks/manifest.json`)).map(({ id }) => id)).toEqual(
    tasks().map(({ id }) => id),
  )
  expect(project.read(`${FEATURE}/tasks/phase_2.md`)).toContain(tasks()[at].text)
})

test('autospec passes validation', async () => {
  const { project } = await written({ format: 'autospec' })
  expect(await project.call('artifacts.validate', { file: `${FEATURE}/tasks.yaml` })).toMatchObject({
    valid: true,
    problems: [],
  })
})

test('FASE has seven phases, and its index and order can be refreshed alone', async () => {
  const fase = (number, needs, file) =>
    `# FASE-${number}: Part ${number}\n\n**Dependencies:** ${needs}\n\n## Deliverables\n\n### 1. Seed store\n\n**File:** \`${file}\`\n`
  const { project, text } = await written(
    {},
    {
      'plan/fases/FASE-0.md': fase(0, 'None', 'src/store.ts'),
      'plan/fases/FASE-1.md': fase(1, 'FASE-0', 'src/api.ts'),
      'plan/ARCHITECTURE.md': '# Architecture\n\n```\nsrc/\n└── later.ts  # NEW\n```\n',
    },
  )
  expect(headingsIn(text).filter((heading) => heading.startsWith('Phase'))).toHaveLength(7)
  expect(text).toContain('- [ ] TASK-F0-001 Implement Seed store | `src/store.ts`')
  expect(text).not.toContain('later.ts')
  expect(project.read('task/TASK-ORDER.md')).toMatch(/### Wave 2\n\n- FASE-1.*FASE-1 depends on FASE-0/s)

  project.write('task/TASK-FASE-0.md', text.replace('[ ] TASK', '[x] TASK'))
  const { changed } = await project.call('generate.indexes', { feature: 'FASE-0', write: true })
  expect(changed).toEqual(['task/TASK-INDEX.md'])
  expect(project.read('task/TASK-INDEX.md')).toMatch(/TASK-F0-001 .*\[x\]/)
})

test('a second list in another format, and a draft that has gone stale, are refused', async () => {
  const { project } = await written()
  const generate = (input) => project.call('generate.tasks', { feature: FEATURE, write: true, ...input })
  await expect(generate({ format: 'autospec' })).rejects.toThrow('already has this task list')
  await expect(generate({ seen: ['an earlier draft'] })).rejects.toThrow('changed after this draft')
})

test.each(FORMAT_IDS)('a new %s feature gives a warning and no template text', async (format) => {
  const project = await openProject({})
  await project.call('project.init', { format })
  await project.call('project.newFeature', { description: 'Seed swap', format })
  const { tasks, warnings } = await project.call('generate.tasks', { feature: project.workspace.features()[0].path })
  expect(warnings.join()).toContain('too vague')
  expect(tasks.filter(({ wording }) => wording.replace('[PLAN GAP]', '').includes('['))).toEqual([])
})
