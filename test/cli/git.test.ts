import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { expect, it, vi } from 'vitest'
import { addHook, contentsOf, FEATURE, isolateGit, LIST, repository, TASKS, tick } from '../engine/git/support'
import { CLI } from '../support/folder'

const user = isolateGit()

it('commits, lists, tags and reverts', async () => {
  const project = await repository()
  project.write('src/note.ts', 'x\n')
  project.write('extra.txt', 'x\n')
  const first = project.cli('commit', 'T001', '--json')
  expect(first.json).toMatchObject({ version: 1, commit: project.git('rev-parse', 'HEAD'), backend: 'isomorphic-git' })
  const second = project.cli(
    'commit',
    'T002',
    'extra.txt',
    '-m',
    'One',
    '-m',
    'Two',
    '--author',
    'A <a@example.invalid>',
  )
  expect(second.stdout).toContain('Committed by isomorphic-git.')
  expect(project.git('log', '-1', '--format=%an %B')).toBe(
    `A One\n\nTwo\n\nRefs: 001-notes\nTask: T002\nFeature: ${FEATURE}`,
  )
  project.cli('commit', 'T003')
  expect(project.cli('checkpoint', '1', '--json').json.tag).toBe(project.git('tag'))
  expect(project.cli('history', 'T001', '--patch', '--json').json.commits).toMatchObject([
    { hash: first.json.commit, tasks: ['T001'], guess: false, diff: expect.stringContaining('+++ b/src/note.ts') },
  ])

  expect(project.cli('revert', 'T001')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('--with-dependents'),
  })
  expect(project.cli('revert', 'T001', '--with-dependents').stdout).toContain('Class: COUPLED')
  expect(project.atHead(LIST)).toBe(tick(TASKS, 'T002'))
})

it('exits 1 where it would have to ask, and 3 for wrong arguments', async () => {
  const project = await repository()
  expect(project.cli('commit', 'T003')).toMatchObject({ status: 1, stderr: expect.stringContaining('--force') })
  expect(project.cli('commit', 'T001', '-m', ' ').status).toBe(3)
  expect(project.cli('revert').status).toBe(3)
  expect(project.git('log', '--format=%s')).toBe('Start')
})

it('leaves no tick and no lock when it is stopped during a hook', async () => {
  const project = await repository()
  const started = user.home.path('started')
  addHook(project, 'pre-commit', `touch ${started}; while [ -e ${started} ]; do sleep 0.1; done`)
  const before = contentsOf(project)
  const child = spawn(process.execPath, [CLI, '-C', project.root, 'commit', 'T001'])
  await vi.waitUntil(() => existsSync(started), { timeout: 60_000 })
  child.kill('SIGTERM')
  expect(await once(child, 'exit')).toEqual([1, null])
  expect(contentsOf(project)).toEqual(before)
})
