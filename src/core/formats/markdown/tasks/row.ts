import { REF } from './citations'
import { CODE, KNOWN_TAG, unescapeInline, unwrap } from './escape'
import { SIGN, WORD } from './status-words'
import { idAt } from './task-id'
import type { Span } from './types'

export interface Part extends Span {
  text: string
}

/** What follows a task's box or heading marks. Offsets count from the start of `raw`. */
export interface Row {
  raw: string
  id: Part | null
  /** Each spans its brackets and any emphasis; `text` is what the brackets hold. */
  tags: Part[]
  /** Where the title is written. Tags may lie inside. */
  wording: Span
  title: string
  /** Emphasis that opens before the ID and closes inside the wording. */
  closer: string
  /** A status sign, such as `✅ DONE`. */
  sign: Part | null
  /** `SKIP:` before the ID. */
  skip: Part | null
  /** `(FR-001, R02)` at the end. */
  refs: Part | null
  /** `(depends on T001)` at the end. */
  dependsOn: Part | null
  /** The `|` and the files after it. */
  files: Part | null
}

export interface RowOptions {
  hasId: boolean
  filesAfterBar?: boolean
  inTable?: boolean
}

const SPACE = /\s+/y
const TAG = /(\*\*|`|)[[［【]([^\]］】\n]{1,200})[\]］】]\1(?![(/\w.]|\[\])/y
const LEADING_SIGN = new RegExp(`${SIGN}(?=\\s)|(?<=^\\[)${SIGN}(?=\\])`, 'uy')
/** Before an ID: an emoji, the brackets around a sign, or emphasis that opens ahead of a tag. */
const ORNAMENT = new RegExp(
  `\\p{Extended_Pictographic}\\uFE0F?|^\\[(?=${SIGN}\\])|(?<=^\\[${SIGN})\\]|\\*\\*(?=\\[)`,
  'uy',
)
const SKIP = /(?:SKIP(?:PED)?|DEFERRED|SUPERSEDED)\s?[:：]\s*/iy
const OPENERS = /(?:\*\*|__|~~|[`*_[]){0,3}/y
const SEPARATOR = /[:：]|[.)、](?=\s)|(?<=\s)[-–—·](?=\s)|(?<=\d)[-–—]/y
const INNER_TAG = new RegExp(`${CODE}|(?<=^|[\\s(\\]])(${KNOWN_TAG})(?![(/\\w])`, 'gi')
const BAR = new RegExp(`${CODE}|(?<=\\s)\\|`, 'g')
const ENDINGS = [
  ['tags', new RegExp(`(?<=^|[\\s\\]])(\\*\\*|\`|)${KNOWN_TAG}\\1$`, 'i')],
  ['sign', new RegExp(`${SIGN}(?:\\s?(\\*\\*|)${WORD}\\1)?$`, 'iu')],
  ['refs', new RegExp(`\\((?:${REF})(?:,\\s*(?:${REF}))*\\)$`)],
  ['dependsOn', /\((?:depends on|blocked by):?\s(?:[\s,]|and|Task|[A-Z][\w.-]*\d[a-z]?\b)*\)$/i],
] as const
const MAY_HAVE_SIGN = /[\u2300-\u2BFF\uD83D]/
const MAY_HAVE_ENDING = new RegExp(`[\\])］】][\`*]{0,2}$|${MAY_HAVE_SIGN.source}`)
// Endings are short, so looking only this far back keeps a very long line cheap.
const ENDING_REACH = 300
const MOST_ENDINGS = 8

function matchAt(pattern: RegExp, raw: string, start: number): Part | null {
  pattern.lastIndex = start
  const match = pattern.exec(raw)
  return match?.[0] ? { start, end: start + match[0].length, text: match[2] ?? match[0] } : null
}

function tagOf(text: string, start: number): Part {
  return { start, end: start + text.length, text: text.replace(/^[*`]*.|.[*`]*$/g, '') }
}

export function closerOf(openers: string): string {
  return [...openers.replace('[', ']')].reverse().join('')
}

function readId(row: Row, at: number): Part | null {
  const openers = matchAt(OPENERS, row.raw, at)?.text ?? ''
  const start = at + openers.length
  const text = idAt(row.raw, start)
  if (!text) return null
  row.id = { text, start, end: start + text.length }
  row.closer = closerOf(openers) + row.closer
  return row.id
}

