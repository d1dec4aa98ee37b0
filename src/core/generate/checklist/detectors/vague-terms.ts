import { append } from '../../../graph/collect'
import { type Detector, type Finding, words } from '../finding'
import { refsOf, type Statement } from '../subject'
import { figuresIn } from '../text/figures'
import { inGroupsOf } from '../text/groups'
import { WANTS_A_FIGURE, WANTS_A_TIME, WANTS_CRITERIA } from '../text/vague-words'
import { excerpt, hasFigure, ownWords, sentencesOf } from '../text/wording'

const [TIMES, FIGURES, CRITERIA] = [WANTS_A_TIME, WANTS_A_FIGURE, WANTS_CRITERIA].map((list) => new RegExp(list, 'gi'))
const SPELLED_OUT =
  /^[^.,;()]{0,30}(?:\((?!e\.g)|（|:|：|—| - |, (?:i\.e|meaning|defined as|that is)|defined (?:as|in)|，即)/
const MAX_TERMS = 3
const MAX_USES = 3

interface Use {
  statement: Statement
  terms: string[]
  context: string
}

/** `targets` is where a figure for the sentence may stand. */
function termsIn(sentence: string, targets: string): string[] {
  const text = ownWords(sentence)
  const hasTime = figuresIn(targets).some(({ unit }) => unit === 'time')
  return [!hasTime && TIMES, !hasFigure(targets) && FIGURES, CRITERIA]
    .flatMap((list) => (list ? [...text.matchAll(list)] : []))
    .filter(({ 0: term, index }) => !SPELLED_OUT.test(text.slice(index + term.length)))
    .filter(({ index }) => !/\b(?:how|fail|as)\s$/i.test(text.slice(Math.max(0, index - 6), index)))
    .sort((a, b) => a.index - b.index)
    .map(([term]) => term.replace(/^(?:be|is|are|remain|stay|keep it|and) (?!so |the )/i, ''))
}

function vagueUse(statement: Statement): Use[] {
  const { text, title } = statement
  // A requirement that is a whole section makes many claims, and a figure settles only its own.
  const found = sentencesOf(text)
    .filter((sentence) => sentence !== title)
    .flatMap((sentence) => termsIn(sentence, title ? sentence : text).map((term) => ({ term, sentence })))
  const [first] = found
  const all = [...new Set(found.map(({ term }) => term))]
  const terms = all.filter((term) => !all.some((longer) => longer !== term && longer.includes(term)))
  return first ? [{ statement, terms: terms.slice(0, MAX_TERMS), context: excerpt(first.sentence, first.term) }] : []
}

function findingFor(uses: Use[]): Finding {
  const statements = uses.map(({ statement }) => statement)
  const quoted = (uses[0]?.terms ?? []).map((term) => `“${term}”`)
  const places = words(
    uses.map(({ statement, context }) => `${statement.name} (“${context}”)`).join(' and '),
    uses.map(({ statement, context }) => `${statement.name}（“${context}”）`).join('、'),
  )
  return {
    question: words(
      `${quoted.length > 1 ? 'Are' : 'Is'} ${quoted.join(' and ')} in ${places.en} defined by measurable criteria?`,
      `${places.zh}中的${quoted.join('、')}是否有可衡量的定义？`,
    ),
    category: 'clarity',
    dimension: 'Clarity',
    markers: ['Ambiguity'],
    refs: refsOf(statements),
    risk: statements[0]?.kind === 'scenario' ? 2 : 6,
    about: statements.map(({ text }) => text).join('\n'),
    aspect: uses.length === 1 ? `wording:${statements[0]?.line}` : undefined,
  }
}

/** One definition answers for every use of a term, so its uses share an item. */
function findIn(statements: Statement[]): Finding[] {
  const byTerms = new Map<string, Use[]>()
  for (const use of statements.flatMap(vagueUse)) {
    const key = use.terms.join().toLowerCase().replace(/s$/, '')
    append(byTerms, key, use)
  }
  return [...byTerms.values()].flatMap((uses) => inGroupsOf(MAX_USES, uses).map(findingFor))
}

/** Only a scenario's outcome has to be exact: its setting may well be "a large file". */
function outcomeOf(scenario: Statement): Statement {
  return { ...scenario, text: /(?:\bthen\b|那[么麼]|[则則])(.*)/is.exec(scenario.text)?.[1] ?? '' }
}

export const vagueTerms: Detector = {
  id: 'vague-term',
  readsWording: true,
  find: ({ requirements, scenarios }) => findIn(requirements).concat(findIn(scenarios.map(outcomeOf))),
}
