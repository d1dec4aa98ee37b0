import { describe, expect, test } from 'vitest'
import { FEATURE, PLAN, SPEC, seedSwap } from '../../support/design'
import { openProject } from '../../support/project'

async function generate(files = seedSwap(), input = {}) {
  const project = await openProject(files)
  const [{ path }] = project.workspace.features()
  const result = await project.call('generate.tasks', { feature: path, ...input })
  return { ...result, writing: (file) => result.tasks.find((task) => task.files.includes(file)) }
}

test('gives each planned file a task in its story, in the order of reading and writing', async () => {
  const { tasks, writing } = await generate()
  const code = tasks.filter(({ key }) => key.startsWith('file:'))
  expect(code.map(({ story, files, wording }) => [story, ...files, wording])).toEqual([
    [null, 'db/migrations/004_packets.sql', 'Create packets and swaps tables'],
    ['US1', 'src/models/packet.ts', 'Create the Packet model'],
    ['US1', 'src/services/catalogue.ts', 'Implement catalogue of listed packets, by harvest year'],
    ['US2', 'src/models/swap.ts', 'Create the Swap model'],
    ['US2', 'src/services/swaps.ts', 'Request a swap and expire pending ones'],
    ['US2', 'src/routes/swaps.ts', 'Implement swap endpoints (POST /swaps)'],
  ])
  expect(writing('src/routes/swaps.ts').dependsOn).toContain(writing('src/services/swaps.ts').id)
})

test('marks only neighbours with no file or dependency in common as parallel', async () => {
  const tree = '├── frost.ts  # [NEW] catalogue frost notes\n├── soil.ts  # [NEW] catalogue soil notes\n├── routes/'
  const { tasks, writing } = await generate(seedSwap({ 'plan.md': PLAN.replace('├── routes/', tree) }))
  expect([writing('src/frost.ts').parallel, writing('src/soil.ts').parallel]).toEqual([true, true])
  expect(tasks.filter(({ parallel, story }) => parallel && story === 'US2')).toEqual([])
})

test('a task carries its references, scenario, commit, revert class and source', async () => {
  const { writing } = await generate()
  expect(writing('src/services/catalogue.ts')).toMatchObject({
    refs: ['FR-001'],
    acceptance: expect.arrayContaining([expect.stringContaining('Then the catalogue shows it')]),
    commit: expect.stringMatching(/^feat\(catalogue\): implement catalogue/),
    revert: { class: 'SAFE' },
    source: { file: `${FEATURE}/plan.md`, line: 19 },
  })
  expect(writing('db/migrations/004_packets.sql').revert.class).toBe('MIGRATION')
  expect(writing('src/services/swaps.ts').revert.class).toBe('COUPLED')
})

test('what the plan has no place for is a flagged task of its own, with no path', async () => {
  const spec = SPEC.replace('- **Swap**', '- **Courier**: Carries parcels.\n- **Swap**')
  const { tasks, gaps } = await generate(seedSwap({ 'spec.md': spec, 'contracts/more.md': '# More\n## GET /weather' }))
  expect(tasks.filter(({ refs }) => refs.includes('FR-003'))).toMatchObject([
    { title: '[PLAN GAP] Print postage labels as PDF', files: [] },
  ])
  expect(gaps.map(({ message }) => message).sort()).toEqual([
    'The plan names no file for the entity Courier.',
    'The plan names no file for the routes under /weather.',
    'The plan names no file that serves FR-003.',
  ])
})

describe('tests', () => {
  const testsOf = ({ tasks }) =>
    tasks.filter(({ type }) => type === 'test').map(({ story, files }) => [story, ...files])
  const both = [
    ['US1', 'tests/catalogue.test.ts'],
    ['US2', 'tests/'],
  ]

  test('get no tasks unless asked for', async () => expect(testsOf(await generate())).toEqual([]))
  test('get tasks on request', async () => expect(testsOf(await generate(seedSwap(), { tests: true }))).toEqual(both))
  test('get tasks where the spec asks', async () => {
    const spec = `${SPEC}\n## Notes\n\nEvery service needs unit tests.\n`
    expect(testsOf(await generate(seedSwap({ 'spec.md': spec })))).toEqual(both)
  })
})

