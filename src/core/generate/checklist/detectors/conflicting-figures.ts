import { type Detector, words } from '../finding'
import { refsOf, type Statement } from '../subject'
import { type Figure, figuresIn } from '../text/figures'
import { areSiblings } from '../text/siblings'
import { relatedPairs, sharedCount, termsOf } from '../text/terms'
import { excerpt, sentencesOf } from '../text/wording'

interface Claim {
  statement: Statement
  figure: Figure
  clause: string
  terms: Set<string>
  /** Every value of this unit that the statement gives. */
  values: number[]
}

/** Where two clauses pick differently from one of these lists, their figures are about different things. */
const CONTRASTS = [
  /\b(?:(at least|minimum|min)|(at most|maximum|max|up to)|(defaults?))\b|(至少|最少)|(最多|最大)|(默认|預設)/i,
  /\b(?:(mobile|phones?)|(desktops?)|(tablets?))\b/i,
  /\b(?:(p50|median|average)|(p90)|(p95|95th)|(p99|99th))\b/i,
  /\b(?:(reads?)|(writes?))\b/i,
  /\b(?:(expires?|valid)|(completes?|responds?|loads?))\b/i,
  /\b(?:(first try)|(retry))\b/i,
  /\b(?:(uploads?)|(downloads?))\b/i,
  /\b(?:(access tokens?)|(refresh tokens?))\b/i,
  /\b(?:(free|guests?|anonymous)|(premium|paid|pro)|(admin\w*))\b/i,
  /\b(?:(first|initial|cold)|(subsequent|cached|warm|incremental))\b/i,
  /\b(?:(images?|photos?|avatars?)|(videos?)|(audio)|(documents?))\b/i,
  /\b(?:(usernames?)|(passwords?)|(titles?)|(descriptions?|bios?))\b/i,
]

/** Two minutes and two weeks are about different things: how long it takes, and how long it lasts. */
const FURTHEST_APART = 2000

function contrasts(a: string, b: string): boolean {
  return CONTRASTS.some((list) => {
    const [first, second] = [a, b].map((clause) => list.exec(clause)?.findLastIndex(Boolean))
    return first && second && first !== second
  })
}

function claimsOf(statement: Statement): Claim[] {
  const clauses = sentencesOf(statement.text).flatMap((sentence) => {
    const units = figuresIn(sentence).map(({ unit }) => unit)
    return new Set(units).size < units.length ? sentence.split(/, |，|、| and /) : [sentence]
  })
  const found = clauses.flatMap((clause) => figuresIn(clause).map((figure) => ({ clause, figure })))
  return found.map(({ clause, figure }) => {
    const isMeasure = ['time', 'bytes', 'percent', 'money'].includes(figure.unit)
    const values = found.filter((other) => other.figure.unit === figure.unit).map((other) => other.figure.value)
    return { statement, figure, clause, values, terms: termsOf(isMeasure ? clause.replace(figure.text, ' ') : clause) }
  })
}

function disagree(a: Claim, b: Claim): boolean {
  if (a.figure.unit !== b.figure.unit || a.statement === b.statement) return false
  if (a.values.includes(b.figure.value) || b.values.includes(a.figure.value)) return false
  const [smaller = 0, larger = 0] = [a.figure.value, b.figure.value].sort((x, y) => x - y)
  if (a.figure.unit === 'time' && larger > smaller * FURTHEST_APART) return false
  // A clause opens with what it is about.
  const opensLike = (one: Claim, other: Claim) => other.terms.has([...one.terms][0] ?? '')
  if (!(opensLike(a, b) || opensLike(b, a)) || areSiblings(a.clause, b.clause)) return false
  const shared = sharedCount(a.terms, b.terms)
  const [fewer = 0, more = 0] = [a.terms.size, b.terms.size].sort((x, y) => x - y)
  return shared >= 2 && shared >= fewer * 0.6 && shared >= more * 0.3 && !contrasts(a.clause, b.clause)
}

export const conflictingFigures: Detector = {
  id: 'conflict',
  readsWording: false,
  find({ requirements, planStatements }) {
    const claims = requirements.concat(planStatements).flatMap(claimsOf)
    return relatedPairs(claims, (a, b) => a.statement.kind !== 'plan' && disagree(a, b)).map(([a, b]) => {
      const [first, second] = [a, b].map(({ clause, figure }) => excerpt(clause, figure.text, 80))
      return {
        question: words(
          `Do ${a.statement.name} (“${first}”) and ${b.statement.name} (“${second}”) agree, given ${a.figure.text} in one and ${b.figure.text} in the other?`,
          `${a.statement.name}（“${first}”）与 ${b.statement.name}（“${second}”）分别给出 ${a.figure.text} 和 ${b.figure.text}，二者是否一致？`,
        ),
        category: 'conflicts',
        dimension: 'Consistency',
        markers: ['Conflict'],
        refs: refsOf([a.statement, b.statement]),
        risk: 9,
        about: `${a.clause}\n${b.clause}`,
        aspect: `pair:${a.statement.line}:${b.statement.line}`,
      }
    })
  },
}
