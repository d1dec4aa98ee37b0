import { likeness, termsOf } from './terms'

const BEFORE_A_VERB = /^(?:must|shall|should|will|can|may|be|to)$/
const NAME = /\b\w{1,40}[/_][\w/]{1,80}|(?<=\w )[A-Z]\d?\b|\bI[A-Z][a-z]+/g

const wordsIn = (text: string) => text.toLowerCase().match(/\p{L}+/gu) ?? []
const firstLine = (text: string) => text.split('\n', 1)[0] ?? ''

function differInOneNoun(a: string, b: string): boolean {
  const [first, second] = [wordsIn(a), wordsIn(b)]
  if (first.length !== second.length || first.length < 4) return false
  const differing = first.flatMap((word, index) => (word === second[index] ? [] : [index]))
  const [at = 0] = differing
  // Another verb is how a restatement usually differs.
  if (differing.length !== 1 || BEFORE_A_VERB.test(first[at - 1] ?? '')) return false
  return likeness(termsOf(a), termsOf(b)) < 1
}

/** The same thing said of two things: "the list page loads…" and "the detail page loads…", or Vault A and Vault B. */
export function areSiblings(a: string, b: string): boolean {
  const [first, second] = [firstLine(a), firstLine(b)]
  const [names, otherNames] = [first, second].map((line) => line.match(NAME)?.join())
  return Boolean(names && otherNames && names !== otherNames) || differInOneNoun(first, second)
}
