import type { Files } from '../../../files/files'
import { readFeatureSpec } from '../../../formats/design'
import type { ChecklistItem } from '../../../model/checklist'
import type { Feature } from '../../../model/feature'
import { type Words, words } from '../finding'
import { LANGUAGES } from '../options'
import { languageOf } from '../text/language'
import { AREAS } from '../topics'
import type { Suggestion } from '../topics/topic'
import { inOrOutOfScope, SITUATIONS } from './situations'

export type NewRequirementKind = 'functional' | 'non-functional'

export interface Guidance {
  why: Words
  suggestions: Suggestion[]
  kind?: NewRequirementKind
}

interface Advice {
  why: string
  kind: NewRequirementKind
  /** Empty where any text would be a guess. */
  options: { text: string; tradeOff: string }[]
}

const TOPICS = AREAS.flatMap(({ topics, isQuality }) =>
  topics.map((topic) => ({ ...topic, kind: isQuality ? ('non-functional' as const) : ('functional' as const) })),
)

const UNKNOWN: Guidance = {
  why: words(
    'What the spec leaves unsaid is decided by whoever implements it, and no test can hold them to it.',
    '规格未说明的内容将由实现者自行决定，也无法用测试来约束。',
  ),
  suggestions: [],
}

/** Works from the item's words alone, so it serves checklists that others wrote as well. */
function guidanceFor(item: ChecklistItem): Guidance {
  const { question } = item
  const unquoted = question.replace(/“[^”]*”|[(（][^()（）]*[)）]/g, '')
  return (
    TOPICS.find(({ what }) => LANGUAGES.some((language) => unquoted.includes(what[language]))) ??
    SITUATIONS.map((situation) => situation(item)).find(Boolean) ??
    TOPICS.find(({ asked }) => asked.test(unquoted)) ??
    inOrOutOfScope(item) ??
    UNKNOWN
  )
}

/** Advice is in the spec's language, since its texts go into the spec. */
export function adviser(files: Files, feature: Feature): (item: ChecklistItem) => Advice {
  const requirements = readFeatureSpec(files, feature)?.requirements ?? []
  const language = languageOf(requirements.map(({ text }) => text).join('\n')) ?? 'en'
  return (item) => {
    const { why, suggestions, kind = 'functional' } = guidanceFor(item)
    const options = suggestions.map(({ text, tradeOff }) => ({ text: text[language], tradeOff: tradeOff[language] }))
    return { why: why[language], kind, options }
  }
}
