import type { FeatureLocation } from '../model/feature'
import type { Task } from '../model/task'
import { isDocument, isPipelineFile, isTestFile } from './file-kinds'
import type { TaskCommit } from './model'
import { revertLine, type Trailer, taskTrailers, withTrailers } from './trailers'

const MAX_SUBJECT = 72
const MAX_SCOPE = 20
/** Enough of a title for any subject, however long the line is. */
const MAX_WORDING = 400

/** The first thing to go where a subject is too long. */
const FOLDERS_OF_FILE = /(?<=^| )(?:[\w.@[\]-]+\/)+(?=[\w-]*\.\w)/g

const OPEN_BRACKET = / \([^)]*$|（[^）]*$/
const LOOSE_END = /( (a|an|and|at|by|for|from|in|not|of|on|or|that|the|to|with))+$/i
const PHRASE_START = / (?:and|for|from|including|so|that|to|using|when|which|with) |[,;:] | [(–—-]|[，；：（]/g
/** The words that lead from a title to its file. */
const BEFORE_FILE = [' in ', ' at ', ' against ', ' en ', ' em ', ' в ', '，位于 ', '，位於 ', '，依据 ', '，依據 ']

const TYPES_BY_WORK = new Map([
  ['setup', 'chore'],
  ['test', 'test'],
  ['documentation', 'docs'],
  ['refactor', 'refactor'],
])

const TYPES_BY_WORDING: [RegExp, string][] = [
  [/^(fix|repair|correct|resolve)\b|^修[复復正]/i, 'fix'],
  [/^(refactor|rename|extract|simplify|clean ?up|code cleanup)\b|^重[构構]/i, 'refactor'],
  [/^(optimi[sz]e|speed up|performance)\b/i, 'perf'],
  [/^(document|(write|update|add) (the )?(docs|documentation|readme))\b/i, 'docs'],
  [/^((write|add|create|run) )?((failing|unit|integration|contract|e2e) )*tests?\b|^(verify|validate that)\b/i, 'test'],
  [/^(set ?up|install|configure|initiali[sz]e|scaffold|upgrade|bump|create (the )?project)\b|^(初始化|配置)/i, 'chore'],
]

const TYPES_BY_FILES: [(path: string) => boolean, string][] = [
  [isTestFile, 'test'],
  [isPipelineFile, 'ci'],
  [isDocument, 'docs'],
]

/** Folders that every project has, which say nothing about the change. */
const PLAIN_FOLDERS =
  /^(src|lib|app|apps|packages|internal|pkg|main|java|tests?|unit|integration|contract|docs?|specs?)$/i

function typeOf(task: Task, wording: string): string {
  return (
    TYPES_BY_WORK.get(task.type?.toLowerCase() ?? '') ??
    TYPES_BY_FILES.find(([isOfKind]) => task.files.length > 0 && task.files.every(isOfKind))?.[1] ??
    TYPES_BY_WORDING.find(([pattern]) => pattern.test(wording))?.[1] ??
    'feat'
  )
}

function cut(text: string, length: number, separator: string): string {
  if (text.length <= length) return text
  const boundary = text.lastIndexOf(separator, length)
  return text.slice(0, boundary > length / 6 ? boundary : length).replace(/[\ud800-\udbff]$/, '')
}

/** The innermost folder that says something, else the feature's name without its number. */
function scopeOf(feature: FeatureLocation, task: Task): string {
  const folders = task.files[0]?.split('/').slice(0, -1) ?? []
  const folder = folders.findLast(
    (name) => /^[a-z][\w.-]*$/i.test(name) && !PLAIN_FOLDERS.test(name) && name.length <= MAX_SCOPE,
  )
  const slug = (folder ?? feature.name.replace(/^\d+/, '')).toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []
  return cut(slug.join('-'), MAX_SCOPE, '-')
}

/** The title as plain text, without the file that the diff will show anyway. */
function wordingOf({ title, files }: Task): string {
  let wording = title
    .slice(0, MAX_WORDING)
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/[`“”«»「」]|\[PLAN GAP\]|\*\*(?![/*])|~~|\(depends on [^()]*\)|[\u2705\u23f3]/gi, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
  for (const file of files) {
    for (const words of BEFORE_FILE) wording = `${wording} `.replace(`${words}${file} `, ' ')
  }
  return wording.replace(/ +/g, ' ').trim()
}

/** As many whole phrases as fit, unless that would say too little. */
function wholePhrases(text: string, room: number): string {
  const end = [...text.matchAll(PHRASE_START)].findLast(({ index }) => index <= room)?.index ?? 0
  return end >= room / 2 ? text.slice(0, end) : cut(text, room, ' ')
}

function subjectLine(prefix: string, text: string): string {
  const room = MAX_SUBJECT - prefix.length
  const wording = text.length > room ? text.slice(0, MAX_WORDING).replace(FOLDERS_OF_FILE, '') : text
  const whole = wording.length > room ? wholePhrases(wording, room) : wording
  // A cut must not leave half a bracket or a word that leads nowhere.
  const tidy = whole === wording ? whole : whole.replace(OPEN_BRACKET, '').replace(LOOSE_END, '')
  return prefix + tidy.replace(/[\s.,:;。，：、—–-]+$/, '')
}

/** The task's own Commit field, or a Conventional Commit derived from it. */
function subjectFor(feature: FeatureLocation, task: Task): string {
  const own = task.commit?.trim().replace(/^`(.*)`$/, '$1')
  if (own) return own
  const wording = wordingOf(task) || `complete ${task.id || 'a task'}`
  const scope = scopeOf(feature, task)
  const lowered = wording.replace(/^\p{Lu}(?=\p{Ll}+(?![\p{L}\d]))/u, (letter) => letter.toLowerCase())
  return subjectLine(`${typeOf(task, wording)}${scope && `(${scope})`}: `, lowered)
}

/** `featurePath` is from the repository's root, so that it is the same whichever folder was opened. */
export function commitMessage(feature: FeatureLocation, featurePath: string, task: Task, text?: string): string {
  const refs = new Set([...task.refs, ...(task.story ? [task.story] : [])])
  return withTrailers(text ?? subjectFor(feature, task), [
    ['Refs', [...refs].join(', ') || feature.name],
    ...taskTrailers(task),
    ['Feature', featurePath],
  ])
}

/** `tasks` and `commits` come in the order in which they are taken back. */
export function revertMessage(featurePath: string, tasks: readonly Task[], commits: readonly TaskCommit[]): string {
  const names = tasks.map((task) => task.id || task.key).join(', ')
  const wording = tasks.length === 1 && commits.length === 1 ? `${names} ${commits[0]?.subject}` : names
  const lines = commits.map(({ hash }) => revertLine(hash))
  const trailers: Trailer[] = [...tasks.flatMap(taskTrailers), ['Feature', featurePath]]
  return withTrailers(`${subjectLine('revert: ', wording)}\n\n${lines.join('\n')}`, trailers)
}
