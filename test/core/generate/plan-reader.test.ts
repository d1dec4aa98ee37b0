import { describe, expect, test } from 'vitest'
import { filesOf } from '../../../src/core/files/draft'
import { readFeature } from '../../../src/core/formats/change-tasks'
import { discover } from '../../../src/core/formats/discover'
import { readPlan } from '../../../src/core/formats/markdown/plan'

function planOf(plan, beside = {}) {
  const own = Object.entries({ 'spec.md': '# Spec', 'plan.md': plan, ...beside })
  const files = filesOf(Object.fromEntries(own.map(([name, text]) => [`specs/001-a/${name}`, text])))
  return readPlan(files, readFeature(files, discover(files).features[0]))
}

const fenced = (tree) => `\`\`\`text\n${tree}\n\`\`\`\n`
const filesIn = (plan) =>
  planOf(plan)
    .files.filter(({ path }) => !path.endsWith('/'))
    .map(({ path, change, note }) => [path, change, note])

describe('source trees', () => {
  test.each([
    ['# [NEW] tide table', 'create', 'tide table'],
    ['(NEW)', 'create', ''],
    ['# MODIFY: read the gauge', 'modify', 'read the gauge'],
    ['← EXTEND — two more ports', 'modify', 'two more ports'],
    ['# [修改] 潮汐表', 'modify', '潮汐表'],
    ['# NUEVO — tabla de mareas', 'create', 'tabla de mareas'],
    ['# DELETE', 'delete', ''],
    ['# Delete confirmation dialog', 'unmarked', 'Delete confirmation dialog'],
    ['# gauge reader (existing)', 'context', 'gauge reader'],
    ['# existing; add a retry', 'modify', 'add a retry'],
    ['# Без изменений', 'context', ''],
  ])('%s', (words, change, note) => {
    expect(filesIn(fenced(`src/\n└── tide.ts  ${words}`))).toEqual([['src/tide.ts', change, note]])
  })

  test('follows joined segments, odd indents, wrapped comments and the marks of folders', () => {
    const tree = [
      'harbour/   # repository root',
      '├── main/java/   # NEW',
      '│  └── Tide.fs(i)   # heights',
      '│                   #   and times',
      '├── *.log',
      '└── Makefile',
    ]
    expect(filesIn(fenced(tree.join('\n')))).toEqual([
      ['main/java/Tide.fsi', 'create', 'heights and times'],
      ['main/java/Tide.fs', 'create', 'heights and times'],
      ['Makefile', 'unmarked', ''],
    ])
  })

  test("leaves out the feature's own documents, drawings, and paths outside the project", () => {
    const plan = [
      fenced('specs/001-a/\n├── plan.md\n└── notes.md'),
      fenced('┌──────┐\n│ Tide │\n└──────┘'),
      '- Create `../other/tide.ts`, `/etc/tide.conf` and `https://example.invalid/a.js` with Node.js',
    ]
    expect(filesIn(plan.join('\n'))).toEqual([])
  })

  test('gives each file its line, with CRLF too', () => {
    const { files } = planOf(`# Plan\n\n${fenced('src/\n└── tide.ts')}`.replaceAll('\n', '\r\n'))
    expect(files.at(-1)).toMatchObject({ path: 'src/tide.ts', line: 5 })
  })
})

test('tells files to work on from files that are only mentioned', () => {
  const plan = `# Plan
## Modified files
| File | Why |
|---|---|
| \`src/gauge.ts\` | poll every minute |
## Work
Create the parser in \`src/parse.ts\`, based on \`src/old.ts\`.
1. ports.json (config/): Add two ports
### 2. Moon phases
**File:** \`src/moon.ts\`
## Risks
- Update \`src/risky.ts\` if it breaks
`
  expect(filesIn(plan).map(([path, change]) => `${change} ${path}`)).toEqual([
    'modify src/gauge.ts',
    'create src/parse.ts',
    'context src/old.ts',
    'modify config/ports.json',
    'unmarked src/moon.ts',
    'context src/risky.ts',
  ])
})

test('reads the stack, open conflicts and the steps of building phases', () => {
  const plan = planOf(`# Plan
## Technical Context
**Language/Version**: Go 1.22
## Tech Stack Compliance Report
### ⚠️ Conflicting Technologies
**Your choice**: _[pick one]_
## Phase 0: Research
- Compare gauges
## Phase 1: Storage
1. Keep readings
   - for a year
`)
  expect(plan.stack).toMatchObject([{ name: 'Language/Version', value: 'Go 1.22', line: 3 }])
  expect(plan.stackConflicts).toMatchObject([{ line: 6 }])
  expect(plan.steps).toMatchObject([{ line: 10, endLine: 11, text: 'Keep readings\n   - for a year' }])
})

test('reads entities, contracts and decisions from the documents beside the plan', () => {
  const plan = planOf('# Plan', {
    'data-model.md': '# Data\n## Entities\n### 1. Note (record)\n#### Fields\n### Validation Rules\n## Relationships',
    'contracts/http.md': '# API\n## GET /tides/{port}\nHeights.',
    'contracts/cli.md': '# Contract: tide command\nPrints a table.',
    'contracts/open.yaml': 'paths:\n  /ports:\n    parameters: []\n    post:\n      summary: Add',
    'contracts/broken.yaml': 'paths: [',
    'research.md': '# Research\n## Storage\n**Decision**: SQLite\n## Open ideas',
  })
  expect(plan.entities.map(({ name }) => name)).toEqual(['Note'])
  expect(plan.contracts.map(({ name, line }) => `${name}:${line}`).sort()).toEqual([
    'GET /tides/{port}:2',
    'POST /ports:4',
    'broken.yaml:1',
    'tide command:1',
  ])
  expect(plan.decisions.map(({ title }) => title)).toEqual(['Storage'])
})
