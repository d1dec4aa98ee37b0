import { type Detector, type Finding, words } from '../finding'
import { refsOf, type Statement, type Subject } from '../subject'
import { inGroupsOf } from '../text/groups'
import { indexByTerm, shareIn, termsOf } from '../text/terms'
import { anyOf, excerpt, FAILURE, NAMES_CODE } from '../text/wording'

const VALIDATED = anyOf(
  '(?<!\\b(?:an?|the|their|its) )(?:validated|verified|confirmed|measured|checked|proven|agreed)|signed off|guaranteed by|otherwise|if not|SLA|this is (?:reasonable|standard)',
  '已.{0,8}(?:[验驗][证證]|[确確][认認]|核[实實])|否[则則]|✅',
)
const VALIDATES = anyOf('validat\\w+|verif\\w+|confirm\\w*|spike|measur\\w+', '[验驗][证證]|[确確][认認]')
const SAYS_SO = anyOf('assum(?:es?|ed|ing)|presum\\w+|provided that', '假[设設定]')
const OUTSIDE = anyOf(
  'third[ -]party|external|upstream|vendors?|providers?|partners?|suppliers?|gateways?|APIs?|services?|networks?|internet|connectivity|feeds?|always|never',
  '第三方|外部|上游|供[应應]商|服[务務]|接口|[网網][络絡路关]|始[终終]',
)
/** The section also collects choices that the authors have made, and those need no validating. */
const DECISION = anyOf(
  `scope|deferred|future|follow-up|not (?:required|needed|included|supported|part|introduce)|no (?:new|changes?|need)|acceptable|preferred
  defaults?|will (?:use|remain as|continue to|target|be (?:used|implemented|added|stored|built|deprecated))|uses|reus\\w+|designed|remains? (?:the|in place)|follows?|mirrors?|means|refers to
  serves as|must|should|th(?:is|e) (?:feature|spec|phase)|MVP|are (?:performed|represented|executed|stored|landed)`,
  '[范範][围圍]|默认|預設|[采採]用|不包[含括]|[后後][续續]|必[须須]|添加|移除',
)
const ABOUT_ITSELF = /^(?:the )?(?:system|application|app|extension|tool)\b|^(?:本?系[统統]|[应應]用)/i
const LISTS_DEPENDENCIES =
  /^(?!.*(?:assum|假[设設]|前提|supuest|premiss|допущ|предполож)).*(?:depend|依[赖賴存]|зависим)/i
/** More minor assumptions than this are asked about together, this many to an item. */
const MINOR_GROUP = 4

const ITEM = { category: 'dependencies', dimension: 'Completeness', markers: ['Assumption'] } satisfies Partial<Finding>

function findingFor(group: Statement[], risk: number): Finding {
  const quoted = group.map(({ text }) => `“${excerpt(text, '', group.length > 1 ? 70 : 120)}”`)
  const place = group[0]?.id ? words(` in ${group[0].id}`, `${group[0].id} 中的`) : words('', '')
  const subject = group.length > 1 ? 'Are the assumptions' : 'Is the assumption'
  return {
    ...ITEM,
    question: words(
      `${subject} ${quoted.join(', ')}${place.en} validated, with a stated consequence if wrong?`,
      `${place.zh}假设${quoted.join('、')}是否已经验证，并说明了不成立时的后果？`,
    ),
    refs: refsOf(group),
    risk,
    about: group.map(({ text }) => text).join('\n'),
    aspect: group.length > 1 ? undefined : `reliance:${group[0]?.line}`,
  }
}

/** Without word lists a claim cannot be told from a decision, so the reader gets one item for them all. */
function allTogether(assumed: Statement[]): Finding[] {
  const first = excerpt(assumed[0]?.text ?? '', '', 60)
  const question = words(
    `Is each assumption validated, starting with “${first}”?`,
    `从“${first}”起的各项假设是否都已验证？`,
  )
  return assumed.length > 0 ? [{ ...ITEM, question, refs: refsOf(assumed).slice(0, 3), risk: 3, about: '' }] : []
}

function unchecked(assumed: Statement[], { requirements, edgeCases, taskTitles, planText }: Subject): Statement[] {
  const checks = [...taskTitles, ...planText.split('\n')].filter((line) => VALIDATES.test(line))
  const fallbacks = requirements.concat(edgeCases).filter(({ text }) => FAILURE.test(text) && !/[?？]$/.test(text))
  const relatedTo = indexByTerm([...checks.map((line) => ({ terms: termsOf(line) })), ...fallbacks])
  return assumed
    .filter(({ text }) => !VALIDATED.test(text) && !(FAILURE.test(text) && /\b(?:if|when)\b|[若如]/i.test(text)))
    .filter(({ terms }) => !relatedTo(terms).some((check) => shareIn(terms, check.terms) >= 0.6))
}

export const unvalidatedAssumptions: Detector = {
  id: 'assumption',
  readsWording: false,
  find(subject) {
    const lists = subject.spec.sections.filter(({ title, depth }) => depth > 1 && LISTS_DEPENDENCIES.test(title))
    const listed = subject.assumptions.filter(
      ({ line }) => !lists.some((list) => list.line <= line && line <= list.endLine),
    )
    if (!subject.language) return allTogether(listed)
    const claims = listed.filter(
      ({ text }) => SAYS_SO.test(text) || ![DECISION, ABOUT_ITSELF, NAMES_CODE].some((sign) => sign.test(text)),
    )
    const open = unchecked(claims.concat(subject.requirements.filter(({ text }) => SAYS_SO.test(text))), subject)
    const isMajor = ({ id, text }: Statement) => id !== '' || OUTSIDE.test(text)
    const minor = open.filter((assumption) => !isMajor(assumption))
    return open
      .filter(isMajor)
      .map((assumption) => findingFor([assumption], 6))
      .concat(inGroupsOf(minor.length > MINOR_GROUP ? MINOR_GROUP : 1, minor).map((group) => findingFor(group, 4)))
  },
}
