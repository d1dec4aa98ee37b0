import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { FEATURE, YAML_LOCKERS } from '../support/checklists'
import { LISTS, SPEC, SPEC_FILE } from '../support/plans'
import { expect, expectAccessible, test } from './support'
import { inspector } from './support/board'

async function editSpec(page) {
  await page.getByRole('tab', { name: 'Documents' }).click()
  await page.getByRole('radio', { name: 'Edit' }).check()
  const editor = page.getByRole('textbox', { name: `Text of ${SPEC_FILE}` })
  await editor.click()
  await page.keyboard.press('ControlOrMeta+Home')
  await page.keyboard.press('End')
  return editor
}

test('a document renders with its outline and links to tasks, and never as HTML', async ({ folder, open }) => {
  const hostile = '\n<img src="x" onerror="document.title=1"><b>raw</b>\n\n![remote](http://127.0.0.1:9/a.png)\n'
  const { page } = await open(folder({ ...LISTS, [SPEC_FILE]: SPEC + hostile }))
  await page.getByRole('tab', { name: 'Documents' }).click()
  const article = page.getByRole('article')
  await expect(page.getByRole('navigation', { name: 'Outline' })).toContainText('User Scenarios')
  await expect(article).toContainText('[Image: remote]')
  await expect(article.locator('img, b')).toHaveCount(0)
  await article.getByRole('button', { name: 'FR-001' }).waitFor()
  await expectAccessible(page)
  await article.getByRole('button', { name: 'FR-001' }).click()
  await page.getByRole('dialog').getByRole('button', { name: /T003/ }).click()
  await expect(inspector(page)).toContainText('T003')
})

test('an outside change merges into unsaved text, and saving keeps the line ends', async ({ folder, open }) => {
  const crlf = (text) => text.replaceAll('\n', '\r\n')
  const project = folder({ ...LISTS, [SPEC_FILE]: crlf(SPEC) })
  const { page } = await open(project)
  const editor = await editSpec(page)
  await page.keyboard.type(' for')
  project.write(SPEC_FILE, crlf(SPEC.replace('on paper', 'as PDF')))
  await expect(editor).toContainText('as PDF')
  await page.keyboard.type(' two [NEEDS CLARIFICATION: who?]')
  await expect(page.locator('.cm-line', { hasText: 'for two' }).locator('.cm-lintRange').first()).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.press('ControlOrMeta+S')
  const saved = SPEC.replace('on paper', 'as PDF').replace('lists\n', 'lists for two [NEEDS CLARIFICATION: who?]\n')
  await expect.poll(() => project.read(SPEC_FILE)).toBe(crlf(saved))
  await expect(page.getByText('Unsaved')).toBeHidden()
})

test('a conflict shows both versions and writes nothing until it is settled', async ({ folder, open }) => {
  const project = folder(LISTS)
  const { page } = await open(project)
  const editor = await editSpec(page)
  await page.keyboard.type(' mine')
  const theirs = SPEC.replace('lists\n', 'lists theirs\n')
  project.write(SPEC_FILE, theirs)
  await expect(page.getByRole('button', { name: 'Save' })).toBeDisabled()
  await page.getByRole('button', { name: 'Keep both, marked' }).click()
  await expect(editor).toContainText(/<<<<<<< yours.*lists mine=======.*lists theirs>>>>>>> on disk/)
  expect(project.read(SPEC_FILE)).toBe(theirs)
})

test('unsaved text survives a crash', async ({ folder, open, env }) => {
  const project = folder(LISTS)
  const first = await open(project)
  await editSpec(first.page)
  await first.page.keyboard.type(' kept')
  const kept = join(env.SPECBOARD_DATA_DIR, 'unsaved')
  const drafts = () => (existsSync(kept) ? readdirSync(kept).filter((name) => name.endsWith('.json')) : [])
  await expect
    .poll(() =>
      drafts()
        .map((name) => readFileSync(join(kept, name), 'utf8'))
        .join(),
    )
    .toContain('lists kept')
  await first.kill()

  const { page } = await open(project)
  await page.getByRole('tab', { name: 'Documents' }).click()
  await expect(page.getByRole('textbox', { name: /^Text of/ })).toContainText('lists kept')
  expect(project.read(SPEC_FILE)).toBe(SPEC)
})

test('discarding brings back the text on disk', async ({ folder, open }) => {
  const { page } = await open(folder(LISTS))
  const editor = await editSpec(page)
  await page.keyboard.type(' mine')
  await page.getByRole('button', { name: 'Discard' }).click()
  await page.getByRole('dialog').getByRole('button', { name: 'Discard' }).click()
  await expect(editor).not.toContainText('mine')
})

test("“Write the plan” starts the format's own file from its template", async ({ folder, open }) => {
  const project = folder(YAML_LOCKERS)
  const { page } = await open(project)
  await page.getByRole('button', { name: 'Write the plan' }).click()
  await expect(page.getByRole('textbox', { name: `Text of ${FEATURE}/plan.yaml` })).toContainText('technical_context')
  expect(readdirSync(project.path(FEATURE))).toEqual(['plan.yaml', 'spec.yaml'])
})

test('a new FASE is to be written, and then needs no plan beside it', async ({ folder, open }) => {
  const project = folder()
  project.cli('new-feature', 'Keep a list', '--format', 'fase')
  const { page } = await open(project)
  await expect(page.getByRole('button', { name: 'Write the spec' })).toBeVisible()
  project.write('plan/fases/FASE-1.md', '# FASE 1: Lists\n\nKeep a list.\n')
  await expect(page.getByRole('button', { name: 'Make a checklist' })).toBeVisible()
})

test('switching between reading and editing keeps the place, and takes the focus along', async ({ folder, open }) => {
  const parts = Array.from({ length: 80 }, (_, index) => `## Part ${index}\n\nText of part ${index}.\n\n`)
  const { page } = await open(folder({ ...LISTS, [SPEC_FILE]: `# Long\n\n${parts.join('')}` }))
  await page.getByRole('tab', { name: 'Documents' }).click()
  await page.getByRole('heading', { name: 'Part 50' }).evaluate((heading) => heading.scrollIntoView())
  await page.keyboard.press('ControlOrMeta+E')
  await expect(page.getByRole('textbox', { name: /^Text of/ })).toBeFocused()
  await expect(page.locator('.cm-activeLine')).toHaveText('## Part 50')
  await page.keyboard.press('ControlOrMeta+End')
  await expect(page.getByText('Text of part 79.')).toBeInViewport()
  await page.keyboard.press('ControlOrMeta+E')
  await expect(page.getByRole('article')).toBeFocused()
  await expect(page.getByRole('heading', { name: 'Part 75' })).toBeInViewport()
})
