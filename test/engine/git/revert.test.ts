import { chmodSync, existsSync, readlinkSync, rmSync, symlinkSync, utimesSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { addHook, expectRefusal, expectSound, isolateGit, LIST, repository, SETUPS, TASKS, tick } from './support'

const user = isolateGit()
const LINES = 'one\ntwo\nthree\nfour\nfive\nsix\n'

function complete(project, task, files) {
  for (const [path, content] of Object.entries(files)) project.write(path, content)
  return project.commit(task, { paths: Object.keys(files) })
}

describe.each(SETUPS)('a revert $setup', (setup) => {
  it('merges code, reopens the task beside later ticks, and keeps other work', async () => {
    const project = await repository(setup, { 'shared.ts': LINES })
    const first = await complete(project, 'T001', { 'shared.ts': LINES.replace('one', '1'), 'src/note.ts': 'x' })
    const second = await complete(project, 'T002', { 'shared.ts': LINES.replace('one', '1').replace('six', '6') })
    project.write(LIST, tick(project.read(LIST), 'T005'))
    project.write('README.md', 'staged')
    project.git('add', 'README.md')
    const result = await project.run('revert', { task: 'T001' })

    expect(result).toMatchObject({ class: 'SAFE', backend: setup.backend, reverts: [first.commit] })
    expect(project.git('rev-parse', 'HEAD', 'HEAD^')).toBe(`${result.commit}\n${second.commit}`)
    expect([project.read('shared.ts'), existsSync(project.path('src'))]).toEqual([LINES.replace('six', '6'), false])
    expect([project.atHead(LIST), project.read(LIST)]).toEqual([tick(TASKS, 'T002'), tick(TASKS, 'T002', 'T005')])
    expect(project.status()).toEqual(['M  README.md', ` M ${LIST}`])
    expect((await project.run('history')).mismatches.filter(({ kind }) => kind === 'not-ticked')).toEqual([])
    await expectRefusal(project, () => project.run('revert', { task: 'T001' }), /already reverted/)
    expectSound(project)
  })

  it('brings back deleted, binary and executable files, links and folders', async () => {
    const project = await repository(setup, {
      'gone.bin': Buffer.from([0, 1]),
      'tool.sh': 'x',
      'folder/a': 'x',
      file: 'x',
    })
    chmodSync(project.path('gone.bin'), 0o755)
    symlinkSync('tool.sh', project.path('link'))
    const start = project.save('More')
    for (const path of ['gone.bin', 'link', 'folder', 'file']) rmSync(project.path(path), { recursive: true })
    for (const path of ['link', 'folder', 'file/a']) project.write(path, 'y')
    chmodSync(project.path('tool.sh'), 0o755)
    await project.commit('T001', { paths: ['.'] })
    await project.run('revert', { task: 'T001' })
    expect(project.git('diff', start, 'HEAD')).toBe('')
    expect(project.status()).toEqual([])
    expect(readlinkSync(project.path('link'))).toBe('tool.sh')
  })

  it('takes a COUPLED task only with its dependents, last first', async () => {
    const project = await repository(setup)
    await complete(project, 'T001', { 'src/note.ts': 'a\n' })
    await complete(project, 'T002', { 'src/tag.ts': 'a\n' })
    await complete(project, 'T003', { 'src/note.ts': 'b\n', 'src/store.ts': 'a\n' })
    expect(await project.run('prepareRevert', { task: 'T001' })).toMatchObject({
      class: 'COUPLED',
      dependents: [{ id: 'T003' }],
    })
    await expectRefusal(project, () => project.run('revert', { task: 'T001' }), /COUPLED.*T003/s)
    await expectRefusal(
      project,
      () => project.run('revert', { task: 'T001', force: true }),
      /conflict.*note.ts \(changed since by T003\)/s,
    )
    expect(await project.run('revert', { task: 'T001', withDependents: true })).toMatchObject({
      tasks: ['T003', 'T001'],
    })
    expect(project.git('ls-files', 'src')).toBe('src/tag.ts')
    expect(project.read(LIST)).toBe(tick(TASKS, 'T002'))
    expect(project.status()).toEqual([])
  })

  it('stops at uncommitted work, also where status does not show it', async () => {
    const project = await repository(setup, { 'old.txt': 'x' })
    rmSync(project.path('old.txt'))
    project.write('src/note.ts', 'a\n')
    await project.commit('T001', { paths: ['.'] })
    const expectStop = () => expectRefusal(project, () => project.run('revert', { task: 'T001' }), /uncommitted work/)

    project.write('src/note.ts', 'mine\n')
    await expectStop()
    project.git('update-index', '--assume-unchanged', 'src/note.ts')
    await expectStop()
    project.write('src/note.ts', 'a\n')
    project.write('.git/info/exclude', 'old.txt\n')
    project.write('old.txt', 'mine')
    await expectStop()
  })

  it('tags a finished phase and takes back what was done since', async () => {
    const project = await repository(setup)
    await expectRefusal(project, () => project.run('checkpoint', { phase: '1' }), /not finished/)
    for (const task of ['T001', 'T002', 'T003']) await complete(project, task, { [task]: task })
    const { tag, commit } = await project.run('checkpoint', { phase: 'Setup' })
    expect([tag, commit]).toEqual(['checkpoint/001-notes/phase-1', project.git('rev-parse', tag)])
    for (const task of ['T004', 'T005']) await complete(project, task, { T001: task })
    await expectRefusal(project, () => project.run('checkpoint', { phase: '1' }), /exists already/)
    expect((await project.run('history')).checkpoints).toMatchObject([{ tag, phase: 'Phase 1: Setup', position: 2 }])

    expect(await project.run('revert', { since: '1' })).toMatchObject({ tasks: ['T005', 'T004'] })
    expect(project.git('diff', tag, 'HEAD')).toBe('')
    expect(project.status()).toEqual([])
    expectSound(project)
  })
})

it.each([
  ['db/migrations/001_notes.sql', 'MIGRATION', /down migration/],
  ['config/app.yaml', 'CONFIG', /Restart/],
])('derives the class from %s, and warns', async (file, expected, warning) => {
  const project = await repository()
  await complete(project, 'T001', { [file]: 'x\n' })
  const result = await project.run('revert', { task: 'T001', dryRun: true })
  expect(result).toMatchObject({ commit: null, class: expected, warnings: [expect.stringMatching(warning)] })
  expect(result.diff).toContain(`--- a/${file}\n+++ /dev/null\n@@ -1,1 +0,0 @@\n-x\n`)
  expect(project.git('rev-list', '--count', 'HEAD')).toBe('2')
})

it('puts every file back when a hook refuses', async () => {
  const project = await repository()
  await complete(project, 'T001', { 'src/note.ts': 'a\n', 'README.md': 'changed\n' })
  addHook(project, 'pre-commit', 'echo no; exit 1')
  await expectRefusal(project, () => project.run('revert', { task: 'T001' }), /refused the commit/)
})

it("tells a filtered file's new timestamp from work in it", async () => {
  const project = await repository({}, { '.gitattributes': '*.ts filter=case\n' })
  project.git('config', 'filter.case.clean', 'tr a-z A-Z')
  project.git('config', 'filter.case.smudge', 'tr A-Z a-z')
  await complete(project, 'T001', { 'src/note.ts': 'note\n' })
  project.write('src/note.ts', 'mine\n')
  await expectRefusal(project, () => project.run('revert', { task: 'T001' }), /uncommitted work/)
  project.write('src/note.ts', 'note\n')
  utimesSync(project.path('src/note.ts'), 1, 1)
  await project.run('revert', { task: 'T001' })
  expect([project.git('ls-files', 'src'), project.status()]).toEqual(['', []])
})

it('asks before it reverts a guess, and refuses an outdated preview', async () => {
  const project = await repository()
  project.write(LIST, tick(TASKS, 'T001'))
  project.save('Finish T001')
  const { head } = await project.run('prepareRevert', { task: 'T001' })
  await expectRefusal(project, () => project.run('revert', { task: 'T001' }), /only guessed/)
  project.save('Later')
  await expectRefusal(project, () => project.run('revert', { task: 'T001', head, force: true }), /Another commit/)
  await project.run('revert', { task: 'T001', force: true })
  expect(project.read(LIST)).toBe(TASKS)
})

it('never writes through a link that now stands where a folder was', async () => {
  const project = await repository({}, { 'lib/old.txt': 'x' })
  rmSync(project.path('lib'), { recursive: true })
  await project.commit('T001', { paths: ['lib'] })
  symlinkSync(user.home.root, project.path('lib'))
  project.save('Link')
  await expect(project.run('revert', { task: 'T001' })).rejects.toThrow(/Nothing was changed/)
  expect(existsSync(user.home.path('old.txt'))).toBe(false)
})

it('refuses the commit at the edge of a shallow clone, which would seem to add every file', async () => {
  const origin = await repository()
  await origin.commit('T001')
  user.home.git('clone', '--quiet', '--depth=1', `file://${origin.root}`, 'clone')
  await origin.session.open(user.home.path('clone'))
  await expect(origin.run('revert', { task: 'T001' })).rejects.toThrow(/shallow/)
})
