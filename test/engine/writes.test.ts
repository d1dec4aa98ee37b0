import { spawnSync } from 'node:child_process'
import {
  chmodSync,
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
  symlinkSync,
  writeSync,
} from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openJournal } from '../../src/engine/files/journal'
import { promote, stage } from '../../src/engine/files/staging'
import { CLI } from '../support/folder'
import { TASKS_FILE as FILE, LISTS, openTasks, SPEC, SPEC_FILE, TASKS, ticked } from '../support/plans'
import { openProject, tempFolder } from '../support/project'

const feature = '001-lists'
const tick = (project, task, more = {}) => project.call('tasks.setStatus', { feature, task, status: 'done', ...more })

test('a dry run gives the diff and writes nothing', async () => {
  const project = await openProject(LISTS)
  expect((await tick(project, 'T002', { dryRun: true })).diff).toContain('\n+- [x] T002')
  expect(project.read(FILE)).toBe(TASKS)
})

test('a stale edit is applied if its task is unchanged, and otherwise refused with both versions', async () => {
  const project = await openProject(LISTS)
  const [, second, third] = project.workspace.feature(feature).tasks
  const outside = `<!-- note -->\n${TASKS.replace('Store lists', 'Sync lists')}`
  project.write(FILE, outside)
  await tick(project, 'T002', { seen: second.text })
  await expect(tick(project, 'T003', { seen: third.text })).rejects.toMatchObject({
    code: 'stale',
    details: { versions: { seen: third.text, current: expect.stringContaining('Sync lists') } },
  })
  expect(project.read(FILE)).toBe(ticked(outside, 'T002'))
})

test('a change is planned again when the file changes under it', async () => {
  const project = await openProject({ 'a.md': 'one\n' })
  let runs = 0
  await project.workspace.change({ label: 'Append' }, (draft) => {
    draft.write('a.md', `${draft.read('a.md')}ours\n`)
    if (runs++ === 0) project.write('a.md', 'two\n')
    return {}
  })
  expect(project.read('a.md')).toBe('two\nours\n')
})

test('a change waits for a file that an editor has emptied and not yet written', async () => {
  const project = await openProject({ 'a.md': '' })
  await project.workspace.change({ label: 'Append' }, (draft) => {
    const text = draft.read('a.md')
    if (text === '') project.write('a.md', 'saved\n')
    if (text === '') throw new Error('There is nothing to append to')
    draft.write('a.md', `${text}ours\n`)
    return {}
  })
  expect(project.read('a.md')).toBe('saved\nours\n')
})

test('one read-only file stops a change to several, and leaves nothing behind', async () => {
  const project = await openProject({ 'a.md': 'a', 'b.md': 'b' })
  chmodSync(project.path('b.md'), 0o444)
  const change = project.workspace.change({ label: 'Both' }, (draft) => {
    for (const file of ['a.md', 'b.md']) draft.write(file, 'new')
    return {}
  })
  await expect(change).rejects.toMatchObject({
    message: expect.stringContaining('read-only'),
    details: { file: 'b.md' },
  })
  expect(readdirSync(project.root).map(project.read)).toEqual(['a', 'b'])
})

test('a change that was cut off between two files is finished at the next start', async () => {
  const project = await openProject({ 'a.md': 'a', 'b.md': 'b', 'c.md': 'c' })
  const writes = ['a.md', 'b.md', 'c.md'].map((file) => ({
    target: project.path(file),
    before: project.bytes(file),
    after: Buffer.from('new'),
  }))
  for (const { target, after } of writes) stage(target, after)
  openJournal(writes)
  promote(writes[0].target)
  project.write('c.md', 'edited since')
  await project.session.open(project.root)
  expect(readdirSync(project.root).map(project.read)).toEqual(['new', 'new', 'edited since'])
})

