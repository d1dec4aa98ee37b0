import type { PlannedFile } from '../../model/plan'
import type { Requirement } from '../../model/spec'
import { baseName, parentOf } from '../../text/paths'
import { isBarrel, isFolder, type Kind, kindOfWord, stemOf, wordsOf } from './kinds'
import { isEnglish, type Phrases, say } from './phrases'
import { capitalized, midSentence, opensWithVerb, shortened } from './text'
import type { Work } from './work'

const NAMELESS = /^(?:index|page|\+page|route|layout|mod|main|__init__|SKILL|Model)$/
const NOUNS: Partial<Record<Kind, string>> = {
  migration: 'migration',
  model: 'model',
  middleware: 'middleware',
  route: 'routes',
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
  if (kind === 'config' || kind === 'docs') return wordsOf(name).join(' ')
  const shown = /[A-Z]/.test(name) ? name : wordsOf(name).join(' ')
  if (!isEnglish(phrases) || kind === 'test') return shown
  if (isBarrel(path)) return `the ${shown} exports`
  if (/\.s?css$/.test(path)) return `the ${shown} stylesheet`
  const noun = kindOfWord(wordsOf(name).at(-1)) === kind ? '' : (NOUNS[kind] ?? 'module')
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

function frameOf({ kind, change }: Pick<Work, 'kind' | 'change'>, phrases: Phrases): string {
  if (change !== 'create') return phrases[change]
  if (kind === 'config') return phrases.configure
  if (kind === 'docs') return phrases.document
  return ['migration', 'model', 'view', 'page', 'script'].includes(kind) ? phrases.create : phrases.implement
}

function testTitle(object: string, phrases: Phrases): string {
  const namesTests = /\btest(?:s|es|ing)?\b|fixture|coverage|prueba|тест|测试|測試|テスト/i.test(object)
  return say(namesTests ? phrases.document : phrases.test, object)
}

/** A verb and the words that the documents use of a file. */
export function titleOf(
  { path, note, label = '', origin }: PlannedFile,
  work: Pick<Work, 'kind' | 'change'>,
  phrases: Phrases,
): string {
  const said = shortened(isFolder(path) ? note : withoutPath(note, path)).replace(/^\+\s*/, 'Add ')
  const heading = shortened(origin === 'tree' ? '' : withoutPath(label, path))
  const isNews = said.length > 0 && !/^[\d\W]*$/.test(said.replace(/\p{L}/gu, 'a'))
  const isFull = wordsOf(said).length > 2 || /\p{sc=Han}/u.test(said)
  if (isFull && opensWithVerb(said) && work.kind !== 'test') return capitalized(said)
  if (opensWithVerb(heading)) return capitalized(heading)
  const name = nameOf(path)
  const subject = heading || (/[A-Z]/.test(name) || work.change !== 'create' || !isEnglish(phrases) ? name : '')
  const needsSubject = subject && (heading || !said.toLowerCase().includes(name.toLowerCase()))
  const object = !isNews
    ? heading || describedByName(path, work.kind, phrases)
    : needsSubject && work.kind !== 'test'
      ? subject + phrases.colon + midSentence(said)
      : midSentence(said)
  return work.kind === 'test' && work.change === 'create'
    ? testTitle(object, phrases)
    : say(frameOf(work, phrases), object)
}

const SYSTEM_MUST =
  /^(?:the )?(?:system|app|application|tool|service|extension|package|CLI|API|UI|platform|dashboard) (?:must|shall|should) (?!not|be\b|only|never|have\b|\w+ly\b)(.+)/i
const USERS_MUST = /^(?:the |an? )?([\w -]{3,30}?) (?:must|shall|should) be able to (.+)/i

/** A requirement as something to do: `System MUST export notes` becomes `Export notes`. */
export function actionOf({ title, text }: Pick<Requirement, 'title' | 'text'>, phrases: Phrases): string {
  const words = shortened(title ?? text)
  const [, who, what] = USERS_MUST.exec(words) ?? []
  if (who) return `Allow ${who.toLowerCase()} to ${what}`
  const duty = SYSTEM_MUST.exec(words)?.[1] ?? /^MUST (?!NOT)(.+)/.exec(words)?.[1]
  return duty ? capitalized(duty) : say(phrases.requirement, words)
}
