import { type Detector, type Finding, words } from '../finding'
import type { Statement } from '../subject'
import { figuresIn } from '../text/figures'
import { WANTS_A_FIGURE, WANTS_A_TIME, WANTS_CRITERIA } from '../text/vague-words'
import { excerpt, hasFigure, ownWords, sentencesOf } from '../text/wording'

const [TIMES, FIGURES, CRITERIA] = [WANTS_A_TIME, WANTS_A_FIGURE, WANTS_CRITERIA].map((list) => new RegExp(list, 'gi'))
const SPELLED_OUT =
  /^[^.,;()]{0,30}(?:\((?!e\.g)|（|:|：|—| - |, (?:i\.e|meaning|defined as|that is)|defined (?:as|in)|，即)/
const MAX_TERMS = 3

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

function findIn({ text, title, name, ref, line, kind }: Statement): Finding[] {
  const sentences = sentencesOf(text).filter((sentence) => sentence !== title)
  // A requirement that is a whole section makes many claims, and a figure settles only its own.
  const found = sentences.flatMap((sentence) =>
    termsIn(sentence, title ? sentence : text).map((term) => ({ term, sentence })),
  )
  const [first] = found
  if (!first) return []
  const terms = [...new Set(found.map(({ term }) => term))]
  const quoted = terms
    .filter((term) => !terms.some((longer) => longer !== term && longer.includes(term)))
    .slice(0, MAX_TERMS)
    .map((term) => `“${term}”`)
  const context = excerpt(first.sentence, first.term)
  return [
    {
      question: words(
        `${quoted.length > 1 ? 'Are' : 'Is'} ${quoted.join(' and ')} in ${name} (“${context}”) defined by measurable criteria?`,
        `${name}（“${context}”）中的${quoted.join('、')}是否有可衡量的定义？`,
      ),
      category: 'clarity',
      dimension: 'Clarity',
      markers: ['Ambiguity'],
      refs: [ref],
      risk: kind === 'scenario' ? 2 : 6,
      about: text,
      aspect: `wording:${line}`,
    },
  ]
}

/** Only a scenario's outcome has to be exact: its setting may well be "a large file". */
function outcomeOf(scenario: Statement): Statement {
  return { ...scenario, text: /(?:\bthen\b|那[么麼]|[则則])(.*)/is.exec(scenario.text)?.[1] ?? '' }
}

export const vagueTerms: Detector = {
  id: 'vague-term',
  readsWording: true,
  find: ({ requirements, scenarios }) => requirements.concat(scenarios.map(outcomeOf)).flatMap(findIn),
}