describe.skipIf(process.platform === 'win32')('on a system with modes and links', () => {
  test('permissions and a link inside the folder survive', async () => {
    const project = await openProject({ 'shared/list.md': TASKS, [SPEC_FILE]: SPEC })
    chmodSync(project.path('shared/list.md'), 0o660)
    symlinkSync('../../shared/list.md', project.path(FILE))
    await tick(project, 'T002')
    expect(project.read('shared/list.md')).toBe(ticked(TASKS, 'T002'))
    expect(statSync(project.path('shared/list.md')).mode & 0o777).toBe(0o660)
    expect(lstatSync(project.path(FILE)).isSymbolicLink()).toBe(true)
  })

  test('no path or link leads a read or a write outside the folder, or into .git', async () => {
    const outside = tempFolder({ 'tasks.md': TASKS })
    const project = (await openProject({ [SPEC_FILE]: SPEC })).initGit()
    symlinkSync(outside.path('tasks.md'), project.path(FILE))
    symlinkSync(outside.root, project.path('specs/002-linked'))
    symlinkSync(outside.path('new.md'), project.path('dangling.md'))
    symlinkSync('.git/config', project.path('config.md'))
    expect((await project.call('features.list', {})).features).toMatchObject([{ name: feature, tasks: { total: 0 } }])
    for (const file of [
      FILE,
      'specs/002-linked/new.md',
      'dangling.md',
      'config.md',
      '../new.md',
      outside.path('tasks.md'),
    ]) {
      await expect(project.call('documents.read', { file })).rejects.toMatchObject({ code: 'refused' })
      await expect(project.call('documents.save', { file, base: '', text: 'x' })).rejects.toMatchObject({
        code: 'refused',
      })
    }
    expect(readdirSync(outside.root).map(outside.read)).toEqual([TASKS])
  })

  test('what a program writes into a file that it opened just before the rename is merged in', async () => {
    const project = await openProject(LISTS)
    const descriptor = openSync(project.path(FILE), 'a')
    const { ino } = statSync(project.path(FILE))
    const writeOnceReplaced = () =>
      statSync(project.path(FILE)).ino === ino
        ? setImmediate(writeOnceReplaced)
        : writeSync(descriptor, '\nA late note\n')
    writeOnceReplaced()
    await tick(project, 'T002')
    closeSync(descriptor)
    expect(project.read(FILE)).toBe(`${ticked(TASKS, 'T002')}\nA late note\n`)
  })

  test('a write that runs out of room leaves the old file whole', () => {
    const folder = tempFolder({ [FILE]: openTasks(500) })
    const command = [process.execPath, CLI, '-C', folder.root, 'update-task', 'T001', 'done']
    const { status, stderr } = spawnSync('sh', ['-c', 'ulimit -f 4; exec "$@"', 'sh', ...command], { encoding: 'utf8' })
    expect([status, stderr]).toEqual([1, expect.stringMatching(/tasks\.md: The file could not be written.*as it was/)])
    expect(folder.read(FILE)).toBe(openTasks(500))
    expect(readdirSync(folder.path('specs/001-lists'))).toEqual(['tasks.md'])
  })
})

describe('undo', () => {
  test('and redo keep what someone else changed since, even on the next line', async () => {
    const project = await openProject(LISTS)
    const reworded = (text) => text.replace('Create the package', 'Make the package')
    await tick(project, 'T002')
    project.write(FILE, reworded(project.read(FILE)))
    await project.call('app.undo', {})
    expect(project.read(FILE)).toBe(reworded(TASKS))
    await project.call('app.redo', {})
    expect(project.read(FILE)).toBe(reworded(ticked(TASKS, 'T002')))
  })

  test('is refused where the same line has changed, and earlier steps stay in reach', async () => {
    const project = await openProject(LISTS)
    await tick(project, 'T002')
    await tick(project, 'T004')
    project.write(FILE, project.read(FILE).replace('Show a list', 'Draw a list'))
    await expect(project.call('app.undo', {})).rejects.toMatchObject({ code: 'stale' })
    await project.call('app.undo', {})
    expect(project.read(FILE)).toBe(ticked(TASKS, 'T004').replace('Show a list', 'Draw a list'))
  })

  test('removes the files that a change made, unless they have been edited', async () => {
    const project = await openProject()
    await project.call('project.newFeature', { description: 'Lists' })
    await project.call('app.undo', {})
    expect(readdirSync(project.root)).toEqual([])
    await project.call('app.redo', {})
    project.write(SPEC_FILE, 'mine')
    await expect(project.call('app.undo', {})).rejects.toMatchObject({ code: 'stale' })
    expect(existsSync(project.path('specs/001-lists/plan.md'))).toBe(true)
  })
})

test('saving a document keeps its line ends, merges an outside change, and brings back a deleted file', async () => {
  const project = await openProject({ 'a.md': '\ufeffone\r\ntwo\r\nthree, changed\n' })
  await project.call('documents.save', { file: 'a.md', base: 'one\ntwo\nthree\n', text: 'ONE\ntwo\nthree\n' })
  expect(project.read('a.md')).toBe('\ufeffONE\r\ntwo\r\nthree, changed\n')
  rmSync(project.path('a.md'))
  await project.call('documents.save', { file: 'a.md', base: 'one\n', text: 'one\n' })
  expect(project.read('a.md')).toBe('one\n')
})