describe('questions', () => {
  test('have two options each, and take the first by default', async () => {
    const { questions, files } = await generate()
    expect(questions.map(({ id, options, answer, isDefault }) => [id, options.length, answer, isDefault])).toEqual([
      ['unmarked', 2, 'no', true],
      ['tests', 2, 'no', true],
      ['place-fr-003', 2, 'gap', true],
    ])
    expect(files[0].content).toContain('Default taken: No test tasks.')
  })

  test('are five at most', async () => {
    const open = Array.from(
      { length: 8 },
      (_, n) => `- **FR-01${n}**: Keep it [NEEDS CLARIFICATION: how long, case ${n}?]`,
    )
    const spec = SPEC.replace('- **FR-003**', `${open.join('\n')}\n- **FR-003**`)
    expect((await generate(seedSwap({ 'spec.md': spec }))).questions).toHaveLength(5)
  })

  test('answers change the tasks', async () => {
    const answers = { unmarked: 'clock', 'place-fr-003': 'src/labels.ts' }
    const { writing, gaps } = await generate(seedSwap(), { answers })
    expect(writing('src/clock.ts')).toBeDefined()
    expect(writing('src/labels.ts')).toMatchObject({ refs: ['FR-003'], gap: null })
    expect(gaps).toEqual([])
  })

  test('a path outside the project is no answer', async () => {
    await expect(generate(seedSwap(), { answers: { 'place-fr-003': '../labels.ts' } })).rejects.toThrow(
      'not a path inside',
    )
  })
})

describe('the tech stack', () => {
  const swarm = (plan) => ({
    ...seedSwap({ 'plan.md': plan }, '.specswarm/features/001-seed-swap'),
    '.specswarm/tech-stack.md': '# Stack\n## Prohibited\n- ❌ **Fastify** → Use: Hono\n',
  })

  test('replaces what is prohibited, and says so', async () => {
    const { tasks, replacements, files } = await generate(swarm(PLAN))
    expect(tasks[0].title).toContain('Hono')
    expect(JSON.stringify(tasks)).not.toContain('Fastify')
    expect(replacements).toMatchObject([{ prohibited: 'Fastify', approved: 'Hono', line: 3 }])
    expect(files[0].content).toContain('so the tasks use Hono')
  })

  test('stops at an open conflict', async () => {
    const plan = `${PLAN}\n### ⚠️ Conflicting Technologies\n\n**Your choice**: _[one of them]_\n`
    await expect(generate(swarm(plan))).rejects.toThrow('unresolved tech stack conflicts')
  })
})

test('names a missing plan, and what a vague one lacks', async () => {
  await expect(generate(seedSwap({ 'plan.md': '' }))).rejects.toThrow('has no plan')
  const { warnings, tasks } = await generate(seedSwap({ 'plan.md': '# Plan\n\nBuild it well.\n' }))
  expect(warnings).toEqual([expect.stringMatching(/too vague.*the files to create or change/)])
  expect(tasks.filter(({ story }) => story).every(({ gap }) => gap)).toBe(true)
})

test('a plan that cannot be read is an error, not a vague plan', async () => {
  const failure = generate(seedSwap({ 'plan.md': '', 'plan.yaml': 'technical_context:\n  language: [Go\n' }))
  await expect(failure).rejects.toMatchObject({ code: 'invalid', details: { file: `${FEATURE}/plan.yaml` } })
})

