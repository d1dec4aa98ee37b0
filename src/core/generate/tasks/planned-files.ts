import { append } from '../../graph/collect'
import type { PlannedFile } from '../../model/plan'
import { baseName, joinPath, parentOf } from '../../text/paths'
import { isFolder, isManifest, kindOf } from './kinds'
import { type Brief, unique } from './work'

/** All that the documents say of one path. */
export interface Target {
  path: string
  /** `unsure` is unmarked in a tree that marks what changes, or exists and has nothing said of it. */
  change: 'create' | 'modify' | 'delete' | 'context' | 'unsure'
  /** The mention that says most comes first. */
  mentions: [PlannedFile, ...PlannedFile[]]
}

const GENERATED = /(?:^|\/)(?:dist|node_modules|target|coverage|out)\/|(?:-lock\.\w+|\.lock)$/

/** A tree may show the folders of a Java package as one: `com.acme.shop/`. */
const PACKAGE = /^(?:com|org|net|io)(?:\.\w+)+\//

/** Maps `user.ts` and `models/user.ts` to `src/models/user.ts`, where only one longer path ends so. */
function fullPaths(mentions: readonly PlannedFile[]): Map<string, string | null> {
  const byName = new Map<string, string[]>()
  for (const path of unique(mentions.map((mention) => mention.path)).filter((path) => !isFolder(path))) {
    append(byName, baseName(path), path)
  }
  const inTrees = new Set(mentions.filter(({ origin }) => origin === 'tree').map(({ path }) => path))
  const full = new Map<string, string | null>()
  for (const paths of byName.values()) {
    for (const path of paths.slice(0, 50).filter((short) => !inTrees.has(short) || PACKAGE.test(short))) {
      const ending = `/${path.replace(PACKAGE, (name) => name.replaceAll('.', '/'))}`
      const longer = paths.filter((other) => other.endsWith(ending))
      const longest = longer.filter((one) => !longer.some((other) => other.endsWith(`/${one}`)))
      if (longest.length > 0) full.set(path, longest.length === 1 ? (longest[0] ?? null) : null)
    }
  }
  return full
}

function rankOf({ change, origin, note, label, file }: PlannedFile, planFile: string): number {
  const isSubject = origin === 'tree' || !/\.\w+`?(?:\W|$)/.test(note)
  return (change === 'context' ? 0 : 8) + (note || label ? 4 : 0) + (file === planFile ? 2 : 0) + (isSubject ? 1 : 0)
}

function changeOf(mentions: readonly PlannedFile[], { plan, exists }: Brief, showsContext: boolean): Target['change'] {
  const [{ path } = { path: '' }] = mentions
  const inTree = mentions.filter(({ origin, file }) => origin === 'tree' && file === plan.file)
  const isMarked = ({ change }: PlannedFile) => change !== 'unmarked' && change !== 'context'
  if (GENERATED.test(path)) return 'context'
  if (inTree.length > 0 && inTree.every(({ change }) => change === 'context')) return 'context'
  // The documents beside a plan are full of examples, so there a bare name is not enough.
  const trusted = mentions.filter(({ file }) => file === plan.file || path.includes('/') || isManifest(path))
  const stated = inTree.find(isMarked) ?? trusted.find(isMarked)
  if (stated?.change === 'delete' || stated?.change === 'modify') return stated.change
  if (!stated && !trusted.some(({ change }) => change === 'unmarked')) return 'context'
  if (/^[^A-Z/]+\.md$/.test(path) && inTree.length === 0) return 'context'
  if (!stated && inTree.length > 0 && showsContext && kindOf(path) !== 'test') return 'unsure'
  if (!exists(path)) return 'create'
  return stated || mentions.some(({ note }) => note) ? 'modify' : 'unsure'
}

/**
 * Whether a file with no mark may be there only for context. It is new where the tree marks just the files that exist,
 * or where those are on disk and it is not.
 */
function leavesContextUnmarked(tree: readonly PlannedFile[], { exists }: Brief): boolean {
  const marked = tree.filter(({ path, isMarked }) => isMarked && !isFolder(path))
  const says = (wanted: PlannedFile['change']) => marked.some(({ change }) => change === wanted)
  if (marked.some(({ path, change }) => change !== 'create' && exists(path))) return false
  return says('create') || ((says('modify') || says('delete')) && !says('context'))
}

/** Every path that the documents name, once, with what is to be done to it. */
export function targetsOf(brief: Brief): Target[] {
  const { plan, inProject, spec } = brief
  const own = inProject(parentOf(spec.file))
  const named = plan.files.filter(({ path }) => own === '.' || !joinPath(path).startsWith(`${own}/`))
  const full = fullPaths(named)
  const byPath = new Map<string, Target['mentions']>()
  for (const mention of named) {
    const path = full.has(mention.path) ? full.get(mention.path) : mention.path
    if (path && !byPath.get(path)?.push({ ...mention, path })) byPath.set(path, [{ ...mention, path }])
  }
  const shown = named.filter(
    ({ origin, file, path }) => origin === 'tree' && file === plan.file && kindOf(path) !== 'test',
  )
  const showsContext = leavesContextUnmarked(shown, brief)
  return [...byPath].map(([path, mentions]) => ({
    path,
    change: changeOf(mentions, brief, showsContext),
    mentions: mentions.sort((a, b) => rankOf(b, plan.file) - rankOf(a, plan.file)),
  }))
}
