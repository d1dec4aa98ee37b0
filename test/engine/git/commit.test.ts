import { chmodSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { openProject } from '../../support/project'
import {
  addHook,
  contentsOf,
  expectRefusal,
  expectSound,
  FEATURE,
  isolateGit,
  LIST,
  repository,
  SETUPS,
  TASKS,
  tick,
  withVerbs,
} from './support'

const user = isolateGit()

describe.each(SETUPS)('a commit $setup', (setup) => {
  it("holds the task's files and its tick, with trailers and a reflog", async () => {
    const project = await repository(setup)
    project.write('src/note.ts', 'note\n')
    project.write('src/tag.ts', 'tag\n')
    const result = await project.commit('T001', { force: false })

    expect(result).toMatchObject({ commit: project.git('rev-parse', 'HEAD'), backend: setup.backend })
    expect(project.committed()).toEqual([`M\t${LIST}`, 'A\tsrc/note.ts'])
    expect(project.git('log', '-1', '--format=%an <%ae>|%s|%(trailers:only)')).toBe(
      `Test <test@example.invalid>|feat(notes): create the note model|Refs: FR-001\nTask: T001\nFeature: ${FEATURE}`,
    )
    expect(project.read(LIST)).toBe(tick(TASKS, 'T001'))
    expect(project.git('diff-files', '--name-only')).toBe('')
    expect(project.status()).toEqual(['?? src/tag.ts'])
    for (const ref of ['HEAD', 'main'])
      expect(project.git('reflog', '-1', '--format=%gs', ref)).toMatch(/^commit: feat/)
    expectSound(project)
  })

  it('leaves other ticks uncommitted and what was staged staged, also in the task file', async () => {
    const project = await repository(setup)
    project.write('README.md', 'staged\n')
    project.write('intended.txt', 'later\n')
    project.write(LIST, tick(TASKS, 'T002'))
    project.git('add', 'README.md', LIST)
    project.git('add', '--intent-to-add', 'intended.txt')
    project.write('README.md', 'not staged\n')
    project.write(LIST, tick(TASKS, 'T002', 'T004'))
    await project.commit('T001', { paths: [LIST] })

    expect(project.atHead(LIST)).toBe(tick(TASKS, 'T001'))
    expect(`${project.git('show', `:${LIST}`)}\n`).toBe(tick(TASKS, 'T001', 'T002'))
    expect(project.read(LIST)).toBe(tick(TASKS, 'T001', 'T002', 'T004'))
    expect(project.git('show', ':README.md')).toBe('staged')
    expect(project.status()).toEqual(['MM README.md', ' A intended.txt', `MM ${LIST}`])
    expectSound(project)
  })

  it('makes the tree that git makes of every kind of change', async () => {
    const project = await repository(setup, {
      'old/gone.txt': 'x',
      'tool.sh': 'x',
      becomesFolder: 'x',
      'becomesFile/a': 'x',
    })
    rmSync(project.path('old'), { recursive: true })
    rmSync(project.path('becomesFolder'))
    rmSync(project.path('becomesFile'), { recursive: true })
    chmodSync(project.path('tool.sh'), 0o755)
    symlinkSync('../outside', project.path('link'))
    const names = [
      'becomesFolder/a',
      'becomesFile',
      'a.b',
      'a/b',
      'a-b',
      '🎯',
      'ｚ',
      '-n [x]*.txt',
      'with "quote"\n.txt',
    ]
    for (const name of names) project.write(name, name)
    project.write('image.png', Buffer.from([0x89, 0, 0xff, 13, 10]))
    project.write('README.md', '')
    await project.commit('T001', { paths: ['.'] })

    expect(project.status()).toEqual([])
    project.git('read-tree', '--empty')
    project.git('add', '--all')
    expect(project.git('rev-parse', 'HEAD^{tree}')).toBe(project.git('write-tree'))
    expectSound(project)
  })

  it('keeps staged modes where the disk has none', async () => {
    const project = await repository(setup, { 'src/note.ts': 'x' })
    project.git('config', 'core.filemode', 'false')
    project.git('update-index', '--chmod=+x', 'src/note.ts')
    project.write('src/note.ts', 'y')
    project.write('src/new.ts', 'y')
    chmodSync(project.path('src/new.ts'), 0o755)
    await project.commit('T001', { paths: ['src'] })
    expect(project.git('ls-tree', 'HEAD:src')).toMatch(/^100644 .*new.ts\n100755 .*note.ts$/)
  })

  it('works on packed objects and refs, and on a detached HEAD with a warning', async () => {
    const project = await repository(setup)
    project.git('gc', '--quiet')
    const { commit } = await project.commit('T001')
    project.git('checkout', '--detach')
    const { warnings } = await project.commit('T002')
    expect(warnings.join()).toMatch(/detached/)
    expect(project.git('rev-parse', 'main', 'HEAD^')).toBe(`${commit}\n${commit}`)
    expectSound(project)
  })

  it('starts an unborn branch, without the other ticks', async () => {
    const project = withVerbs(await openProject({ [LIST]: tick(TASKS, 'T002'), 'src/note.ts': 'x', other: 'x' }), setup)
    project.git('init', '--initial-branch=main')
    if (setup.hasHook) addHook(project, 'pre-commit', 'exit 0')
    user.home.write('.gitconfig', '[User]\n  name = "Global \\"G\\" User" ; note\n[include]\npath = more\n')
    user.home.write('more', '[user] email = global@example.invalid')
    expect(await project.commit('T001')).toMatchObject({ backend: setup.backend })
    expect(project.git('log', '--format=%an %ae')).toBe('Global "G" User global@example.invalid')
    expect(project.atHead(LIST)).toBe(tick(TASKS, 'T001'))
    expect(project.status()).toEqual([` M ${LIST}`, '?? other'])
    expectSound(project)
  })

  it("works in a project below the repository's root", async () => {
    const project = await repository(setup, { [`apps/web/${LIST}`]: TASKS })
    project.write('apps/web/src/note.ts', 'x')
    project.write('src/note.ts', 'x')
    await project.session.open(project.path('apps/web'))
    expect(await project.commit('T001')).toMatchObject({ files: [LIST, 'src/note.ts'] })
    expect(project.committed()).toEqual([`M\tapps/web/${LIST}`, 'A\tapps/web/src/note.ts'])
    expect((await project.run('commits')).commits).toHaveLength(1)
    await project.session.open(project.root)
    expect((await project.run('commits')).commits).toHaveLength(0)
    expect((await project.run('commits', { feature: `apps/web/${FEATURE}` })).commits).toHaveLength(1)
  })

  it('asks for an identity, never invents one, and can remember it', async () => {
    const project = await repository(setup)
    project.git('config', '--remove-section', 'user')
    await expectRefusal(project, () => project.commit('T001'), /no name and email/)
    await project.commit('T001', { identity: { name: 'A "B" #c', email: 'a@example.invalid', remember: true } })
    await project.commit('T002')
    expect(project.git('log', '-2', '--format=%an|%ce')).toBe('A "B" #c|a@example.invalid\nA "B" #c|a@example.invalid')
  })

  it('refuses when there is nothing to commit', async () => {
    const project = await repository(setup)
    await project.commit('T001')
    await expectRefusal(project, () => project.commit('T001'), /nothing to commit/)
  })
})

describe('the tick alone', () => {
  it.each([
    ['CRLF and a byte-order mark', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Latin-1', (text) => Buffer.from(text.replace('Notes', 'Notes détaillées à créer'), 'latin1')],
  ])('keeps %s', async (_, encoded) => {
    const project = await repository({}, { [LIST]: encoded(TASKS) })
    project.write(LIST, encoded(tick(TASKS, 'T002')))
    await project.commit('T001')
    project.git('checkout', '--', LIST)
    expect(project.bytes(LIST)).toEqual(encoded(tick(TASKS, 'T001')))
  })

  it('leaves nothing behind of a tick that was made by hand', async () => {
    const project = await repository()
    project.write(LIST, TASKS.replace('[ ] T001', '[X] T001'))
    await project.commit('T001')
    expect(project.status()).toEqual([])
  })

  it("takes the task's own boxes along, but not those of a task nested in it", async () => {
    const rows = '- [ ] T001 One\n  - [ ] Reviewed\n- [ ] T002 Two\n  - [ ] T003 Nested\n'
    const project = await repository({}, { [LIST]: rows })
    project.write(LIST, tick(rows, 'Reviewed', 'T003'))
    await project.commit('T001')
    await project.commit('T002')
    expect(project.atHead(LIST)).toBe(tick(rows, 'T001', 'Reviewed', 'T002'))
  })

  it('brings a task that HEAD lacks, and no other new one', async () => {
    const project = await repository()
    const withRows = (rows) => TASKS.replace('- [ ] T002', `${rows}- [ ] T002`)
    project.write(LIST, withRows('- [ ] T006 Other\n- [ ] T007 New\n  - a detail\n'))
    await project.commit('T007')
    expect(project.atHead(LIST)).toBe(withRows('- [x] T007 New\n  - a detail\n'))
  })

  it('takes the working list, without other ticks, for a task in a new phase', async () => {
    const project = await repository()
    const longer = `${TASKS}\n## Phase 3: More\n\n- [ ] T006 New\n`
    project.write(LIST, tick(longer, 'T002'))
    await project.commit('T006')
    expect(project.atHead(LIST)).toBe(tick(longer, 'T006'))
  })

  it('finds the task after an uncommitted renumbering', async () => {
    const project = await repository()
    project.write(LIST, TASKS.replace('T004', 'T00x').replace('T005', 'T004').replace('T00x', 'T005'))
    await project.commit('T004')
    expect(project.atHead(LIST)).toBe(tick(TASKS, 'T005'))
  })

  it('stays out of the commit where plans are ignored', async () => {
    const project = await repository({}, { '.gitignore': 'specs/\n' })
    project.write('src/note.ts', 'x')
    expect((await project.commit('T001')).warnings.join()).toMatch(/ignored/)
    expect(project.committed()).toEqual(['A\tsrc/note.ts'])
    expect(project.read(LIST)).toBe(tick(TASKS, 'T001'))
  })
})

describe('before committing', () => {
  it('asks about unfinished dependencies and an open gate', async () => {
    const project = await repository({}, { [`${FEATURE}/checklists/ux.md`]: '- [x] CHK001 A?\n- [ ] CHK002 B?\n' })
    const error = await expectRefusal(
      project,
      () => project.commit('T003', { force: false }),
      /Waits for T001.*1 of 2 passed/s,
    )
    expect(error.code).toBe('confirm')
  })

  it('writes nothing on a dry run', async () => {
    const project = await repository()
    project.write('src/note.ts', 'note\n')
    const before = contentsOf(project, { withObjects: true })
    const { diff, commit } = await project.commit('T001', { dryRun: true })
    expect(commit).toBeNull()
    expect(contentsOf(project, { withObjects: true })).toEqual(before)
    user.home.write('patch', diff)
    project.git('apply', '--cached', user.home.path('patch'))
    expect(project.status()).toEqual([`MM ${LIST}`, 'A  src/note.ts'])
  })

  it('refuses paths that are missing, ignored, outside or beyond a link', async () => {
    const project = await repository({}, { '.gitignore': '.env\n', '.env': 'secret' })
    user.home.write('private.txt', 'secret')
    symlinkSync(user.home.root, project.path('away'))
    for (const path of ['nothing.ts', '.env', '../x', '.git/config', 'away/private.txt']) {
      await expectRefusal(project, () => project.commit('T001', { paths: [path] }), /no such file|ignores/)
    }
  })

  it('says that a folder has no repository, and makes one on request', async () => {
    const project = await repository()
    renameSync(project.path('.git'), user.home.path('moved'))
    await expectRefusal(project, () => project.commit('T001'), /not in a git repository/)
    expect(await project.run('history')).toMatchObject({ repository: false, commits: [] })
    await project.run('init')
    await project.commit('T001', { identity: { name: 'A', email: 'a@example.invalid' } })
    expect(project.committed()).toEqual([`A\t${LIST}`])
    expect(project.git('config', 'core.filemode')).toBe('true')
    expectSound(project)
  })
})
