import { execFile } from 'node:child_process'
import { chmodSync, existsSync, readdirSync, renameSync, rmSync, symlinkSync, utimesSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { createBranch, listBranches } from '../../../src/engine/git/branch'
import { commitFiles } from '../../../src/engine/git/commit'
import { requireGit } from '../../../src/engine/git/open'
import {
  addHook,
  contentsOf,
  expectRefusal,
  expectSound,
  isolateGit,
  LIST,
  repository,
  SETUPS,
  TASKS,
  tick,
  withoutGit,
} from './support'

const user = isolateGit()

describe.each(SETUPS)('$setup', (setup) => {
  it.each([
    ['merge', ['merge', 'side']],
    ['rebase', ['rebase', 'side']],
    ['cherry-pick', ['cherry-pick', 'side']],
  ])('refuses during a %s', async (name, command) => {
    const project = await repository(setup)
    project.git('checkout', '-b', 'side')
    project.write('README.md', 'side\n')
    project.save('Side')
    project.git('checkout', 'main')
    project.write('README.md', 'main\n')
    project.save('Main')
    expect(() => project.git(...command)).toThrow()
    await expectRefusal(project, () => project.commit('T001'), `A ${name} is in progress`)
  })

  it.each(['logs/HEAD', 'logs/refs/heads/main', 'refs/heads', 'objects'])(
    'refuses where .git/%s is a link that leads outside',
    async (name) => {
      const project = await repository(setup)
      renameSync(project.path(`.git/${name}`), user.home.path('moved'))
      symlinkSync(user.home.path('moved'), project.path(`.git/${name}`))
      const outside = contentsOf(user.home)
      await expectRefusal(project, () => project.commit('T001'), /outside/)
      expect(contentsOf(user.home)).toEqual(outside)
    },
  )

  it('waits for index.lock', async () => {
    const project = await repository(setup)
    project.write('.git/index.lock', '')
    const committing = project.commit('T001')
    await sleep(400)
    expect(project.read('.git/logs/HEAD').trim().split('\n')).toHaveLength(1)
    rmSync(project.path('.git/index.lock'))
    await committing
    expect(project.atHead(LIST)).toBe(tick(TASKS, 'T001'))
  })

  it('never loses a concurrent git add', async () => {
    const project = await repository(setup)
    const names = Array.from({ length: 40 }, (_, i) => `added/${String(i).padStart(2, '0')}`)
    for (const name of names) project.write(name, name)
    const script = 'for file in added/*; do until git add "$file" 2>/dev/null; do sleep 0.01; done; sleep 0.01; done'
    const adding = promisify(execFile)('sh', ['-c', script], { cwd: project.root })
    for (const task of ['T001', 'T002', 'T003', 'T004', 'T005']) await project.commit(task)
    await adding
    expect(project.status()).toEqual(names.map((name) => `A  ${name}`))
    expectSound(project)
  })
})

it.each([SETUPS[0], SETUPS[2]])('leaves alone a branch that moved meanwhile, $setup', async (setup) => {
  const project = await repository(setup)
  project.write('new.txt', 'x')
  const other = project.git('commit-tree', 'HEAD^{tree}', '-p', 'HEAD', '-m', 'Other')
  const committing = commitFiles(await requireGit(project.workspace), { message: 'Mine\n', paths: [] }, () => {
    project.git('update-ref', 'HEAD', other)
    return { working: ['new.txt'] }
  })
  await expect(committing).rejects.toThrow(/Another commit/)
  expect(project.git('rev-parse', 'HEAD')).toBe(other)
  expect(project.status()).toEqual(['?? new.txt'])
  expectSound(project)
})

it("puts back the tick, the index and HEAD when a hook refuses, and shows the hook's output", async () => {
  const project = await repository()
  addHook(project, 'pre-commit', 'echo "lint: 2 errors"; echo "in note.ts" >&2; exit 1')
  project.write('src/note.ts', 'x')
  project.write('README.md', 'staged')
  project.git('add', 'README.md')
  await expectRefusal(project, () => project.commit('T001'), /lint: 2 errors\nin note.ts/)
})

it("gives up on another process's lock, and leaves it", async () => {
  const project = await repository()
  project.write('.git/refs/heads/main.lock', '')
  await expectRefusal(project, () => project.commit('T001'), /main.lock/)
})

it('neither hides nor invents a change in a file as new as the index', async () => {
  const project = await repository({}, { 'untouched.txt': 'x' })
  project.git('config', 'core.trustctime', 'false')
  const instant = new Date(Date.now() - 60_000)
  const rewrite = (text) => {
    project.write('README.md', text)
    utimesSync(project.path('README.md'), instant, instant)
  }
  rewrite('Notes\n')
  project.git('update-index', '--refresh')
  rewrite('Other\n')
  utimesSync(project.path('.git/index'), instant, instant)
  await project.commit('T001')
  expect(project.git('diff-files', '--name-only')).toBe('README.md')
})

it('runs nothing that the repository names and writes nothing, in any call that reads', async () => {
  const project = await repository({}, { '.gitattributes': '*.ts filter=a=b diff=own\n*.md filter=plain\n' })
  project.write('src/note.ts', 'one\n')
  const { commit } = await project.commit('T001')
  const marker = user.home.path('ran')
  const program = user.home.path('program')
  user.home.write('program', `#!/bin/sh\ntouch ${marker}\n`)
  chmodSync(program, 0o755)
  const settings = 'core.fsmonitor core.pager diff.external diff.own.textconv diff.own.command gpg.program'
  for (const key of `${settings} filter.a=b.clean filter.a=b.smudge filter.plain.process`.split(' '))
    project.git('config', key, program)
  project.git('config', 'filter.plain.required', 'true')
  project.git('config', 'log.showSignature', 'true')
  addHook(project, 'post-index-change', `touch ${marker}`)
  project.write('src/note.ts', 'two\n')
  project.write(LIST, project.read(LIST))
  const before = contentsOf(project, { withObjects: true })

  expect((await project.run('status')).files).toMatchObject([{ file: 'src/note.ts' }])
  expect((await project.run('diff', { file: 'src/note.ts' })).diffs[0].patch).toContain('-one\n+two')
  for (const name of ['history', 'progress', 'show', 'diff']) await project.run(name, { commit })
  await project.run('prepareCommit', { task: 'T002' })
  await project.run('prepareRevert', { task: 'T001' })
  expect(existsSync(marker)).toBe(false)
  expect(contentsOf(project, { withObjects: true })).toEqual(before)

  expect(() => project.git('status')).toThrow()
  expect(existsSync(marker)).toBe(true)
})

it('does not fetch what a partial clone lacks', async () => {
  const origin = await repository()
  const { commit } = await origin.commit('T001')
  origin.git('config', 'uploadpack.allowFilter', 'true')
  user.home.git('clone', '--quiet', '--filter=blob:none', `file://${origin.root}`, 'clone')
  await origin.session.open(user.home.path('clone'))
  const packs = readdirSync(user.home.path('clone/.git/objects/pack'))
  expect((await origin.run('history')).commits).toHaveLength(1)
  await expect(origin.run('diff', { commit })).rejects.toThrow(/failed/)
  expect((await origin.run('progress')).progress).toMatchObject([{ done: 1 }])
  expect(readdirSync(user.home.path('clone/.git/objects/pack'))).toEqual(packs)
})

it('reads and writes nothing through a link that leads outside', async () => {
  const project = await repository()
  user.home.write('private.txt', 'secret\n')
  symlinkSync(user.home.root, project.path('away'))
  symlinkSync(user.home.path('private.txt'), project.path('link.txt'))
  for (const file of ['away/private.txt', 'link.txt', '../private.txt', '.git/config']) {
    const shown = await project.run('diff', { file }).catch((error) => error.message)
    expect(JSON.stringify(shown)).not.toMatch(/secret|\[core\]/)
  }
  addHook(project, 'pre-commit', 'exit 0')
  rmSync(project.path('.git/COMMIT_EDITMSG'))
  symlinkSync(user.home.path('private.txt'), project.path('.git/COMMIT_EDITMSG'))
  await expect(project.commit('T001')).rejects.toThrow(/outside/)
  expect(user.home.read('private.txt')).toBe('secret\n')
  expect(project.git('rev-list', '--count', 'HEAD')).toBe('1')
})

it('gives the status that git gives, with no git installed', async () => {
  const project = await repository(
    {},
    {
      '.gitignore': '*.log\nbuild/\n/top\n',
      'a/.gitignore': '!keep.log\n!build/\nlocal\n/only\nx/y\n',
      'a/tracked': 'x',
      gone: 'x',
      cached: 'x',
    },
  )
  user.home.write('.config/git/ignore', '*.swp\n')
  project.write('.git/info/exclude', 'mine\n')
  const names =
    'x.log X.LOG a/keep.log a/no.log build/x a/build/x top a/top local a/b/local a/only a/b/only a/x/y a/b/x/y f.swp mine 文件'
  for (const name of [...names.split(' '), 'a/tracked', 'staged']) project.write(name, name)
  project.git('add', 'staged')
  project.git('rm', '--cached', 'cached')
  project.git('init', 'nested')
  project.write('nested/file', 'x')
  rmSync(project.path('gone'))
  chmodSync(project.path('README.md'), 0o755)
  const status = await project.run('status')
  expect(status.files).toHaveLength(13)
  expect(await withoutGit(() => project.run('status'))).toEqual(status)
})

it.each([(work) => work(), withoutGit])('creates and lists branches (%#)', async (using) => {
  const project = await repository()
  project.git('update-ref', 'refs/remotes/origin/007-far', 'HEAD')
  project.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/007-far')
  await using(() => createBranch(project.workspace, 'feature/002-tags'))
  expect(project.git('branch', '--show-current')).toBe('feature/002-tags')
  expect(project.git('rev-parse', '--abbrev-ref', '@{-1}')).toBe('main')
  expect(await using(() => listBranches(project.workspace))).toEqual(['feature/002-tags', 'main', '007-far'])
  for (const name of ['main', 'feature', '../x', '-b']) {
    await expectRefusal(project, () => using(() => createBranch(project.workspace, name)), /exists|valid/)
  }
  expectSound(project)
})