/** Reads the ID and the marks around it, and returns where the wording starts. */
function readHead(row: Row, hasId: boolean): number {
  const { raw } = row
  let at = 0
  let separators = 0
  for (;;) {
    at = matchAt(SPACE, raw, at)?.end ?? at
    const id = hasId && !row.id ? readId(row, at) : null
    if (id) at = id.end
    else if (row.id && /[a-z]/i.test(raw[at] ?? '')) return at
    else if (row.closer && raw.startsWith(row.closer, at)) {
      at += row.closer.length
      if (row.closer.endsWith(']')) at = matchAt(/\([^\s)]{0,500}\)/y, raw, at)?.end ?? at
      row.closer = ''
    } else {
      const written = matchAt(TAG, raw, at)
      const isBeforeId = hasId && !row.id
      const ornament = isBeforeId ? matchAt(ORNAMENT, raw, at) : null
      const tag = ornament?.text === '[' ? null : written
      const sign = row.sign ? null : matchAt(LEADING_SIGN, raw, at)
      const skip = isBeforeId ? matchAt(SKIP, raw, at) : null
      const separator = row.id && separators < 2 ? matchAt(SEPARATOR, raw, at) : null
      const part = tag ?? sign ?? skip ?? separator ?? ornament
      if (!part) return at
      if (tag) row.tags.push(tag)
      if (separator) separators++
      if (part === ornament && part.text === '**') row.closer = '**'
      row.sign ??= sign
      row.skip ??= skip
      at = part.end
    }
  }
}

function readEndings(row: Row): void {
  const { raw, wording } = row
  for (let count = 0; count < MOST_ENDINGS; count++) {
    wording.end = wording.start + raw.slice(wording.start, wording.end).trimEnd().length
    const from = Math.max(wording.start, wording.end - ENDING_REACH)
    const end = raw.slice(from, wording.end)
    if (!MAY_HAVE_ENDING.test(end)) return
    const [found] = ENDINGS.flatMap(([name, pattern]) => {
      const match =
        (name === 'tags' || !row[name]) && (name !== 'sign' || MAY_HAVE_SIGN.test(end)) ? pattern.exec(end) : null
      return match && from + match.index > wording.start ? [{ name, text: match[0], start: from + match.index }] : []
    })
    if (!found) return
    const { name, text, start } = found
    if (name === 'tags') row.tags.push(tagOf(text, start))
    else row[name] = { text, start, end: wording.end }
    wording.end = start
  }
}

function readFileList(row: Row): void {
  const { start, end } = row.wording
  const bars = [...row.raw.slice(start, end).matchAll(BAR)]
  const bar = bars.findLast((match) => match[0] === '|')
  if (!bar) return
  row.files = { start: start + bar.index, end, text: row.raw.slice(start + bar.index + 1, end).trim() }
  row.wording.end = row.files.start
  readEndings(row)
}

export function readRow(raw: string, { hasId, filesAfterBar, inTable }: RowOptions): Row {
  const wording = { start: 0, end: raw.length }
  const none = { id: null, sign: null, skip: null, refs: null, dependsOn: null, files: null }
  const row: Row = { raw, tags: [], wording, title: '', closer: '', ...none }
  wording.start = readHead(row, hasId)
  readEndings(row)
  if (filesAfterBar) readFileList(row)
  const words = raw.slice(wording.start, wording.end).replace(INNER_TAG, (match, tag?: string, at = 0) => {
    if (tag) row.tags.push(tagOf(tag, wording.start + at))
    return tag ? '' : match
  })
  row.title = unescapeInline(unwrap(row.closer ? words.replace(row.closer, '') : words), inTable)
  return row
}

export function isParallelTag({ text }: Part): boolean {
  return text === 'P' || text === 'p'
}

/** `US1` from `US1`, `us-1, US2` or `User Story 1 - Sign in`. */
export function storyIn(text: string): string | null {
  const match =
    /\b(US-?\d+(?:\.\d+)?[a-z]?)\b|(?:\bUS|\bHU-?|Story|Hist[oó]ria(?: de usu[aá]rio)?|история|用[户戶]故事|使用者(?:故事|情境)|ストーリー|스토리)\s?(\d+)/i.exec(
      text,
    )
  if (!match) return null
  return match[1]?.replace(/^us/i, 'US') ?? `US${match[2]}`
}

/** The story that a title or a field is about, and not one that it orders itself against, as in "(blocks US1)". */
export function ownStoryIn(text: string): string | null {
  return storyIn(text.replace(/\b(?:blocks?|blocking|after|before|depends on|needs|requires)\s(?:US|User Stor).*/i, ''))
}

export function isStoryTag({ text }: Part): boolean {
  return /^(?:US|HU|(?:User )?Story)[\s-]?\d/i.test(text)
}
