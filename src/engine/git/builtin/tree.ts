import { joinPath } from '../../../core/text/paths'
import { type Entry, MODES, sameEntry, type TreeChange } from '../backend'
import { readStored, type Store, writeStored } from './store'

// isomorphic-git's own trees sort by UTF-16 and mangle names that are not UTF-8, and either would corrupt a commit.
// Names here are a tree's bytes, one to a character, which keeps them whole and sorts them as git does.
type Tree = Map<string, Entry>

export const toByteName = (name: string) => Buffer.from(name).toString('latin1')
const fromByteName = (name: string) => Buffer.from(name, 'latin1').toString()

const subtreeOf = (entry: Entry | null | undefined) => (entry?.mode === MODES.tree ? entry.oid : null)
const fileOf = (entry: Entry | null | undefined) => (entry && entry.mode !== MODES.tree ? entry : null)

async function readTree(store: Store, oid: string | null): Promise<Tree> {
  const tree: Tree = new Map()
  const bytes = oid ? (await readStored(store, oid)).bytes : Buffer.alloc(0)
  for (let start = 0, end = bytes.indexOf(0); end > 0; start = end + 21, end = bytes.indexOf(0, start)) {
    const space = bytes.indexOf(0x20, start)
    const mode = bytes.toString('latin1', start, space).replace(/^0/, '')
    tree.set(bytes.toString('latin1', space + 1, end), { mode, oid: bytes.toString('hex', end + 1, end + 21) })
  }
  return tree
}

/** Looks up one path in many trees, reading each distinct tree on the way once. */
export function entryFinder(store: Store, path: string): (root: string) => Promise<Entry | null> {
  const steps = path === '.' ? [] : path.split('/')
  const levels = steps.map((name) => ({ name: toByteName(name), seen: new Map<string, Entry | null>() }))
  return async (root) => {
    let entry: Entry | null = { mode: MODES.tree, oid: root }
    for (const { name, seen } of levels) {
      const oid = subtreeOf(entry)
      if (!oid) return null
      if (!seen.has(oid)) seen.set(oid, (await readTree(store, oid)).get(name) ?? null)
      entry = seen.get(oid) ?? null
    }
    return entry
  }
}

export async function findFiles(store: Store, root: string, paths: readonly string[]): Promise<Map<string, Entry>> {
  const trees = new Map<string, Tree>()
  const files = new Map<string, Entry>()
  for (const path of paths) {
    let entry: Entry | undefined = { mode: MODES.tree, oid: root }
    for (const name of path.split('/')) {
      const oid = subtreeOf(entry)
      if (oid && !trees.has(oid)) trees.set(oid, await readTree(store, oid))
      entry = oid ? trees.get(oid)?.get(toByteName(name)) : undefined
    }
    const file = fileOf(entry)
    if (file) files.set(path, file)
  }
  return files
}

export async function diffTrees(store: Store, from: string | null, to: string | null, at = '.'): Promise<TreeChange[]> {
  const changes: TreeChange[] = []
  async function compare(oldOid: string | null, newOid: string | null, folder: string): Promise<void> {
    if (oldOid === newOid) return
    const [oldTree, newTree] = [await readTree(store, oldOid), await readTree(store, newOid)]
    for (const name of new Set([...oldTree.keys(), ...newTree.keys()])) {
      const path = folder === '.' ? fromByteName(name) : `${folder}/${fromByteName(name)}`
      const [before, after] = [fileOf(oldTree.get(name)), fileOf(newTree.get(name))]
      if (!sameEntry(before, after)) changes.push({ path, before, after })
      await compare(subtreeOf(oldTree.get(name)), subtreeOf(newTree.get(name)), path)
    }
  }
  await compare(from, to, joinPath(at))
  return changes.sort((a, b) => (a.path < b.path ? -1 : 1))
}

function writeTree(store: Store, tree: Tree): Promise<string> {
  const rows = [...tree].map(([name, entry]) => ({ name, entry, order: subtreeOf(entry) ? `${name}/` : name }))
  const parts = rows
    .sort((a, b) => (a.order < b.order ? -1 : 1))
    .flatMap(({ name, entry }) => [Buffer.from(`${entry.mode} ${name}\0`, 'latin1'), Buffer.from(entry.oid, 'hex')])
  return writeStored(store, 'tree', Buffer.concat(parts))
}

type Update = readonly [path: string, entry: Entry | null]

async function updated(store: Store, oid: string | null, updates: readonly Update[]): Promise<Tree> {
  const tree = await readTree(store, oid)
  const below = new Map<string, Update[]>()
  for (const [path, entry] of updates) {
    const [first = '', ...rest] = path.split('/')
    const name = toByteName(first)
    if (rest.length > 0) {
      if (!below.get(name)?.push([rest.join('/'), entry])) below.set(name, [[rest.join('/'), entry]])
    } else if (entry) tree.set(name, entry)
    else if (fileOf(tree.get(name))) tree.delete(name)
  }
  for (const [name, inside] of below) {
    const subtree = await updated(store, subtreeOf(tree.get(name)), inside)
    if (subtree.size > 0) tree.set(name, { mode: MODES.tree, oid: await writeTree(store, subtree) })
    else if (subtreeOf(tree.get(name))) tree.delete(name)
  }
  return tree
}

/** Writes the tree that `root` becomes with these files set or deleted. */
export async function updateTree(store: Store, root: string | null, updates: Iterable<Update>): Promise<string> {
  return writeTree(store, await updated(store, root, [...updates]))
}
