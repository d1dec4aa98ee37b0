import { execFileSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { openProject } from '../../support/project'
import {
  addHook,
  expectRefusal,
  expectSound,
  isolateGit,
  LIST,
  repository,
  TASKS,
  tick,
  withoutGit,
  withVerbs,
} from './support'

const user = isolateGit()
const crlf = (text) => text.replaceAll('\n', '\r\n')
const ROT13 = 'tr A-Za-z N-ZA-Mn-za-m'

/** Each case: the reason that is given, how to bring it about, and what shows that git did its part. */
const CASES = {
  'a hook': [
    /commit-msg hook/,
    (p) => addHook(p, 'commit-msg', 'echo "Seen: yes" >> "$1"'),
    (p) => expect(p.git('log', '-1')).toContain('Seen: yes'),
  ],
  'core.hooksPath': [
    /hooksPath/,
    (p) => {
      user.home.write(
        'hooks/pre-commit',
        '#!/bin/sh\n[ -e src/note.ts ] || exit 0\necho formatted > src/note.ts\ngit add src/note.ts\n',
      )
      chmodSync(user.home.path('hooks/pre-commit'), 0o755)
      p.git('config', '--global', 'core.hooksPath', user.home.path('hooks'))
    },
    (p) => expect(p.atHead('src/note.ts')).toBe('formatted\n'),
  ],
  signing: [
    /signing/,
    (p) => {
      user.home.write(
        'gpg',
        '#!/bin/sh\ncat >/dev/null\nprintf "\\n[GNUPG:] SIG_CREATED \\n" >&2\necho "-----BEGIN PGP SIGNATURE-----"\n',
      )
      chmodSync(user.home.path('gpg'), 0o755)
      p.git('config', 'gpg.program', user.home.path('gpg'))
      p.git('config', 'commit.gpgsign', 'true')
    },
    (p) => expect(p.git('cat-file', 'commit', 'HEAD')).toContain('gpgsig'),
  ],
  'a filter, also on the task list': [
    /filter/,
    (p) => {
      p.git('config', 'filter.rot.clean', ROT13)
      p.git('config', 'filter.rot.smudge', ROT13)
      p.write('.git/info/attributes', '*.ts filter=rot\ntasks.md filter=rot\n')
      p.git('add', '--renormalize', LIST)
      p.git('commit', '--message', 'Filter')
    },
    (p) =>
      expect([p.atHead('src/note.ts'), p.atHead(LIST)]).toEqual([
        'abgr\n',
        execFileSync('sh', ['-c', ROT13], { input: tick(TASKS, 'T001') }).toString(),
      ]),
  ],
  LFS: [/LFS/, (p) => p.write('.git/info/attributes', '*.png filter=lfs diff=lfs merge=lfs -text\n')],
  'global autocrlf': [
    /autocrlf/,
    (p) => {
      p.git('config', '--global', 'core.autocrlf', 'true')
      p.write(LIST, crlf(TASKS))
      p.write('src/note.ts', 'a\r\nb\r\n')
    },
    (p) =>
      expect([p.atHead('src/note.ts'), p.atHead(LIST), p.read(LIST)]).toEqual([
        'a\nb\n',
        tick(TASKS, 'T001'),
        crlf(tick(TASKS, 'T001')),
      ]),
  ],
  'eol attributes in a subfolder': [
    /eol/,
    (p) => {
      p.write('.git/info/exclude', '.gitattributes\n')
      p.write('src/.gitattributes', '* text=auto\n')
      p.write('src/note.ts', 'a\r\nb\r\n')
    },
    (p) => expect(p.atHead('src/note.ts')).toBe('a\nb\n'),
  ],
  'a submodule': [
    /submodules/,
    (p) => {
      p.git('clone', '--quiet', '.', 'inner')
      p.git('add', 'inner')
      p.git('commit', '--message', 'Inner')
    },
  ],
  'a split index': [/split/, (p) => p.git('update-index', '--split-index')],
  'a sparse index': [/sparse|extension/, (p) => p.git('sparse-checkout', 'set', '--sparse-index', 'specs', 'src')],
  'index version 4': [/version 4/, (p) => p.git('update-index', '--index-version', '4')],
  'a conditional include': [
    /conditional include/,
    (p) => {
      user.home.write('work', '[user]\nname = At Work\n')
      p.git('config', `includeIf.gitdir:${p.root}/.path`, user.home.path('work'))
    },
    (p) => expect(p.git('log', '-1', '--format=%an')).toBe('At Work'),
  ],
  'an unknown extension': [/extension/, (p) => p.git('config', 'extensions.preciousObjects', 'true')],
  'an unknown setting': [/core.sharedrepository/, (p) => p.git('config', 'core.sharedRepository', 'group')],
}

async function expectHandOver(project, reason) {
  await expectRefusal(project, () => withoutGit(() => project.commit('T001')), reason)
  const result = await project.commit('T001')
  expect(result).toMatchObject({ backend: 'git', reason: expect.stringMatching(reason) })
  expect(project.committed()).toEqual([`M\t${LIST}`, 'A\tsrc/note.ts'])
  expect(project.status()).toEqual(['M  README.md'])
  expect((await project.run('commits')).commits).toMatchObject([{ hash: result.commit, tasks: ['T001'] }])
  expectSound(project)
}

function startWork(project) {
  project.write('README.md', 'staged\n')
  project.git('add', 'README.md')
}

describe('git takes over, and without it the commit is refused with the reason, for', () => {
  it.each(Object.entries(CASES))('%s', async (_, [reason, arrange, verify]) => {
    const project = await repository({}, { 'far/away.txt': 'x' })
    project.write('src/note.ts', 'note\n')
    arrange(project)
    startWork(project)
    await expectHandOver(project, reason)
    verify?.(project)

    await project.run('revert', { task: 'T001' })
    expect(project.git('diff', '--stat', 'HEAD~2', 'HEAD')).toBe('')
    expect(project.status()).toEqual(['M  README.md'])
  })

  it('a linked worktree', async () => {
    const main = await repository()
    const linked = withVerbs(await openProject())
    main.git('worktree', 'add', '-b', 'side', linked.root)
    linked.write('src/note.ts', 'note\n')
    startWork(linked)
    await expectHandOver(linked, /linked worktree/)
    expect(main.git('rev-list', '--count', 'main..side')).toBe('1')
    expect(main.status()).toEqual([])
  })

  it('SHA-256', async () => {
    const project = withVerbs(await openProject({ [LIST]: TASKS, 'README.md': 'x' }))
    project.git('init', '--object-format=sha256')
    project.initGit().write('src/note.ts', 'note\n')
    startWork(project)
    await expectHandOver(project, /SHA-256/)
  })
})

it('keeps isomorphic-git where settings and attributes have no bearing on a commit', async () => {
  const project = await repository({}, { '.gitattributes': '# * text\n*.png binary\n*.x -text linguist-generated\n' })
  user.home.write(
    '.gitconfig',
    '[core]\neditor = vi\nautocrlf = false\n[filter "lfs"]\nclean = lfs\n[alias]\nst = status\n',
  )
  addHook(project, 'pre-push', 'exit 1')
  expect(await project.commit('T001')).toMatchObject({ backend: 'isomorphic-git', reason: null })
})
