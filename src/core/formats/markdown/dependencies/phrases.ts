import type { Span } from '../tasks/types'
import type { Reference } from './references'
import type { Token, TokenKind } from './tokens'

/** One of a list. Its span takes in the remark that may follow it. */
export interface Entry extends Span {
  reference: Reference
  /** What joins it to the one before. A tight joiner, `/` or `、`, never stands between two clauses. */
  joiner?: 'loose' | 'tight'
}

export interface Mention extends Span {
  kind: 'mention'
  entries: Entry[]
  /** It stands in brackets after a description: "the tests (T004-T009)". */
  isDescribed?: boolean
}

export interface Aside extends Span {
  kind: 'aside'
  phrases: Phrase[]
}

export type Phrase = Mention | Aside | (Span & { kind: TokenKind; text: string })

const MAX_DEPTH = 4

export function mentionOf(entries: Entry[]): Mention {
  return { kind: 'mention', entries, start: entries[0]?.start ?? 0, end: entries.at(-1)?.end ?? 0 }
}

/** The phrases of one pair of brackets, or of the whole text. */
class Level {
  readonly phrases: Phrase[] = []
  /** The list that a further reference would join, and the signs that have followed it. */
  #list: Mention | null = null
  #joiners: Phrase[] = []

  constructor(readonly start: number) {}

  add(phrase: Phrase): void {
    if (this.#list && (phrase.kind === 'comma' || phrase.kind === 'and') && !/^(?:but|then|但)/.test(phrase.text)) {
      this.#joiners.push(phrase)
      return
    }
    this.#closeList()
    const last = this.phrases.at(-1)
    // Scripts without spaces come a character at a time.
    if (last?.kind === 'word' && phrase.kind === 'word' && last.end === phrase.start) last.end = phrase.end
    else this.phrases.push(phrase)
  }

  addMention(mention: Mention): void {
    const [joiner] = this.#joiners
    const [first] = mention.entries
    if (this.#list && first && (joiner?.kind === 'comma' || joiner?.kind === 'and')) {
      first.joiner = '/、'.includes(joiner.text) ? 'tight' : 'loose'
      for (const entry of mention.entries) this.#list.entries.push(entry)
      this.#list.end = mention.end
      this.#joiners = []
    } else {
      this.add(mention)
      this.#list = mention
    }
  }

  addAside(aside: Aside): void {
    const [only, ...more] = aside.phrases
    const names = only?.kind === 'mention' && more.length === 0 ? only : null
    const list = this.#joiners.length === 0 ? this.#list : null
    const entry = list?.entries.at(-1)
    const isCaveat = only?.kind === 'hedge' && (more.length === 0 || /^(?:exc|кроме)/i.test(only.text))
    // "T004 (optional)" and "T004-T006 (except T005)" hedge as they would without the brackets.
    if (isCaveat && list) this.add(only)
    else if (list && entry) {
      // "Setup (Phase 1)": the number is surer than the name.
      const [exact, ...others] = names?.entries ?? []
      if (exact && others.length === 0 && entry.reference.kind === 'role') entry.reference = exact.reference
      entry.end = list.end = aside.end
      this.phrases.push(aside)
    } else if (names) {
      this.addMention({
        ...names,
        start: aside.start,
        end: aside.end,
        isDescribed: this.#joiners.length === 0 && this.phrases.at(-1)?.kind === 'word',
      })
    } else {
      this.#closeList()
      this.phrases.push(aside)
    }
  }

  finish(): Phrase[] {
    this.#closeList()
    return withVerbsInFront(this.phrases)
  }

  #closeList(): void {
    for (const joiner of this.#joiners) this.phrases.push(joiner)
    this.#joiners = []
    this.#list = null
  }
}

/** Turns "在 B 之后" into "after B", so that one grammar reads both. */
function withVerbsInFront(phrases: readonly Phrase[]): Phrase[] {
  const result: Phrase[] = []
  for (const phrase of phrases) {
    if (phrase.kind !== 'trailingAfter' && phrase.kind !== 'trailingBefore') {
      result.push(phrase)
      continue
    }
    const at = result.length - (result.at(-1)?.kind === 'aside' ? 2 : 1)
    const object = result[at]
    const kind = phrase.kind === 'trailingAfter' ? 'after' : 'before'
    if (object?.kind === 'mention') result.splice(object.isDescribed ? at - 1 : at, 0, { ...phrase, kind })
    else result.push({ ...phrase, kind: 'word' })
  }
  return result
}

/** Gathers references into lists, and what stands in brackets into asides. */
export function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const outer: Level[] = []
  let level = new Level(0)
  function close(end: number): void {
    const aside: Aside = { kind: 'aside', phrases: level.finish(), start: level.start, end }
    level = outer.pop() ?? level
    level.addAside(aside)
  }
  for (const token of tokens) {
    if (token.kind === 'reference') {
      level.addMention(mentionOf([{ reference: token.reference, start: token.start, end: token.end }]))
    } else if (token.kind === 'open' && outer.length < MAX_DEPTH) {
      outer.push(level)
      level = new Level(token.start)
    } else if (token.kind === 'close' && outer.length > 0) close(token.end)
    // In brackets, "A ∥ B" can only be a list.
    else if (outer.length > 0 && token.kind === 'stop' && '|‖∥'.includes(token.text))
      level.add({ ...token, kind: 'and' })
    else level.add(token)
  }
  while (outer.length > 0) close(tokens.at(-1)?.end ?? 0)
  return level.finish()
}
