import { append } from '../../graph/collect'
import { termsOf } from '../../text/terms'
import type { Work } from './work'

export interface Scored {
  work: Work
  score: number
}

const SAID = 0.75
const WHOLE_NAME = 0.45
const CONTEXT = 0.4
/** A passage with more terms than this shares some with anything, so each counts for less. */
const FOCUSED_CONTEXT = 30
/** A term that this many pieces of work share tells nothing, and leaving it out bounds a search's time. */
const COMMON = 200

/** How much each term says about a piece of work: its name most, a long passage about it least. */
export function weightsOf({ name, said, context }: Work): Map<string, number> {
  const around = [...termsOf(context.join('\n')).keys()]
  const diluted = CONTEXT * Math.min(1, Math.sqrt(FOCUSED_CONTEXT / around.length))
  return new Map([
    ...around.map((term) => [term, diluted] as const),
    ...[...termsOf(said.join('\n')).keys()].map((term) => [term, SAID] as const),
    ...[...termsOf(name).keys()].map((term) => [term, 1] as const),
  ])
}

/**
 * Scores work against a passage. A score of 1 is worth one word of the work's name that nothing else uses, so
 * thresholds mean the same in small plans and large ones.
 */
export class Matcher {
  readonly #holders = new Map<string, Scored[]>()
  readonly #uses = new Map<string, number>()
  readonly #names = new Map<Work, string[]>()
  readonly #size: number

  /** `passages` are all the texts that will be asked about: a word that many of them use counts for little. */
  constructor(works: readonly Work[], passages: readonly string[]) {
    this.#size = works.length + passages.length + 2
    const count = (term: string, amount: number) => this.#uses.set(term, (this.#uses.get(term) ?? 0) + amount)
    for (const work of works) {
      const name = [...termsOf(work.name).keys()]
      if (name.length > 1) this.#names.set(work, name)
      for (const [term, score] of weightsOf(work)) {
        append(this.#holders, term, { work, score })
        count(term, score < SAID ? 0.5 : 1)
      }
    }
    for (const passage of passages) for (const term of termsOf(passage).keys()) count(term, 1)
  }

  /** 1 for a term that only one passage and one piece of work share, down to 0 for one that all use. */
  rarity(term: string): number {
    return Math.log(this.#size / Math.max(1, (this.#uses.get(term) ?? 0) - 1)) / Math.log(this.#size)
  }

  /** Best first. */
  search(text: string): Scored[] {
    const scores = new Map<Work, number>()
    const terms = termsOf(text)
    for (const term of terms.keys()) {
      const holders = this.#holders.get(term) ?? []
      // Pairs of Chinese characters overlap, so one word makes several.
      const worth = this.rarity(term) ** 2 * (/\p{sc=Han}/u.test(term) ? 0.6 : 1)
      for (const { work, score } of holders.length > COMMON ? [] : holders) {
        scores.set(work, (scores.get(work) ?? 0) + score * worth)
      }
    }
    // Words that are common one by one still single out the work whose whole name they make.
    const isSpelledOut = (work: Work) => this.#names.get(work)?.every((term) => terms.has(term))
    return [...scores]
      .map(([work, score]) => ({ work, score: score + (isSpelledOut(work) ? WHOLE_NAME : 0) }))
      .sort((a, b) => b.score - a.score)
  }
}
