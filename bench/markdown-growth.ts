// Reads and edits task lists of two sizes, ordinary and awkward. Linear time shows as a growth of about four.
import { filesOf } from '../src/core/files/draft'
import { changeTasks, readFeature } from '../src/core/formats/change-tasks'

const FEATURE = { path: 'specs/001-a', name: '001-a', format: 'speckit', project: '.' } as const
const TASKS = 25_000
const LINE_LENGTH = 250_000

const rows = (row: (id: string) => string) => (scale: number) =>
  Array.from({ length: TASKS * scale - 1 }, (_, index) => row(`T${index + 2}`)).join('')
const longLine = (start: string, piece: string) => (scale: number) =>
  `${start}${piece.repeat((LINE_LENGTH * scale) / piece.length)}x\n`

const PIECES = [
  ' ',
  'a',
  '1',
  '`',
  '` ',
  '[',
  '[P] ',
  '(',
  ' (FR-1)',
  '*',
  '|',
  '#',
  '-',
  '\\',
  'a/',
  '✅',
  'T1-',
  '<!--',
]
const LINE_STARTS = ['- [ ] T2 ', '### T2 ', '## Phase ', '  - **Files:** ', '  - **Status:** ', '']

const CASES: Record<string, ((scale: number) => string)[]> = {
  'checkbox rows': [rows((id) => `- [ ] ${id} [P] [US1] Add a part in src/${id}.ts (FR-001)\n`)],
  'headings with fields': [rows((id) => `### ${id}: Add a part\n**Status**: Pending\n\n`)],
  'table rows': [(scale) => `\n| ID | Task | Status |\n|-|-|-|\n${rows((id) => `| ${id} | Add | ⏳ |\n`)(scale)}`],
  'a phase a task': [rows((id) => `## Phase ${id.slice(1)}: Part\n- [ ] ${id} Add\n`)],
  'open fences and comments': [rows(() => '```js\n'), rows(() => '<!--\n')],
  ...Object.fromEntries(
    LINE_STARTS.map((start) => [`a long line after "${start}"`, PIECES.map((piece) => longLine(start, piece))]),
  ),
}

/** Processor time, which other programs disturb less than the clock. */
function millisecondsFor(text: string): number {
  const start = process.cpuUsage()
  const draft = filesOf({ [`${FEATURE.path}/tasks.md`]: `## Phase 0: Start\n- [ ] T1 First\n${text}` })
  const feature = readFeature(draft, FEATURE)
  const [task] = feature.tasks
  if (!task) throw new Error(feature.problems[0]?.message)
  changeTasks(draft, feature, { kind: 'set-status', task, status: 'done' })
  return Math.round(process.cpuUsage(start).user / 1000)
}

for (const [name, texts] of Object.entries(CASES)) {
  const timings = texts.map((text) => ({ small: millisecondsFor(text(1)), large: millisecondsFor(text(4)) }))
  const { small, large } = timings.reduce((slowest, timing) => (timing.large > slowest.large ? timing : slowest))
  console.log(`${name.padEnd(42)} ${small} ms, four times the size ${large} ms, growth ${(large / small).toFixed(1)}`)
}
