import type { Backend } from '../backend'
import { commit } from './commit'
import { confineObjects, confineRefs } from './links'
import { changes, log, touching } from './log'
import { blob, entries, isFiltered, store } from './objects'
import { branch, head, refs } from './refs'
import { run, type SystemGit } from './run'
import { index, status } from './status'

/** The back end that runs the system's git. */
export function systemBackend(git: SystemGit): Backend {
  return {
    name: 'git',
    head: () => head(git),
    branch: () => branch(git),
    refs: (folder) => refs(git, folder),
    status: (folder) => status(git, folder),
    index: () => index(git),
    entries: (hash, paths) => entries(git, hash, paths),
    blob: (oid, limit) => blob(git, oid, limit),
    log: (hash) => log(git, hash),
    touching: (hash, commits, path) => touching(git, hash, commits, path),
    changes: (hash) => changes(git, hash),
    isFiltered: (path) => isFiltered(git, path),
    workingForm: (path, oid) => run(git, ['cat-file', '--filters', `--path=${path}`, oid]),
    async store(bytes, path) {
      confineObjects(git)
      return store(git, bytes, path)
    },
    async commit(request, signal) {
      const current = await branch(git)
      confineObjects(git)
      confineRefs(git, current && `refs/heads/${current}`)
      return commit(git, request, signal)
    },
    async createTag(name, hash) {
      confineRefs(git, `refs/tags/${name}`)
      await run(git, ['update-ref', `refs/tags/${name}`, hash, ''])
    },
    async createBranch(name) {
      confineRefs(git, `refs/heads/${name}`)
      await run(git, ['checkout', '--quiet', '-b', name])
    },
  }
}
