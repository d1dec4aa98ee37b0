import { type Phrases, say } from './phrases'
import { capitalized, shortened } from './text'

const MUST = '(?:must|shall|should)'
const WHOLE = '(?:the )?(?:system|app|application|tool|service|extension|package|CLI|API|UI|platform|implementation)'
const STATE = /^(?:not|never|be|have|only|exist|remain)\b/i

/** A requirement's opening words, and how it then reads as something to do. */
const FORMS: [RegExp, (subject: string, duty: string) => string][] = [
  [
    new RegExp(`^(?:the |an? )?([\\w -]{3,30}?) ${MUST} be able to (.+)`, 'i'),
    (who, what) => `Allow ${who.toLowerCase()} to ${what}`,
  ],
  [new RegExp(`^(${WHOLE} |)${MUST} (.+)`, 'i'), (_, duty) => duty],
  [new RegExp(`^(the [\\w\` -]{3,40}?) ${MUST} (.+)`, 'i'), (what, duty) => `Make t${what.slice(1)} ${duty}`],
  [/^((?:el|o) sistema) (?:debe|deve|must) (\p{L}+[aei]r\b.+)/iu, (_, duty) => duty],
  [/^(система) должна (.+)/i, (_, duty) => duty],
  [/^(系[统統]) ?(?:必[须須]|MUST|应|應) ?(?!不)(.+)/, (_, duty) => duty],
]

/** A requirement as something to do: `System MUST export notes` becomes `Export notes`. */
export function actionOf(requirement: string, phrases: Phrases): string {
  const words = shortened(requirement, 150)
  for (const [form, reword] of FORMS) {
    const [, subject = '', duty] = form.exec(words) ?? []
    if (duty && !STATE.test(duty)) return capitalized(reword(subject, duty))
  }
  return say(phrases.requirement, words)
}

/** What the product must not do, or how the whole of it must be, is checked and not built. */
export function isConstraint(requirement: string): boolean {
  return /^[^.,;]{0,40}(?:\b(?:must|shall) (?:not|never)\b|\bn[oã]o? de[bv]e|не должн|不得|不能|禁止)|quality gates/i.test(
    requirement,
  )
}
