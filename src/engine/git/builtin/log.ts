import type { LoggedCommit } from '../../../core/commits/model'
import { sameEntry, type TreeChange } from '../backend'
import { shallowCommits } from '../repository-state'
import { readStored, type Store, type StoredCommit } from './store'
import { diffTrees, entryFinder } from './tree'

export async function readCommit(store: Store, hash: string): Promise<StoredCommit> {
  const cached = store.cache.commits.get(hash)
  if (cached) return cached
  const text = (await readStored(store, hash)).bytes.toString()
  const split = text.includes('\n\n') ? text.indexOf('\n\n') : text.length
  const headers = text.slice(0, split)
  const commit = {
    hash,
    tree: /^tree (\w+)/.exec(headers)?.[1] ?? '',
    parents: [...headers.matchAll(/^parent (\w+)/gm)].map(([, parent = '']) => parent),
    author: /^author ([^<\n]*)/m.exec(headers)?.[1]?.trim() ?? '',
    time: Number(/^committer [^>\n]*> (\d+)/m.exec(headers)?.[1] ?? 0),
    message: text.slice(split + 2),
  }
  store.cache.commits.set(hash, commit)
  return commit
}

/** Newest first, but never a parent before its child, whatever the clocks said. */
export async function log(store: Store, head: string): Promise<LoggedCommit[]> {
  const shallow = shallowCommits(store)
  const commits = new Map<string, LoggedCommit>()
  const children = new Map([[head, 0]])
  for (const hash of children.keys()) {
    const { tree, ...commit } = await readCommit(store, hash)
    if (shallow.has(hash)) commit.parents = []
    commits.set(hash, commit)
    for (const parent of commit.parents) children.set(parent, (children.get(parent) ?? 0) + 1)
  }
  const ordered: LoggedCommit[] = []
  const ready: LoggedCommit[] = []
  for (let commit = commits.get(head); commit; commit = ready.sort((a, b) => a.time - b.time).pop()) {
    ordered.push(commit)
    for (const hash of commit.parents) {
      children.set(hash, (children.get(hash) ?? 0) - 1)
      const parent = commits.get(hash)
      if (parent && children.get(hash) === 0) ready.push(parent)
    }
  }
  return ordered
}

export async function touching(store: Store, commits: readonly LoggedCommit[], path: string): Promise<Set<string>> {
  const find = entryFinder(store, path)
  const entryAt = async (hash?: string) => (hash ? find((await readCommit(store, hash)).tree) : null)
  const found = new Set<string>()
  for (const { hash, parents } of commits) {
    if (!sameEntry(await entryAt(hash), await entryAt(parents[0]))) found.add(hash)
  }
  return found
}

export async function changes(store: Store, hash: string): Promise<TreeChange[]> {
  const { tree, parents } = await readCommit(store, hash)
  const parent = shallowCommits(store).has(hash) ? undefined : parents[0]
  return diffTrees(store, parent ? (await readCommit(store, parent)).tree : null, tree)
}
