import { type Finding, words } from '../finding'
import { refsOf, type Statement, type Subject } from '../subject'
import { shareIn, termsOf } from '../text/terms'
import { excerpt } from '../text/wording'

/** Above every detector's risk, so that no cap drops what a person asked for. */
const REQUESTED = 100
const CITED_AT_MOST = 4

function speakingOf(wish: string, { statements }: Subject): Statement[] {
  const terms = termsOf(wish.replace(/\b(?:requirements?|spec|defined|specified|documented|verify|check|test)\b/gi, ''))
  return statements.filter((statement) => shareIn(terms, statement.terms) >= 0.6).slice(0, CITED_AT_MOST)
}

/** A person's own words as an item. A question is kept as it is, and anything else is made into one. */
export function requestedItem(wish: string, subject: Subject): Finding {
  const cited = speakingOf(wish, subject)
  const names = [...new Set(cited.map(({ name }) => name))].join(', ')
  const quoted = excerpt(wish, '', 400)
  const asked = cited.length
    ? words(
        `Are the requirements for “${quoted}” (${names}) complete, failure cases included?`,
        `关于“${quoted}”的需求（${names}）是否完整，并涵盖失败情形？`,
      )
    : words(`Are requirements defined for “${quoted}”?`, `是否为“${quoted}”定义了需求？`)
  return {
    question: /[?？]$/.test(wish) ? words(wish, wish) : asked,
    category: 'completeness',
    dimension: 'Completeness',
    markers: cited.length ? [] : ['Gap'],
    refs: refsOf(cited),
    risk: REQUESTED,
    about: wish,
  }
}