test('adds only the dependencies that the manifest lacks', async () => {
  const plan = PLAN.replace('Fastify', 'Fastify, Zod')
  const { tasks } = await generate({ ...seedSwap({ 'plan.md': plan }), 'package.json': '{"dependencies":{"zod":"4"}}' })
  expect(tasks[0].title).toBe('Add Fastify to the dependencies in `package.json`')
})

test('writes in the language of the spec', async () => {
  const spec = '# 种子交换\n\n### 用户故事 1 - 浏览目录 (Priority: P1)\n\n用户应能按年份浏览种子目录。\n'
  const plan = '# 计划\n\n```\nsrc/\n└── catalogue.ts  # [新增] 种子目录的查询\n```\n'
  const { tasks } = await generate(seedSwap({ 'spec.md': spec, 'plan.md': plan, 'contracts/api.yaml': '' }))
  expect(tasks).toMatchObject([{ story: 'US1', title: '实现种子目录的查询，位于 `src/catalogue.ts`' }])
})

test('dropping a task renumbers the rest and removes it from their dependencies', async () => {
  const { writing, tasks } = await generate(seedSwap(), { dropped: ['file:src/services/swaps.ts'] })
  expect(writing('src/services/swaps.ts')).toBeUndefined()
  expect(tasks.map(({ id }) => Number(id.slice(1)))).toEqual(tasks.map((_, index) => index + 1))
  expect(writing('src/routes/swaps.ts').dependsOn.filter((id) => id >= writing('src/routes/swaps.ts').id)).toEqual([])
})

describe('wording', () => {
  const withNote = (note) => seedSwap({ 'plan.md': PLAN.replace('request a swap and expire pending ones', note) })

  test.each([
    ['Saves and restores swaps', 'Save and restore swaps'],
    ['follows requests and detects stale ones', 'Follow requests and detect stale ones'],
    ['Reads requests and logs', 'Read requests and logs'],
    ['Fastify plugin for swaps', 'Implement Fastify plugin for swaps'],
    ['Lists of pending swaps', 'Implement lists of pending swaps'],
  ])('the note "%s" becomes "%s"', async (note, wording) => {
    expect((await generate(withNote(note))).writing('src/services/swaps.ts').wording).toBe(wording)
  })

  test.each([
    ['A label MUST carry a barcode', 'Make a label carry a barcode'],
    ['Labels MUST be waterproof', 'Require labels to be waterproof'],
    ['Couriers can scan a label', 'Allow couriers to scan a label'],
    ['When postage is paid, the system MUST print a label', 'Print a label when postage is paid'],
    ['Labels are printed on A6', 'Ensure that labels are printed on A6'],
    ['System MUST keep labels for [NEEDS CLARIFICATION: how long?]', 'Keep labels'],
    ['调度员必须能够打印标签', '支持调度员打印标签'],
  ])('the requirement "%s" becomes "%s"', async (requirement, wording) => {
    const spec = SPEC.replace('System MUST print postage labels as PDF', requirement)
    const { tasks } = await generate(seedSwap({ 'spec.md': spec }))
    expect(tasks.find(({ key }) => key === 'requirement:FR-003').wording).toBe(`[PLAN GAP] ${wording}`)
  })
})

test('a removal and a gap that no story speaks of stay out of the stories', async () => {
  const plan = PLAN.replace('└── clock.ts ', '├── old-catalogue.ts  # [DELETE] listed packets\n└── clock.ts ')
  const { tasks, writing } = await generate(seedSwap({ 'plan.md': plan }))
  expect(writing('src/old-catalogue.ts').phase).toBe('Polish')
  expect(tasks.find(({ refs }) => refs.includes('FR-003')).phase).toBe('Polish')
})

test('one word in common does not put a requirement in a file', async () => {
  const spec = SPEC.replace('print postage labels as PDF', 'refund postage once a year')
  const { tasks } = await generate(seedSwap({ 'spec.md': spec }))
  expect(tasks.filter(({ refs }) => refs.includes('FR-003'))).toMatchObject([{ files: [], gap: expect.any(String) }])
})

