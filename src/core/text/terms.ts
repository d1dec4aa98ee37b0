const STOP_WORDS = new Set(
  `the and for with that this from into are not all any each when then given must should shall may can will system user
  users able allow allows provide provides support supports use using used via per its their has have been only also
  implement create add update ensure verify new existing src test tests spec file files without than such other
  que los las del una uno por para con sin como debe deben sistema cada cuando sus crear implementar
  dos das uma com sem deve devem quando não ser criar для при что это как или все система должен должна должны
  系统 系統 必须 必須 用户 用戶 实现 實作 创建 建立 支持 使用`.split(/\s+/),
)

const WORD = /[\p{sc=Han}]+|[\p{sc=Katakana}ー]{2,}|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hangul}\d]+/gu
const ENDING = /(?<=.{3})(?:ations?|ing|ies|ed|es|[aeosyаеиыяую])$/
const STEM_LENGTH = 6

/** Empty for a word that tells nothing. */
function stemOf(word: string): string {
  if (word.length <= 2 || STOP_WORDS.has(word) || /^(?:\D{1,3}|0)\d+\D?$/.test(word)) return ''
  const start = word.slice(0, 20)
  const plain = /^\w+$/.test(start) ? start : start.normalize('NFD').replace(/[\u0300-\u036f]/g, '')
  return plain.replace(ENDING, '').slice(0, STEM_LENGTH)
}

/**
 * A text's telling words by their stems, which hold across inflections. Chinese is cut into pairs of characters.
 * A caller with many texts passes one `stems`, so that each word is worked out once.
 */
export function termsOf(text: string, stems = new Map<string, string>()): Map<string, string> {
  const terms = new Map<string, string>()
  const words = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').toLowerCase()
  for (const word of words.match(WORD) ?? []) {
    if (/^\p{sc=Han}/u.test(word)) {
      for (let at = 0; at < word.length - 1; at++) {
        const pair = word.slice(at, at + 2)
        if (!STOP_WORDS.has(pair)) terms.set(pair, pair)
      }
    } else {
      const stem = stems.get(word) ?? stemOf(word)
      stems.set(word, stem)
      if (stem && !terms.has(stem)) terms.set(stem, word)
    }
  }
  return terms
}

export interface Match<T> {
  item: T
  /** From 0 to 1. */
  score: number
  /** The words in common, as the query spells them. */
  words: string[]
}

// A word that this many items use tells nothing, and leaving it out keeps a search's time bounded.
const COMMON = 200

/** Finds the items that are worded like a text. The rarer a shared word, the more it counts. */
export class TermIndex<T> {
  readonly #uses = new Map<string, T[]>()
  readonly #norms = new Map<T, number>()
  readonly #size: number

  constructor(items: readonly T[], textOf: (item: T) => string) {
    this.#size = items.length
    const known = new Map<string, string>()
    const entries = items.map((item) => ({ item, stems: [...termsOf(textOf(item), known).keys()] }))
    for (const { item, stems } of entries) {
      for (const stem of stems) if (!this.#uses.get(stem)?.push(item)) this.#uses.set(stem, [item])
    }
    for (const { item, stems } of entries) this.#norms.set(item, this.#normOf(stems))
  }

  /** Every item that shares a word with the text, best first. */
  search(text: string): Match<T>[] {
    const terms = termsOf(text)
    const norm = this.#normOf([...terms.keys()])
    const matches = new Map<T, Match<T>>()
    for (const [stem, word] of terms) {
      const items = this.#uses.get(stem) ?? []
      for (const item of items.length > COMMON ? [] : items) {
        const match = matches.get(item) ?? { item, score: 0, words: [] }
        match.score += this.#weightOf(stem) / (norm * (this.#norms.get(item) ?? 1))
        match.words.push(word)
        matches.set(item, match)
      }
    }
    return [...matches.values()].sort((a, b) => b.score - a.score)
  }

  /** The items that use the rarest of the text's words, or all of them for a text without telling words. */
  withWordsOf(text: string): T[] {
    const lists = [...termsOf(text).keys()].map((stem) => this.#uses.get(stem) ?? [])
    return lists.sort((a, b) => a.length - b.length)[0] ?? [...this.#norms.keys()]
  }

  #weightOf(stem: string): number {
    return Math.log(1 + this.#size / (this.#uses.get(stem)?.length ?? 1))
  }

  #normOf(stems: readonly string[]): number {
    return Math.sqrt(stems.reduce((sum, stem) => sum + this.#weightOf(stem), 0))
  }
}
