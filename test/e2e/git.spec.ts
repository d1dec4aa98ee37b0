import { chmodSync } from 'node:fs'
import { expect, expectAccessible, test } from './support'

const LIST = 'specs/001-notes/tasks.md'
const TASKS = `# Tasks: Notes

## Phase 1: Setup

- [ ] T001 Create the note model in src/note.ts

## Phase 2: Store

- [ ] T002 Add the store in src/store.ts (depends on T001)
- [ ] T003 Add search in src/search.ts
`
const FILES = { [LIST]: TASKS, 'README.md': 'Notes\n' }

async function showView(page, name) {
  await page.getByRole('checkbox', { name: /T001/ }).first().waitFor()
  await page.getByRole('tab', { name }).press('Enter')
}

async function openCommitDialog(page, title) {
  await page.getByText(title).first().click()
  await page.getByRole('button', { name: 'Complete and commit' }).click()
  return page.getByRole('dialog', { name: 'Complete and commit' })
}

function commitTasks(project, ...ids) {
  for (const id of ids) {
    project.write(`src/${id}.ts`, `export const ${id} = true\n`)
    project.write(LIST, project.read(LIST).replace(`[ ] ${id}`, `[x] ${id}`))
    project.git('add', '--all')
    project.git('commit', '--message', `feat: work of ${id}\n\nTask: ${id}\nFeature: specs/001-notes`)
  }
}

test("commits a task's files with its tick, and leaves staged work staged", async ({ folder, open }) => {
  const project = folder(FILES).initGit()
  project.write('src/note.ts', 'export class Note {}\n')
  project.write('extra.txt', 'extra\n')
  project.write('README.md', 'staged\n')
  project.git('add', 'README.md')
  const { page } = await open(project)
  await expect(page.getByRole('button', { name: '3 uncommitted changes' })).toBeVisible()

  const dialog = await openCommitDialog(page, 'Create the note model')
  await expect(dialog.getByText('export class Note {}')).toBeVisible()
  await expect(dialog.getByRole('checkbox', { name: 'Commit src/note.ts' })).toBeChecked()
  await dialog.getByRole('textbox', { name: 'Message' }).fill('feat: my own words')
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Complete and commit' }).click()
  await expect(dialog.getByRole('textbox', { name: 'Message' })).toHaveValue('feat: my own words')
  await dialog.getByRole('checkbox', { name: 'Commit extra.txt' }).check()
  await expectAccessible(page)
  await dialog.getByRole('textbox', { name: 'Message' }).focus()
  await page.keyboard.press('ControlOrMeta+Enter')

  await expect(page.getByText(/Committed T001 as \w{7}, with isomorphic-git/)).toBeVisible()
  expect(project.git('log', '-1', '--format=%B', '--name-only')).toBe(
    `feat: my own words\n\nRefs: 001-notes\nTask: T001\nFeature: specs/001-notes\n\n\nextra.txt\n${LIST}\nsrc/note.ts`,
  )
  expect(project.read(LIST)).toBe(TASKS.replace('[ ] T001', '[x] T001'))
  expect(project.git('status', '--porcelain')).toBe('M  README.md')
  await page.getByRole('button', { name: /feat: my own words/ }).click()
  await expect(page.getByRole('dialog').getByText('export class Note {}')).toBeVisible()
})

test("asks before going past dependencies and the gate, and shows a hook's refusal", async ({ folder, open }) => {
  const project = folder({ ...FILES, 'specs/001-notes/checklists/ux.md': '- [ ] CHK001 Is it clear?\n' }).initGit()
  project.write('.git/hooks/pre-commit', '#!/bin/sh\necho "2 lint errors"\nexit 1\n')
  chmodSync(project.path('.git/hooks/pre-commit'), 0o755)
  const { page } = await open(project)
  const dialog = await openCommitDialog(page, 'Add the store')
  await dialog.getByRole('button', { name: 'Commit', exact: true }).click()

  const question = page.getByRole('dialog', { name: 'Proceed anyway?' })
  await expect(question).toContainText('T001')
  await expect(question.getByRole('table')).toContainText('ux')
  await expectAccessible(page)
  await question.getByRole('button', { name: 'Commit anyway' }).click()
  await expect(dialog.getByRole('alert')).toContainText('2 lint errors')
  expect(project.git('log', '--format=%s')).toBe('Start')
  expect(project.read(LIST)).toBe(TASKS)
})

test('offers to make a repository, and asks who is committing', async ({ folder, open }) => {
  const project = folder(FILES)
  const { page } = await open(project)
  const dialog = await openCommitDialog(page, 'Create the note model')
  await dialog.getByRole('button', { name: 'Create a git repository' }).click()
  await page.getByRole('button', { name: 'Create repository' }).click()
  await dialog.getByRole('textbox', { name: 'Name' }).fill('Test')
  await dialog.getByRole('textbox', { name: 'Email' }).fill('test@example.invalid')
  await dialog.getByRole('button', { name: 'Commit', exact: true }).click()
  await expect(dialog).toBeHidden()
  expect(project.git('log', '--format=%an <%ae> %s')).toBe(
    'Test <test@example.invalid> feat(notes): create the note model',
  )
})

