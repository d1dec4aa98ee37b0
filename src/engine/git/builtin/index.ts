import type { Backend } from '../backend'
import { currentBranch } from '../locate'
import { commit } from './commit'
import { changes, log, readCommit, touching } from './log'
import { createBranch, createRef, head, refs } from './refs'
import { indexEntries, status } from './status'
import { readStored, type Store, writeStored } from './store'
import { findFiles } from './tree'

/** The back end that needs no git. It converts nothing, so the preflight keeps it from repositories that do. */
export function builtinBackend(store: Store): Backend {
  return {
    name: 'isomorphic-git',
    head: async () => head(store),
    branch: async () => currentBranch(store),
    refs: (folder) => refs(store, folder),
    status: (folder) => status(store, folder),
    async index() {
      const all = indexEntries(store)
      const conflicts = new Set(all.filter((entry) => entry.isConflicted).map((entry) => entry.path))
      return { entries: new Map(all.map(({ path, mode, oid }) => [path, { mode, oid }])), conflicts: [...conflicts] }
    },
    entries: async (hash, paths) => findFiles(store, (await readCommit(store, hash)).tree, paths),
    async blob(oid, limit) {
      const { bytes } = await readStored(store, oid)
      return bytes.length > limit ? null : bytes
    },
    log: (hash) => log(store, hash),
    touching: (_head, commits, path) => touching(store, commits, path),
    changes: (hash) => changes(store, hash),
    isFiltered: async () => false,
    workingForm: async (_path, oid) => (await readStored(store, oid)).bytes,
    store: (bytes) => writeStored(store, 'blob', bytes),
    commit: async (request, signal) => ({ commit: await commit(store, request, signal), output: '' }),
    createTag: (name, hash) => createRef(store, `refs/tags/${name}`, hash),
    createBranch: (name, who) => createBranch(store, name, who),
  }
}
