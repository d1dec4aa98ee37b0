import { foldersAbove } from '../../commits/task-files'
import { joinPath, parentOf } from '../../text/paths'
import { isBarrel, isFolder, isImage, kindOf, kindOfNoted, stemOf } from './kinds'
import type { Target } from './planned-files'
import { nameOf, titleOf } from './wording'
import { type Brief, MOST_FILES, newWork, unique, type Work } from './work'

/** Files that are one thing go together: a header with its body, a page with its styles, a set of icons. */
function groupOf({ path, change, mentions }: Target): string {
  if (isImage(path)) return `images ${parentOf(path)}`
  if (isBarrel(path) && !mentions[0].note && !path.endsWith('.ts')) return `exports ${path.split('/')[0]}`
  const isPaired = /\.(?:fsi?|[ch](?:pp)?|cc|html|s?css|[jt]sx?|vue)$/.test(path) && kindOf(path) !== 'test'
  return isPaired ? `${change} ${parentOf(path)}/${stemOf(path)}` : path
}

function workOn(targets: readonly [Target, ...Target[]], brief: Brief): Work {
  const main = targets.find(({ path }) => !/\.(?:html|s?css|h|hpp)$/.test(path)) ?? targets[0]
  const mentions = targets.flatMap((target) => target.mentions)
  const [best] = main.mentions
  // One sentence may name them all, and the task lists them anyway.
  const note = targets
    .filter((target) => target !== main)
    .reduce((words, { path }) => words.replace(` and \`${path}\``, '').replace(`\`${path}\` and `, ''), best.note)
  const change = main.change === 'create' || main.change === 'delete' ? main.change : 'modify'
  const kind = kindOfNoted(main.path, best.note)
  return newWork({
    key: `file:${targets[0].path}`,
    title: titleOf({ ...best, note }, { kind, change }, brief),
    kind,
    change,
    files: targets.map(({ path }) => path),
    source: best,
    name: nameOf(main.path),
    said: unique(
      mentions.filter(({ change }) => change !== 'context').flatMap(({ note, label }) => [note, label ?? '']),
    ),
    cited: mentions.flatMap(({ detail, change, origin }) =>
      detail && change !== 'context' && origin !== 'tree' ? detail : [],
    ),
    context: unique([
      ...mentions.map(({ detail, note }) => detail ?? note),
      parentOf(main.path).split('/').at(-1) ?? '',
    ]),
  })
}

/** An empty folder with a note is work where the plan marks it, or where the plan names folders alone. */
function isWork({ path, mentions }: Target, filled: ReadonlySet<string>, namesFiles: boolean): boolean {
  const [{ note, origin, change }] = mentions
  return (
    !isFolder(path) || (origin === 'tree' && note !== '' && !filled.has(path) && (change !== 'unmarked' || !namesFiles))
  )
}

/** One piece of work for each of these files. */
export function fileWork(targets: readonly Target[], brief: Brief): Work[] {
  const filled = new Set(targets.flatMap(({ path }) => foldersAbove(joinPath(path))).map((folder) => `${folder}/`))
  const namesFiles = targets.some(({ path }) => !isFolder(path) && !path.includes('*'))
  const open = new Map<string, [Target, ...Target[]]>()
  const groups: [Target, ...Target[]][] = []
  for (const target of targets.filter((target) => isWork(target, filled, namesFiles))) {
    const group = open.get(groupOf(target))
    if (group && group.length < MOST_FILES) group.push(target)
    else {
      const started: [Target, ...Target[]] = [target]
      groups.push(started)
      open.set(groupOf(target), started)
    }
  }
  return groups.map((group) => workOn(group, brief))
}
