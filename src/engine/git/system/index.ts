import type { Backend } from '../backend'
import { commit } from './commit'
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
    store: (bytes, path) => store(git, bytes, path),
    commit: (request, signal) => commit(git, request, signal),
    async createTag(name, hash) {
      await run(git, ['update-ref', `refs/tags/${name}`, hash, ''])
    },
    async createBranch(name) {
      await run(git, ['checkout', '--quiet', '-b', name])
    },
  }
}
