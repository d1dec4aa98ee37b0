import { execFileSync } from 'node:child_process'
import { repositoryOf, run } from './workbench'

export const TASKS_FILE = 'specs/001-bench/tasks.md'

const TASKS_IN_A_PHASE = 50
const STORIES = 8

export const idOf = (number: number) => `T${String(number).padStart(3, '0')}`
export const titleOf = (number: number) => `Build part ${number} of the service`
const upTo = (count: number) => Array.from({ length: count }, (_, index) => index + 1)

function row(number: number, story: number): string {
  const tags = `${number % 3 ? '[P] ' : ''}[US${story}]`
  const dependency = number % 7 === 0 ? ` (depends on ${idOf(number - 5)})` : ''
  return `- [ ] ${idOf(number)} ${tags} ${titleOf(number)} in \`src/area${number % 40}/part${number}.ts\`${dependency}\n`
}

/** A Spec Kit feature in phases of 50 tasks: two in three are parallel, and one in seven states a dependency. */
export function planOf(count: number, folder = 'specs/001-bench'): Record<string, string> {
  const rows = upTo(count).map((number) => {
    const phase = Math.ceil(number / TASKS_IN_A_PHASE)
    const story = 1 + ((phase - 1) % STORIES)
    const heading = `\n## Phase ${phase}: User Story ${story} - Area ${phase}\n\n**Goal**: Area ${phase} works\n\n`
    return (number % TASKS_IN_A_PHASE === 1 ? heading : '') + row(number, story)
  })
  const stories = upTo(STORIES).map(
    (story) => `### User Story ${story} - Area ${story} (Priority: P1)\n\nA member uses it.\n\n`,
  )
  const requirements = upTo(30).map((number) => `- **FR-${number}**: The system MUST offer part ${number}.\n`)
  return {
    [`${folder}/tasks.md`]: `# Tasks: Bench\n${rows.join('')}`,
    [`${folder}/spec.md`]: `# Bench\n\n## User Scenarios\n\n${stories.join('')}## Requirements\n\n${requirements.join('')}`,
  }
}

export function manyFeatures(count: number): string {
  return repositoryOf(
    Object.assign({}, ...upTo(count).map((number) => planOf(50, `specs/${idOf(number).slice(1)}-bench`))),
  )
}

/** The same plan among 20,000 source files, under 10,000 commits. */
export function largeRepository(tasks: number): string {
  const sources = upTo(20_000).map((number) => [
    `src/area${number % 40}/group${number % 1000}/file${number}.ts`,
    `${number}\n`,
  ])
  const root = repositoryOf({ ...planOf(tasks), ...Object.fromEntries(sources) })
  const commits = upTo(10_000).map(
    (number) =>
      `commit refs/heads/main\ncommitter Bench <bench@example.invalid> ${1_700_000_000 + number} +0000\ndata <<.\nChange ${number}\n.\n` +
      `${number === 1 ? 'from refs/heads/main^0\n' : ''}M 644 inline notes.txt\ndata <<.\n${number}\n.\n`,
  )
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, input: commits.join('') })
  run(root, 'git', 'reset', '--quiet', '--hard')
  return root
}

/** The same tasks as Backlog.md keeps them, with its looks at other branches and remotes turned off. */
export function backlogOf(count: number): string {
  const tasks = upTo(count).map((number) => [
    `backlog/tasks/task-${number} - Part.md`,
    `---\nid: TASK-${number}\ntitle: ${titleOf(number)}\nstatus: To Do\nassignee: []\ncreated_date: '2026-01-01 10:00'\nlabels: []\n` +
      `dependencies: [${number % 7 === 0 ? `TASK-${number - 5}` : ''}]\nordinal: ${number * 1000}\n---\n`,
  ])
  const config =
    'project_name: "Bench"\ndefault_status: "To Do"\nstatuses: ["To Do", "In Progress", "Done"]\ntask_prefix: "task"\n' +
    'auto_open_browser: false\nremote_operations: false\ncheck_active_branches: false\n'
  return repositoryOf({ 'backlog/config.yml': config, ...Object.fromEntries(tasks) })
}
