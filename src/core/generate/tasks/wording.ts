import type { PlannedFile } from '../../model/plan'
import { baseName, parentOf } from '../../text/paths'
import { isApiClient, isBarrel, isFolder, isImage, type Kind, kindOfWord, stemOf, wordsOf } from './kinds'
import { isEnglish, type Phrases, say } from './phrases'
import { capitalized, midSentence, shortened } from './text'
import { imperative, opensWithVerb } from './verbs'
import type { Brief, Work } from './work'

const NAMELESS = /^(?:index|page|\+page|route|layout|mod|main|client|__init__|SKILL|Model)$/
const STEP_NUMBER = /^(?:task|step) [\d.]+[:：] ?/i
/** Such a note says when there is work, and not what it is. */
const CONDITION = /^(?:only )?(?:if|when|unless) |^optional$/i
const NAMES_TESTS = /\btest(?:s|es|ing)?\b|fixture|golden|coverage|prueba|тест|测试|測試|テスト/i
const NAMES_SETTINGS = /config|manifest|settings|images|配置|設定/i
const CHINESE_NAME = /^(?!.*(?:模型|[实實][体體]|定[义義]|[类類]型|[结結][构構]))\p{sc=Han}{2,5}$/u
const NOUNS: Partial<Record<Kind, string>> = {
  migration: 'migration',
  model: 'model',
  middleware: 'middleware',
  route: 'routes',
  job: 'job',
  view: 'component',
  page: 'page',
  entry: 'entry point',
  script: 'script',
}

/** What a file is called in a sentence. `users/page.tsx` goes by its folder. */
export function nameOf(path: string): string {
  const stem = stemOf(path).replace(/^[\d_-]+(?=\p{L})/u, '')
  const folder = parentOf(path)
    .split('/')
    .findLast((name) => /^\p{L}/u.test(name) && name !== 'src')
  if (!NAMELESS.test(stem) || !folder) return stem
  return isBarrel(path) || stem === 'SKILL' ? folder : `${folder} ${stem}`
}

function describedByName(path: string, kind: Kind, phrases: Phrases): string {
  const name = nameOf(path)
  if (isImage(path)) return `the ${baseName(parentOf(path)).replace(/^\.$/, name)} images`
  if (kind === 'config' || kind === 'docs') return /[A-Z]/.test(name) ? name : wordsOf(name).join(' ')
  const shown = /[A-Z]/.test(name) ? name : wordsOf(name).join(' ')
  if (!isEnglish(phrases) || kind === 'test') return shown
  if (isBarrel(path)) return `the ${shown} exports`
  if (/\.s?css$/.test(path)) return `the ${shown} stylesheet`
  if (isApiClient(path)) return `the ${shown} API client`
  const noun = kindOfWord(wordsOf(name).at(-1)) === kind || /module$/i.test(name) ? '' : (NOUNS[kind] ?? 'module')
  return `the ${shown} ${noun}`.trim()
}

/** The note of a sentence that names the file, with the file's name in place of its path or left out. */
function withoutPath(note: string, path: string): string {
  const name = baseName(path).replace(/[^\w-]/g, '\\$&')
  const written = `\\(?\`?[\\w./@$[\\]-]{0,200}${name}\`?\\)?`
  return note
    .replace(new RegExp(`(?: (?:defined|stored|located))? (?:in|to|into|at|under|en|em|в) (?:the )?${written}`), '')
    .replace(new RegExp(written), () => nameOf(path))
}

function frameOf({ kind, change }: Pick<Work, 'kind' | 'change'>, object: string, phrases: Phrases): string {
  if (change !== 'create') return phrases[change]
  if (kind === 'test') return NAMES_TESTS.test(object) ? phrases.document : phrases.test
  if (kind === 'config') return NAMES_SETTINGS.test(object) ? phrases.create : phrases.configure
  if (kind === 'docs') return phrases.document
  return ['migration', 'model', 'view', 'page', 'script'].includes(kind) ? phrases.create : phrases.implement
}

/** A verb and the words that the documents use of a file. */
export function titleOf(
  { path, note, label = '', origin }: PlannedFile,
  work: Pick<Work, 'kind' | 'change'>,
  { phrases, plan }: Brief,
): string {
  const said = shortened(isFolder(path) ? note : withoutPath(note, path))
    .replace(STEP_NUMBER, '')
    .replace(/^(creat|configur|updat)ed\b(?= (?!with|in|by|from|on|at)\w)/i, '$1e')
    .replace(/^(?:\+|add:)\s*/i, 'Add ')
    .replace(/(?<=\w) impl(?:ementation)?$/, '')
  if (CONDITION.test(said)) {
    const object = describedByName(path, work.kind, phrases)
    return `${say(frameOf(work, object, phrases), object)} (${midSentence(said)})`
  }
  const action = imperative(said)
  if (action) return capitalized(action)
  const heading = shortened(origin === 'tree' ? '' : withoutPath(label, path))
  const isFull = wordsOf(said).length > 2 || /\p{sc=Han}/u.test(said)
  if ((isFull || (work.change === 'modify' && !heading)) && opensWithVerb(said)) return capitalized(said)
  if (opensWithVerb(heading)) return capitalized(heading)
  const name = nameOf(path)
  if (
    work.kind === 'model' &&
    work.change === 'create' &&
    (said.toLowerCase() === wordsOf(name).join(' ') || CHINESE_NAME.test(said))
  ) {
    return say(phrases.entity, capitalized(said))
  }
  // A class is known by its name, and a change needs to say to what.
  const needsName =
    work.kind !== 'test' && (/[a-z][A-Z]/.test(name) || work.change !== 'create' || !isFull || /^\w+, \w/.test(said))
  const subject =
    heading || (needsName && !said.toLowerCase().includes(name.toLowerCase().replace(/s$/, '')) ? name : '')
  const [opening] = wordsOf(said)
  const opensWithName =
    (work.kind === 'model' && opening === wordsOf(name)[0]) ||
    plan.stack.some(({ value }) => value.split(',').some((technology) => wordsOf(technology)[0] === opening))
  const object =
    /\p{L}{2}/u.test(said) && !opensWithVerb(said)
      ? (subject && subject + phrases.colon) + (opensWithName ? said : midSentence(said))
      : heading || describedByName(path, work.kind, phrases)
  return say(frameOf(work, object, phrases), object)
}