test('History shows commits, and reverts a task with its dependents', async ({ folder, open }) => {
  const project = folder(FILES).initGit()
  commitTasks(project, 'T001', 'T002')
  const { page } = await open(project)
  await showView(page, 'History')
  await expect(page.getByRole('img', { name: /Progress over time: 0 of 3 .* 2 of 3 now/ })).toBeVisible()
  await expect(page.getByText('T001 is ticked, but src/note.ts does not exist.')).toBeVisible()
  await page.getByRole('button', { name: /work of T002/ }).press('ArrowDown')
  await expect(page.getByText('export const T001 = true')).toBeVisible()
  await expectAccessible(page)

  await page.getByRole('button', { name: 'Revert T001' }).click()
  const dialog = page.getByRole('dialog', { name: 'Revert T001' })
  await expect(dialog).toContainText('COUPLED')
  await expect(dialog.getByText('export const T002 = true')).toBeVisible()
  await expectAccessible(page)
  await dialog.getByRole('button', { name: 'Revert 2 tasks' }).click()
  await expect(dialog).toBeHidden()
  expect(project.git('log', '--format=%s')).toBe('revert: T002, T001\nfeat: work of T002\nfeat: work of T001\nStart')
  expect(project.git('diff', 'HEAD~3')).toBe('')
})

test('tags a checkpoint, and reverts the tasks done since', async ({ folder, open }) => {
  const project = folder(FILES).initGit()
  commitTasks(project, 'T001')
  const { page } = await open(project)
  await showView(page, 'History')
  await page.getByRole('button', { name: 'Tag a checkpoint' }).click()
  await page.getByRole('button', { name: 'Tag checkpoint' }).click()
  await expect(page.getByText('Tagged checkpoint/001-notes/phase-1.')).toBeVisible()

  commitTasks(project, 'T002', 'T003')
  await expect(page.getByRole('button', { name: /work of T003/ })).toBeVisible()
  await page.getByRole('button', { name: 'Revert the tasks since Phase 1: Setup' }).click()
  await page.getByRole('button', { name: 'Revert 2 tasks' }).click()
  await expect(page.getByText(/Reverted T003, T002/)).toBeVisible()
  expect(project.git('diff', 'checkpoint/001-notes/phase-1')).toBe('')
  expect(project.git('rev-list', '--count', 'HEAD')).toBe('5')
})

test('shows acceptance criteria, and commits the review checks that were ticked', async ({ folder, open }) => {
  const list = 'task/TASK-FASE-1.md'
  const text = `# Tasks: FASE-1

## Setup

- [ ] TASK-F1-001 Add the pool | \`src/pool.ts\`
  - **Commit:** \`feat(db): add the pool\`
  - **Acceptance:**
    - It holds ten connections
  - **Review:**
    - [ ] Errors are logged
`
  const project = folder({ [list]: text }).initGit()
  const { page } = await open(project)
  const dialog = await openCommitDialog(page, 'Add the pool')
  await expect(dialog.getByText('It holds ten connections')).toBeVisible()
  await dialog.getByRole('checkbox', { name: 'Errors are logged' }).check()
  await dialog.getByRole('button', { name: 'Commit', exact: true }).click()
  await expect(dialog).toBeHidden()
  expect(project.git('log', '-1', '--format=%s')).toBe('feat(db): add the pool')
  expect(project.read(list)).toBe(text.replaceAll('[ ]', '[x]'))
  expect(project.git('status', '--porcelain')).toBe('')
})

test('counts source files that change, rests when nothing does, and looks again at a touch', async ({
  folder,
  open,
}) => {
  const project = folder(FILES).initGit()
  const { page } = await open(project)
  await page.clock.install()
  await page.reload()
  const status = page.getByRole('button', { name: /uncommitted change/ })
  await expect(status).toHaveText('No uncommitted changes')
  project.write('src/note.ts', 'x')
  await page.clock.fastForward(60_000)
  await expect(status).toHaveText('1 uncommitted change')

  // A jump sets off one poll at most, which needs real time to be answered.
  async function jump() {
    await page.clock.fastForward(60_000)
    await page.waitForTimeout(400)
  }
  let count = 1
  await expect(async () => {
    for (let jumps = 0; jumps < 8; jumps++) await jump()
    project.write(`src/${++count}.ts`, 'x')
    await jump()
    await jump()
    expect(await status.textContent()).not.toContain(String(count))
  }).toPass({ timeout: 60_000 })
  await page.mouse.move(400, 300)
  await expect(status).toHaveText(`${count} uncommitted changes`)
})
