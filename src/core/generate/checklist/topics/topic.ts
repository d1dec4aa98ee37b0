import { type Words, words } from '../finding'
import type { Domain } from '../options'

export interface Suggestion {
  text: Words
  tradeOff: Words
}

/** Something that specs of a certain kind have to settle. */
export interface Topic {
  /** Completes "Does the spec define …". */
  what: Words
  /** A requirement that matches this makes the topic apply. */
  applies: RegExp
  /** Text that matches this speaks of the topic. Each suggestion must match, so that accepting it closes the gap. */
  covered: RegExp
  /** Marks an item of someone else's checklist as a question about the topic. */
  asked: RegExp
  risk: number
  why: Words
  suggestions: Suggestion[]
}

/** A cluster of topics that a review can focus on. */
export interface Area {
  id: string
  domains: Domain[]
  /** Words that show that a passage is about this area. */
  signal: RegExp
  /** Its gaps are filled with non-functional requirements. */
  isQuality: boolean
  /** Its topics apply only to a feature that people see on a screen. */
  needsScreen?: boolean
  topics: Topic[]
}

/** Each pair is what the system must do, and what choosing that costs. */
export function must([text, tradeOff]: [string, string], [zhText, zhTradeOff]: [string, string]): Suggestion {
  return { text: words(`The system MUST ${text}.`, `系统必须${zhText}。`), tradeOff: words(tradeOff, zhTradeOff) }
}
