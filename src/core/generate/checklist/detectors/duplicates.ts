import { type Detector, type Finding, words } from '../finding'
import { refsOf, type Statement } from '../subject'
import { areSiblings } from '../text/siblings'
import { likeness, relatedPairs, sharedCount } from '../text/terms'
import { excerpt } from '../text/wording'

const FORBIDS = /\b(?:must|shall|should|may) (?:not|never)\b|\bcannot\b|不得|禁止|不能|不[允应應]/i

/** A success criterion is meant to restate a requirement, so only statements of one sort are compared. */
function areAlike(a: Statement, b: Statement): boolean {
  if ((a.kind === 'criterion') !== (b.kind === 'criterion')) return false
  const shared = sharedCount(a.terms, b.terms)
  const isContained = shared === Math.min(a.terms.size, b.terms.size)
  const needed = shared < 3 ? 1 : isContained ? 0.65 : 0.72
  return shared >= 2 && likeness(a.terms, b.terms) >= needed && !areSiblings(a.text, b.text)
}

/** Three or more requirements that are all alike are a series, such as one for each package. */
function outsideSeries(pairs: [Statement, Statement][]): [Statement, Statement][] {
  const partners = new Map<Statement, number>()
  for (const statement of pairs.flat()) partners.set(statement, (partners.get(statement) ?? 0) + 1)
  return pairs.filter(([a, b]) => a.text === b.text || (partners.get(a) === 1 && partners.get(b) === 1))
}

function findingFor([a, b]: [Statement, Statement]): Finding {
  const [first, second] = [a, b].map(({ text }) => excerpt(text, '', 80))
  const both = words(
    `${a.name} (“${first}”) and ${b.name} (“${second}”)`,
    `${a.name}（“${first}”）与 ${b.name}（“${second}”）`,
  )
  const pair = {
    dimension: 'Consistency' as const,
    refs: refsOf([a, b]),
    about: a.text,
    aspect: `pair:${a.line}:${b.line}`,
  }
  if (FORBIDS.test(a.text) !== FORBIDS.test(b.text)) {
    const question = words(
      `Can ${both.en} both hold, when one forbids what the other asks?`,
      `${both.zh}一个要求、一个禁止，二者能否同时成立？`,
    )
    return { ...pair, question, category: 'conflicts', markers: ['Conflict'], risk: 9 }
  }
  const question = words(
    `Are ${both.en} distinct requirements, and not one stated twice?`,
    `${both.zh}是否确为两条不同的需求，而非重复表述？`,
  )
  return { ...pair, question, category: 'consistency', markers: [], risk: 5 }
}

export const nearDuplicates: Detector = {
  id: 'duplicate',
  readsWording: false,
  find: ({ requirements }) => outsideSeries(relatedPairs(requirements, areAlike)).map(findingFor),
}
