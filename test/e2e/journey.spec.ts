import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, expectAccessible, test } from './support'
import { card, carry, idsIn, tick } from './support/board'

const FEATURE = 'specs/001-share-shopping-list'
const LIST = `${FEATURE}/tasks.md`

const SPEC = `# Feature Specification: Share a shopping list

## User Scenarios

### User Story 1 - Share by link (Priority: P1)

An owner makes a link, and a guest opens the list with it.

**Acceptance Scenarios**:

1. **Given** a list, **When** its owner shares it, **Then** a link is shown.

## Requirements

- **FR-001**: The system MUST create a link for a list.
- **FR-002**: The system MUST show the list to a guest quickly.
- **FR-003**: The system MUST let the owner delete a link.
`

const PLAN = `# Plan: Share a shopping list

## Project Structure

\`\`\`text
src/
├── links.ts   # NEW: create and delete a link for a list
└── guest.ts   # NEW: show the list to a guest
\`\`\`
`

const press = (scope, name) => scope.getByRole('button', { name }).first().click()

async function replaceDocument(page, name, text) {
  await page.getByRole('textbox', { name: `Text of ${FEATURE}/${name}` }).click()
  await page.keyboard.press('ControlOrMeta+A')
  await page.keyboard.insertText(text)
  await press(page, /^Save$/)
}

async function completeAndCommit(page, id) {
  await card(page, id).getByRole('button').click()
  await press(page, 'Complete and commit')
  return page.getByRole('dialog', { name: 'Complete and commit' })
}

test('from an empty folder to a committed and reverted task', async ({ folder, open }) => {
  const project = folder()
  const { page } = await open(project)
  const dialog = page.getByRole('dialog').last()

  await test.step('set up, and write the spec and the plan', async () => {
    await press(page, 'Set up this folder')
    await dialog.getByText('constitution.md').waitFor()
    await expectAccessible(page)
    await press(dialog, 'Set up')
    await page.getByRole('main').getByRole('button', { name: 'New feature' }).click()
    await dialog.getByRole('textbox', { name: 'What should it do?' }).fill('Share a shopping list')
    await dialog.getByText(`${FEATURE}/spec.md`).waitFor()
    await expectAccessible(page)
    await press(dialog, 'Create feature')
    await replaceDocument(page, 'spec.md', SPEC)
    await press(page, 'Write the plan')
    await replaceDocument(page, 'plan.md', PLAN)
    await expect.poll(() => project.read(`${FEATURE}/plan.md`)).toBe(PLAN)
  })

  await test.step('make a checklist and resolve a gap', async () => {
    await press(page, 'Make a checklist')
    await press(dialog, /^Write \d/)
    await press(page, /^Resolve \d+ gap/)
    await dialog.getByRole('radio').first().check()
    await page.keyboard.press('Enter')
    await expect.poll(() => project.read(`${FEATURE}/spec.md`)).toContain('**FR-004**')
    expect(project.read(`${FEATURE}/checklists/requirements.md`)).toMatch(/\[x\] CHK\d+.*FR-004/)
    await page.keyboard.press('Escape')
  })

  await test.step('generate tasks and drag one', async () => {
    await page.getByRole('tab', { name: 'Board' }).click()
    await press(page, 'Generate tasks')
    const write = dialog.getByRole('button', { name: /^Write \d+ tasks/ })
    await write.or(dialog.getByRole('button', { name: 'Show draft' })).waitFor()
    if (!(await write.isVisible())) await press(dialog, 'Show draft')
    await write.click()
    await press(page, 'Done')
  })
  const idOf = (path) => new RegExp(`(T\\d+).*${path}`).exec(project.read(LIST))[1]
  const [links, guest] = [idOf('src/links.ts'), idOf('src/guest.ts')]
  const [first, second] = idsIn(project.read(LIST)).filter((id) => id === links || id === guest)
  await carry(page, second, card(page, first))
  await page.mouse.up()
  await expect
    .poll(() => idsIn(project.read(LIST)).filter((id) => id === links || id === guest))
    .toEqual([second, first])
  const before = project.read(LIST)

  await test.step('commit a task in a new repository, and revert it', async () => {
    project.write('src/links.ts', 'export const links = []\n')
    const commit = await completeAndCommit(page, links)
    await press(commit, 'Create a git repository')
    await press(page, 'Create repository')
    await commit.getByRole('textbox', { name: 'Name' }).fill('Test')
    await commit.getByRole('textbox', { name: 'Email' }).fill('test@example.invalid')
    await commit.getByRole('button', { name: 'Commit', exact: true }).click()
    await press(page, 'Commit anyway')
    await expect(tick(page, links).first()).toBeChecked()
    await expect(commit).toBeHidden()
    expect(project.git('log', '--format=%(trailers:key=Task,valueonly)')).toBe(links)

    await page.getByRole('tab', { name: 'History' }).click()
    await press(page, `Revert ${links}`)
    await press(dialog, /^Revert/)
    await expect.poll(() => project.git('log', '-1', '--format=%s')).toMatch(/^revert/)
    expect(existsSync(project.path('src/links.ts'))).toBe(false)
    expect(project.read(LIST)).toBe(before)
    expect(project.git('fsck')).toBe('')
  })
})

test('the main job on a real Spec Kit repository, beside an agent', async ({ folder, open }) => {
  test.skip(!process.env.SPECBOARD_CORPUS, 'SPECBOARD_CORPUS is not set')
  const project = folder(join(process.env.SPECBOARD_CORPUS, 'speckit/11me+light-session')).initGit()
  const [{ path }] = project.cli('features', '--json').json.features
  const list = `${path}/tasks.md`
  const { page } = await open(project)

  await carry(page, 'T004', card(page, 'T002'))
  await page.mouse.up()
  await expect.poll(() => idsIn(project.read(list)).slice(0, 4)).toEqual(['T001', 'T004', 'T002', 'T003'])
  project.write(list, project.read(list).replace('[ ] T001', '[x] T001'))
  await expect(tick(page, 'T001')).toBeChecked()

  await page.getByRole('tab', { name: 'Graph' }).click()
  await expect(page.locator('[data-box]').first()).toBeVisible()

  await page.getByRole('tab', { name: 'Checklists' }).click()
  const passed = () => project.cli('gate', '--json').json.totals.passed
  const atFirst = passed()
  const item = page.getByRole('tabpanel').getByRole('checkbox', { checked: true }).first()
  await item.click()
  await expect.poll(passed).toBe(atFirst - 1)

  await page.getByRole('tab', { name: 'Board' }).click()
  project.write('tsconfig.json', '{}\n')
  const commit = await completeAndCommit(page, 'T003')
  await commit.getByRole('button', { name: 'Commit', exact: true }).click()
  await press(page, 'Commit anyway')
  await expect(commit).toBeHidden()
  expect(project.git('show', '--name-only', '--format=').split('\n')).toEqual([list, 'tsconfig.json'])
  expect(project.git('show', `HEAD:${list}`).match(/\[x\] T\d+/g)).toEqual(['[x] T003'])
})
