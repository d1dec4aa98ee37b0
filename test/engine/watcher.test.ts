import { renameSync, rmSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { TASKS_FILE as FILE, LISTS, TASKS, ticked } from '../support/plans'
import { openProject } from '../support/project'

const soon = (check) => vi.waitFor(check, { timeout: 20_000 })

/** `shown` is what a window would show: the features' progress, read anew at each event. */
async function watched(files, { git = false } = {}) {
  const project = await openProject(files)
  if (git) project.initGit()
  const watching = await openProject({}, { watch: true })
  await watching.session.open(project.root)
  const read = async () =>
    (await watching.call('features.list', {})).features
      .map(({ path, tasks }) => `${path} ${tasks.done}/${tasks.total}`)
      .join()
  const shown = [await read()]
  const events = []
  watching.session.subscribe(async (event) => {
    events.push(event.type)
    shown.push(await read())
  })
  return { project, shown, events }
}

test('follows saves in place, by rename, and by emptying first, without ever showing an empty list', async () => {
  const { project, shown } = await watched(LISTS)
  project.write(FILE, ticked(TASKS, 'T002'))
  await soon(() => expect(shown.at(-1)).toBe('specs/001-lists 2/4'))
  project.write(`${FILE}~`, TASKS)
  renameSync(project.path(`${FILE}~`), project.path(FILE))
  await soon(() => expect(shown.at(-1)).toBe('specs/001-lists 1/4'))
  project.write(FILE, '')
  await sleep(30)
  project.write(FILE, ticked(TASKS, 'T003'))
  await soon(() => expect(shown.at(-1)).toBe('specs/001-lists 2/4'))
  expect(shown.filter((text) => !text.endsWith('/4'))).toEqual([])
})

test('sees the first feature of an empty folder come, change and go', async () => {
  const { project, shown } = await watched({})
  project.write(FILE, TASKS)
  await soon(() => expect(shown.at(-1)).toBe('specs/001-lists 1/4'))
  project.write(FILE, ticked(TASKS, 'T002'))
  await soon(() => expect(shown.at(-1)).toBe('specs/001-lists 2/4'))
  rmSync(project.path('specs'), { recursive: true })
  await soon(() => expect(shown.at(-1)).toBe(''))
})

test('follows a checkout that brings another project of a monorepo', async () => {
  const { project, shown, events } = await watched(LISTS, { git: true })
  project.git('switch', '--create', 'other')
  project.write(`apps/web/${FILE}`, TASKS)
  project.git('add', '--all')
  await soon(() => expect(shown.at(-1)).toContain('apps/web/specs/001-lists 1/4'))
  expect(events).toContain('git')
  await soon(() => {
    project.write(`apps/web/${FILE}`, ticked(TASKS, 'T002'))
    expect(shown.at(-1)).toContain('apps/web/specs/001-lists 2/4')
  })
})

test('says when the folder goes, and follows it again when it is back', async () => {
  const { project, shown, events } = await watched(LISTS)
  project.remove()
  await soon(() => expect(events).toContain('folder'))
  project.write(FILE, ticked(TASKS, 'T002'))
  await soon(() => expect(shown.at(-1)).toBe('specs/001-lists 2/4'))
})
