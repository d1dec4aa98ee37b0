import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { TASKS_FILE as FILE, openTasks, ticked } from '../support/plans'
import { openProject } from '../support/project'

const NOTES = 60
const EDITS = 60
const feature = '001-lists'

setFlagsFromString('--expose-gc')
function heapSize() {
  runInNewContext('gc')()
  return process.memoryUsage().heapUsed
}

test('a program that appends to the list while it is edited loses no line', async () => {
  const project = await openProject({ [FILE]: openTasks(20) })
  // It writes between our edits, when asked, and so never depends on which process is faster.
  const script = `process.stdin.on('data', (note) => { fs.appendFileSync(process.argv[1], note); console.log() })`
  const other = spawn(process.execPath, ['-e', script, project.path(FILE)])
  let notes = ''
  for (let index = 0; index < NOTES; index++) {
    const written = once(other.stdout, 'data')
    const note = `\nNote ${index}\n`
    notes += note
    await project.workspace.change({ label: 'Wait for the note' }, async (draft) => {
      const text = draft.read(FILE)
      if (!text.endsWith(note)) other.stdin.write(note)
      await written
      draft.write(FILE, index % 2 ? ticked(text, 'T001') : text.replace('[x]', '[ ]'))
      return {}
    })
  }
  other.kill()
  expect(project.read(FILE)).toBe(ticked(openTasks(20), 'T001') + notes)
})

test("the engine's memory levels off under outside edits and the reads that follow them", async () => {
  const project = await openProject({ [FILE]: openTasks(300) }, { watch: true })
  async function churn(round) {
    for (let edit = 0; edit < EDITS; edit++) {
      project.write(FILE, `${openTasks(300)}\nRevision ${round}.${edit}\n`)
      for (const name of ['features.read', 'lint.run', 'overview.feature']) await project.call(name, { feature })
    }
    return heapSize()
  }
  const settled = await churn(1)

  expect((await churn(2)) - settled).toBeLessThan(4 * 2 ** 20)
})
