import { chmodSync, lstatSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, vi } from 'vitest'
import { openProject, tempFolder } from '../../support/project'

export const FEATURE = 'specs/001-notes'
export const LIST = `${FEATURE}/tasks.md`
export const TASKS = `# Tasks: Notes

## Phase 1: Setup

- [ ] T001 [P] Create the note model in src/note.ts (FR-001)
- [ ] T002 [P] Create the tag model in src/tag.ts
- [ ] T003 Add the store in src/store.ts (depends on T001)

## Phase 2: Search

- [ ] T004 [P] Add search in src/search.ts
- [ ] T005 [P] Add ranking in src/rank.ts
`
export const tick = (text, ...ids) => ids.reduce((ticked, id) => ticked.replace(`[ ] ${id}`, `[x] ${id}`), text)

/** Gives each test an empty home, so that this machine's git settings play no part. Returns that home. */
export function isolateGit() {
  const user = { home: null }
  beforeEach(() => {
    user.home = tempFolder()
    for (const name of Object.keys(process.env).filter((key) => /^(GIT_|EMAIL$|XDG_CONFIG_HOME$)/.test(key))) {
      vi.stubEnv(name, undefined)
    }
    vi.stubEnv('HOME', user.home.root)
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1')
  })
  afterEach(() => vi.unstubAllEnvs())
  return user
}

export async function withoutGit(work) {
  const { PATH } = process.env
  process.env.PATH = ''
  try {
    return await work()
  } finally {
    process.env.PATH = PATH
  }
}

export function addHook(project, name, script) {
  project.write(`.git/hooks/${name}`, `#!/bin/sh\n${script}\n`)
  chmodSync(project.path(`.git/hooks/${name}`), 0o755)
}

/** The three ways in which a commit comes about. */
export const SETUPS = [
  { setup: 'in an ordinary repository', backend: 'isomorphic-git' },
  { setup: 'with no git installed', backend: 'isomorphic-git', hasNoGit: true },
  { setup: 'through git', backend: 'git', hasHook: true },
]

export function withVerbs(project, { hasNoGit = false, feature = FEATURE } = {}) {
  const run = (name, input = {}) => {
    const call = () => project.call(`git.${name}`, { feature, ...input })
    return hasNoGit ? withoutGit(call) : call()
  }
  return Object.assign(project, {
    run,
    commit: (task, input = {}) => run('commit', { task, force: true, ...input }),
    status: () => project.git('-c', 'core.quotepath=off', 'status', '--porcelain', '-uall').split('\n').filter(Boolean),
    committed: () =>
      project.git('-c', 'core.quotepath=off', 'show', '--format=', '--name-status', '--no-renames').split('\n'),
    atHead: (path) => `${project.git('show', `HEAD:${path}`)}\n`,
    save(message) {
      project.git('add', '--all')
      project.git('commit', '--allow-empty', '--message', message)
      return project.git('rev-parse', 'HEAD')
    },
  })
}

export async function repository(setup = {}, files = {}) {
  const project = await openProject({ [LIST]: TASKS, 'README.md': 'Notes\n', ...files })
  project.initGit()
  if (setup.hasHook) addHook(project, 'pre-commit', 'exit 0')
  return withVerbs(project, setup)
}

export function expectSound(project) {
  expect(project.git('fsck', '--strict', '--no-dangling', '--no-progress')).toBe('')
  const names = readdirSync(project.git('rev-parse', '--absolute-git-dir'), { recursive: true })
  expect(names.filter((name) => /\.lock$|specboard-/.test(name))).toEqual([])
}

/** Every file's content. Objects are left out, since one that nothing refers to changes nothing. */
export function contentsOf(project, { withObjects = false } = {}) {
  const isKept = (name) =>
    (withObjects || !/^\.git\/(objects|COMMIT_EDITMSG)/.test(name)) && lstatSync(join(project.root, name)).isFile()
  const names = readdirSync(project.root, { recursive: true }).filter(isKept)
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(project.root, name), 'latin1')]))
}

export async function expectRefusal(project, work, expected) {
  const before = contentsOf(project)
  const error = await work().then(
    () => expect.unreachable('It was not refused'),
    (thrown) => thrown,
  )
  expect([error.message, error.details?.items, error.details?.output].join('\n')).toMatch(expected)
  expect(contentsOf(project)).toEqual(before)
  return error
}
