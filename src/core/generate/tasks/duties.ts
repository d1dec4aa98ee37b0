import { isEnglish, type Phrases, say } from './phrases'
import { capitalized, midSentence, shortened } from './text'

const MUST = '(?:must|shall|should|has to|have to|needs to)'
const WHOLE = '(?:the )?(?:it|system|app|application|tool|service|extension|package|CLI|API|UI|platform|implementation)'
const STATE = /^(?:not|never|be|have|only|exist|remain)\b/i
const SUBJECT = "(?!(?:when|if|while|after|before|on|for|it|only|no)\\b)[\\w`' -]{3,50}?"
const PEOPLE = '(?:an? |the )?(?:\\w+ )?(?:\\w+[^s\\W]s|user|admin|customer|member)'
/** Who is to be able to do something, and what. */
const ABILITY = new RegExp(`^(${SUBJECT}(?= ${MUST} be able)|${PEOPLE}(?= can )) (?:can|${MUST} be able to) (.+)`, 'i')
const CHINESE_ABILITY = /^(?!系[统統])(\p{sc=Han}{2,6}?)(?:必[须須]|[应應])?(?:能[够夠]|可以)(.+)/u

/** A requirement's opening words, and how it then reads as something to do. */
const FORMS: [RegExp, (subject: string, duty: string) => string][] = [
  [/^((?:el|o) sistema) (?:debe|deve|must) (\p{L}+[aei]r\b.+)/iu, (_, duty) => duty],
  [/^(система) должна (.+)/i, (_, duty) => duty],
  [CHINESE_ABILITY, (who, what) => `支持${who}${what}`],
  [/^((?:.{2,30}[时時后後]，)?)系[统統] ?(?:必[须須]|MUST|应|應) ?(?!不)(.+)/, (condition, duty) => condition + duty],
]
/** Specs in other languages also write MUST, and these would give them an English verb. */
const ENGLISH_FORMS: typeof FORMS = [
  [new RegExp(`^(${WHOLE} |)${MUST} (?:be able to )?(.+)`, 'i'), (_, duty) => duty],
  [ABILITY, (who, what) => `Allow ${lowered(who)} to ${what}`],
  [
    new RegExp(`^((?:when|if|while|after|before|on) [^,]{3,80}), ${WHOLE} ${MUST} (.+)`, 'i'),
    (condition, duty) => `${duty} ${lowered(condition)}`,
  ],
  [new RegExp(`^(${SUBJECT}) ${MUST} (.+)`, 'i'), (what, duty) => `Make ${lowered(what)} ${duty}`],
  [
    new RegExp(`^(${SUBJECT}) ${MUST} be (?!able)(.+)`, 'i'),
    (what, state) => `Require ${lowered(what)} to be ${state}`,
  ],
]
/** A statement of how things are, with no word of duty. */
const PLAIN_STATEMENT = new RegExp(`^(?!.*\\b${MUST}\\b).+ (?:is|are|has|have) `, 'i')

const lowered = (text: string) => midSentence(text).replace(/^A(?=n? )/, 'a')

/** A requirement as something to do: `System MUST export notes` becomes `Export notes`. */
export function actionOf(requirement: string, phrases: Phrases): string {
  const words = shortened(requirement, 150)
  for (const [form, reword] of isEnglish(phrases) ? [...FORMS, ...ENGLISH_FORMS] : FORMS) {
    const [, subject = '', duty] = form.exec(words) ?? []
    if (duty && !STATE.test(duty)) return capitalized(reword(subject, duty))
  }
  if (isEnglish(phrases) && PLAIN_STATEMENT.test(words)) return `Ensure that ${lowered(words)}`
  return say(phrases.requirement, words)
}

/** A requirement without the people who act in it, since they appear in much that is not its work. */
export function withoutActor(requirement: string): string {
  return (ABILITY.exec(requirement) ?? CHINESE_ABILITY.exec(requirement))?.[2] ?? requirement
}

/** The word for what is to be done: `export` in `Staff MUST be able to export a list`. */
export function verbOf(requirement: string): string {
  return new RegExp(`\\b(?:can|${MUST}) (?:be able to |allow \\w+ to )?(\\w+)`, 'i').exec(requirement)?.[1] ?? ''
}

/** What the product must not do, or how the whole of it must be, is checked and not built. */
export function isConstraint(requirement: string): boolean {
  return /^[^.,;]{0,40}(?:\b(?:must|shall) (?:not|never)\b|\bn[oã]o? de[bv]e|не должн|不得|不能|禁止)|quality gates/i.test(
    requirement,
  )
}
