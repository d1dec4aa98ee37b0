import { type Detector, type Finding, words } from '../finding'
import type { Statement, Subject } from '../subject'
import { indexByTerm, shareIn, termsOf } from '../text/terms'
import { anyOf, excerpt, FAILURE } from '../text/wording'

const VALIDATED = anyOf(
  'validated|verified|confirmed|measured|checked|proven|agreed|signed off|guaranteed by|otherwise|if not|SLA',
  '已.{0,8}(?:[验驗][证證]|[确確][认認]|核[实實])|否[则則]',
)
const VALIDATES = anyOf('validat\\w+|verif\\w+|confirm\\w*|spike|measur\\w+', '[验驗][证證]|[确確][认認]')
const STATED_IN_PASSING = anyOf('assum(?:es?|ed|ing)|presum\\w+|provided that', '假[设設定]')
const OUTSIDE = anyOf(
  'third[ -]party|external|upstream|vendors?|providers?|partners?|suppliers?|gateways?|APIs?|services?|networks?|internet|connectivity|feeds?',
  '第三方|外部|上游|供[应應]商|服[务務]|接口|[网網][络絡路关]',
)
/** The section also collects choices that the authors have made, and those need no validating. */
const DECISION = anyOf(
  `out of scope|in scope|scope|deferred|future|later|follow-up|not (?:required|needed|included|supported|part)|no (?:new|changes?)
  defaults?|will (?:use|be (?:used|implemented|added|stored|built))|uses?|reus\\w+|follows?|means|refers to|must|should|this (?:feature|spec|phase)|MVP`,
  '[范範][围圍]|默认|預設|[采採]用|不包[含括]|[后後][续續]|必[须須]',
)
const CLAIM = anyOf(
  'is|are|has|have|will|can|already|always|never|\\w+s (?:to|the|a|an|in|under|below|within)|remains?|stays?|exists?|understands?|knows?',
  '[已会會能有是]|始[终終]|具[备備]|可用|不超[过過]',
)

function findingFor({ text, name, ref, line, kind }: Statement, risk: number): Finding {
  const quoted = excerpt(text, STATED_IN_PASSING.exec(text)?.[0], 120)
  const place = kind === 'assumption' ? words('', '') : words(` in ${name}`, `${name} 中的`)
  return {
    question: words(
      `Is the assumption “${quoted}”${place.en} validated, with a stated consequence if it proves false?`,
      `${place.zh}假设“${quoted}”是否已经验证，并说明了不成立时的后果？`,
    ),
    category: 'dependencies',
    dimension: 'Completeness',
    markers: ['Assumption'],
    refs: [ref],
    risk,
    about: text,
    aspect: `reliance:${line}`,
  }
}

/** Zero for an entry that claims nothing about the world. Without word lists, every entry is worth a low-ranked look. */
function riskOf({ text }: Statement, { language }: Subject): number {
  if (!language) return 3
  if (STATED_IN_PASSING.test(text)) return 5
  if (DECISION.test(text) || !CLAIM.test(text)) return 0
  return OUTSIDE.test(text) ? 6 : 4
}

export const unvalidatedAssumptions: Detector = {
  id: 'assumption',
  readsWording: false,
  find(subject) {
    const { assumptions, requirements, taskTitles, planText } = subject
    const checks = [...taskTitles, ...planText.split('\n')].filter((line) => VALIDATES.test(line))
    const fallbacks = requirements
      .concat(subject.edgeCases)
      .filter(({ text }) => FAILURE.test(text) && !/[?？]$/.test(text))
    const relatedTo = indexByTerm([...checks.map((line) => ({ terms: termsOf(line) })), ...fallbacks])
    return assumptions
      .concat(requirements.filter(({ text }) => STATED_IN_PASSING.test(text)))
      .filter(({ text }) => !VALIDATED.test(text) && !FAILURE.test(text))
      .filter(({ terms }) => !relatedTo(terms).some((check) => shareIn(terms, check.terms) >= 0.6))
      .map((statement) => findingFor(statement, riskOf(statement, subject)))
      .filter(({ risk }) => risk > 0)
  },
}
