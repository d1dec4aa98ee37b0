const LONGEST_TITLE = 130
const BRACKETS = ['()', '（）', '[]', '“”', '«»', '「」']
const ID_ASIDE = /\s?[(（](?:[^()（）]{0,12}\b[A-Z]{1,6}-?\d[^()（）]{0,40})[)）]/g
/** With the word that led up to it, as in `kept for [NEEDS CLARIFICATION]`. */
const OPEN_QUESTION =
  /(?: (?:for|to|via|of|with|within|by|after|using))?\s?\[(?:NEEDS CLARIFICATION|需要澄清|待澄清|要確認)[^\]]*\]?/gi
/** What a task list would read as a tag, a status or another task. */
const TASK_SYNTAX = /\[(?:P|US-?\d+|PLAN GAP)\]|\bT\d{3}\b|<!--|-->|~~|\*\*/g

export const capitalized = (text: string) => text.charAt(0).toUpperCase() + text.slice(1)

/** `Main form` becomes `main form`; names such as `DOM`, `MediatR` or `Redis Cache` keep their letters. */
export function midSentence(text: string): string {
  return /^\p{Lu}\p{Ll}+(?:[ ,-]+[^\p{Lu}]|$)/u.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text
}

/** A passage on one line, with nothing in it that a task list would take for its own syntax. */
export function oneLine(text: string): string {
  return text
    .slice(0, 2000)
    .replace(OPEN_QUESTION, '')
    .replace(TASK_SYNTAX, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll(' | ', ', ')
    .trim()
}

function withClosedBrackets(text: string): string {
  const unclosed = BRACKETS.map(([open = '', close = '']) =>
    text.lastIndexOf(open) > text.lastIndexOf(close) ? text.lastIndexOf(open) : text.length,
  )
  const closed = text.slice(0, Math.min(...unclosed))
  return closed.split('`').length % 2 === 0 ? closed.slice(0, closed.lastIndexOf('`')) : closed
}

/** The first sentence, cut at a clause if it is long. A Chinese character counts as two letters. */
export function shortened(text: string, limit = LONGEST_TITLE): string {
  const [sentence = ''] = oneLine(text.trim().split('\n')[0] ?? '')
    .replace(ID_ASIDE, '')
    .split(/(?<!\b(?:e\.g|i\.e|etc|vs))\.(?: |$)|。/)
  const room = /\p{sc=Han}/u.test(sentence) ? limit / 2 : limit
  if (sentence.length <= room) return withClosedBrackets(sentence).replace(/[\s,;:：，；—–-]+$/, '')
  const head = withClosedBrackets(sentence.slice(0, room)) || sentence.slice(1, room)
  if (head.length < room && head.length > room / 3) return head.replace(/[\s,;:，]+$/, '')
  const clause = Math.max(...['; ', ', ', ' — ', ' (', '，', '；', '（'].map((mark) => head.lastIndexOf(mark)))
  if (clause > room / 3) return withClosedBrackets(head.slice(0, clause))
  return `${head.replace(/\s+\S{0,20}$/, '').replace(/[\s,;:]+$/, '')}…`
}

export const quoted = (paths: readonly string[]) => paths.map((path) => `\`${path}\``).join(', ')

/** More than a name: three words, or any Chinese. */
export const isPhrase = (text: string) => /\S+\s+\S+\s+\S|\p{sc=Han}/u.test(text)
