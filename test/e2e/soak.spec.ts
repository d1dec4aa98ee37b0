import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { CLI } from '../support/folder'
import { expect, test } from './support'
import { expectFile, TASKS_FILE, tick } from './support/board'

const ROUNDS = 8
const WARM_UP_ROUNDS = 3
const OURS = ['T1', 'T2', 'T3', 'T4', 'T5']
const SPEC_FILE = TASKS_FILE.replace('tasks.md', 'spec.md')
const WEEDING = '\n## Phase 2: Weeding\n\n- [ ] T6 Fetch the hoe\n'

function sowing(ticked) {
  const rows = OURS.map((id) => `- [${ticked.has(id) ? 'x' : ' '}] ${id} Sow a row\n`)
  return `# Tasks: Field\n\n## Phase 1: Sowing\n\n${rows.join('')}`
}

async function memoryOf(devtools) {
  await devtools.send('HeapProfiler.collectGarbage')
  return { ...(await devtools.send('Runtime.getHeapUsage')), ...(await devtools.send('Memory.getDOMCounters')) }
}

test('edits here and in another process lose nothing, and the page does not grow', async ({ folder, open, env }) => {
  test.slow()
  const ticked = new Set()
  const project = folder({ [TASKS_FILE]: sowing(ticked) + WEEDING, [SPEC_FILE]: '# Field\n' })
  const { page } = await open(project)
  const devtools = await page.context().newCDPSession(page)
  let turn = 0

  /** Ticks and unticks for as long as the other process runs, so that their writes meet. */
  async function editBeside(...args) {
    let isRunning = true
    const other = promisify(execFile)(process.execPath, [CLI, '-C', project.root, ...args], { env }).finally(() => {
      isRunning = false
    })
    while (isRunning) {
      const id = OURS[turn++ % OURS.length]
      if (!ticked.delete(id)) ticked.add(id)
      await tick(page, id).click()
      await expect.poll(() => project.read(TASKS_FILE), { intervals: [10] }).toContain(sowing(ticked))
    }
    await other
  }

  await tick(page, 'T1').waitFor()
  let settled = null
  for (let round = 1; round <= ROUNDS; round++) {
    project.write(SPEC_FILE, `# Field\n\nRevision ${round}\n`)
    await editBeside('add-task', `Weed bed ${round}`)
    await expectFile(project, `${sowing(ticked)}${WEEDING}- [ ] T7 Weed bed ${round}\n`)
    await expect(tick(page, 'T7')).toBeVisible()
    await editBeside('remove-task', 'T7')
    await expectFile(project, sowing(ticked) + WEEDING)
    await expect(tick(page, 'T7')).toBeHidden()
    if (round === WARM_UP_ROUNDS) settled = await memoryOf(devtools)
  }

  const end = await memoryOf(devtools)
  expect(end.usedSize).toBeLessThan(settled.usedSize * 1.5)
  expect(end.nodes).toBeLessThan(settled.nodes * 1.5)
  expect(end.jsEventListeners).toBeLessThan(settled.jsEventListeners * 1.5)
})