test('only the spec or the person asks for tests, not the constitution', async () => {
  const constitution = '# Rules\n\n## Core Principles\n\n### I. Test-First\n\nA failing test comes before any code.\n'
  const files = { ...seedSwap(), '.specify/memory/constitution.md': constitution }
  expect((await generate(files)).writing('tests/catalogue.test.ts')).toBeUndefined()
  expect((await generate(files, { tests: true })).writing('tests/catalogue.test.ts')).toBeDefined()
})

test('a plain word counts as a prohibited technology where the plan lists it as one', async () => {
  const plan = PLAN.replace('Fastify', 'Fastify, moment').replace('pending ones', 'pending ones with moment')
  const stack = '# Tech Stack\n\n## Prohibited\n\n- Moment.js (use Luxon instead)\n'
  const { files } = await generate({ ...seedSwap({ 'plan.md': plan }), '.specswarm/tech-stack.md': stack })
  expect(files[0].content).toContain('Fastify, Luxon')
  expect(files[0].content).toContain('pending ones with Luxon')
})

test.each([
  ['marks only what exists', '├── auth.ts  # existing\n', {}],
  ['names a file that is on disk', '', { 'src/main.ts': '' }],
])('an unmarked file is new in a tree that %s', async (_name, row, onDisk) => {
  const plan = `# Plan\n\n\`\`\`text\nsrc/\n├── main.ts  # MODIFY: add the routes\n${row}└── swaps.ts\n\`\`\`\n`
  const { writing } = await generate({ ...seedSwap({ 'plan.md': plan }), ...onDisk })
  expect(writing('src/swaps.ts')).toBeDefined()
  expect(writing('src/auth.ts')).toBeUndefined()
})

test('a file that lists the work of several stories starts in the earliest, and Alembic holds migrations', async () => {
  const story = (n, title, text) => `### User Story ${n} - ${title} (Priority: P${n})\n\n${text}\n\n`
  const spec = `# Loans\n\n${story(1, 'Borrow a book', 'A member takes a copy home.')}${story(2, 'Return and renew', 'A member returns or renews loans.')}`
  const plan =
    '# Plan\n\n```text\napp/\n├── services/loans.py  # borrow, renew, return\n└── alembic/versions/001_loans.py\n```\n'
  const { writing } = await generate({ [`${FEATURE}/spec.md`]: spec, [`${FEATURE}/plan.md`]: plan })
  expect(writing('app/services/loans.py').story).toBe('US1')
  expect(writing('app/alembic/versions/001_loans.py').wording).toBe('Create the loans migration')
})

test('a condition is no title, and a Java package is the folders that it names', async () => {
  const trees = 'app/com/acme/\n├── Cart.kt  # only if guests can buy\n└── ShopModule.kt\ncom.acme/\n└── Cart.kt'
  const { tasks } = await generate(seedSwap({ 'plan.md': `# Plan\n\n\`\`\`text\n${trees}\n\`\`\`\n` }))
  expect(tasks.flatMap(({ key, wording }) => (/^file:.*\.kt$/.test(key) ? wording : [])).sort()).toEqual([
    'Implement the Cart module (only if guests can buy)',
    'Implement the ShopModule',
  ])
})

test('a Portuguese requirement with an English MUST gets no English verb', async () => {
  const duty = 'O sistema MUST impedir que o usuário exclua a sua própria conta quando não há outro administrador'
  const spec = `# Usuários\n\n## Requisitos\n\n- **FR-001**: ${duty}.\n- **FR-002**: A lista MUST mostrar os usuários que não estão ativos.\n`
  const { tasks } = await generate(seedSwap({ 'spec.md': spec }))
  expect(tasks.filter(({ wording }) => /^Make/.test(wording))).toEqual([])
  expect(tasks.find(({ refs }) => refs.includes('FR-001')).wording).toMatch(/(?:^|\] )Impedir que/)
})
