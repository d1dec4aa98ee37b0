import { baseName } from '../../../text/paths'
import { type Detector, words } from '../finding'
import { citable } from '../subject'
import { languageOf } from '../text/language'
import { sharedCount, shareIn, termsOf } from '../text/terms'
import { anyOf, excerpt, sentencesOf } from '../text/wording'

/** Principles about how code is written have no place in a spec. */
const ABOUT_CODE = anyOf(
  `code|coding|naming|format\\w*|style|lint\\w*|tests?|testing|test-\\w+|TDD|DRY|SOLID|YAGNI|simplicity|modular\\w*|architecture|patterns?
  typ(?:e|ed|ing)|nullability|commits?|branch\\w*|reviews?|workflows?|development|governance|documentation|dependenc\\w+|library-first|maintainab\\w+|stack|structure|idiomatic`,
  '代[码碼]|[测測][试試]|架[构構]|命名|[简簡][单洁]|模[块組]化|文[档檔]|[开開][发發]流程',
)
const BINDS = anyOf('must|shall|should|required|mandatory|never|always', '必[须須]|不得|[应應]')
const FILLER =
  /^[IVX\d]+[.、] ?|\b(?:first|by default|by design|principles?|standards?|requirements?|non-negotiable)\b|[优優]先|原[则則]/gi

export const unaddressedPrinciples: Detector = {
  id: 'principle',
  readsWording: true,
  find({ principles, specLines, planText, requirements, language }) {
    // Words can only be compared within one language.
    if (principles.length === 0 || languageOf(principles.map(({ text }) => text).join('\n')) !== language) return []
    const lines = [...specLines, ...planText.split('\n')].map(termsOf)
    return principles.slice(0, 100).flatMap(({ title, text, file }) => {
      const name = citable(title)
      const [heading, body] = [termsOf(name.replace(FILLER, ' ')), termsOf(text)]
      const isAddressed =
        lines.some((line) => shareIn(heading, line) > 0.6) ||
        requirements.some(({ terms }) => sharedCount(body, terms) >= Math.max(3, Math.min(body.size, terms.size) * 0.6))
      if (isAddressed || heading.size === 0 || ABOUT_CODE.test(name)) return []
      const rule = excerpt(sentencesOf(text).find((sentence) => BINDS.test(sentence)) ?? '', '', 120)
      return {
        question: words(
          `Do the requirements address the constitution's principle “${name}”${rule && ` (“${rule}”)`}?`,
          `需求是否落实了章程原则“${name}”${rule && `（“${rule}”）`}？`,
        ),
        category: 'completeness',
        dimension: 'Completeness',
        markers: ['Gap'],
        refs: [`${baseName(file)} §${name}`],
        risk: 6,
        about: `${title}\n${text}`,
      }
    })
  },
}
