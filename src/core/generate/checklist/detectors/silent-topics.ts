import { type Finding, words } from '../finding'
import type { Subject } from '../subject'
import { excerpt, ownWords, sentencesOf } from '../text/wording'
import { SCREEN } from '../topics/interface'
import type { Area } from '../topics/topic'

const RULED_OUT = /\b(?:not|no|never|without)\b|不得|不[应應需]|禁止|[无無]需/i

/**
 * The topics of an area that a requirement makes apply and that the spec nowhere speaks of. In a broad review, a
 * scenario or the plan's stack can make one apply as well.
 */
export function silentTopics(area: Area, subject: Subject, isBroad: boolean): Finding[] {
  const { requirements, scenarios, planStatements, statements, prose, planText } = subject
  if (area.needsScreen && !statements.some(({ text }) => SCREEN.test(text))) return []
  return area.topics.flatMap(({ what, applies, covered, risk }) => {
    if (covered.test(prose)) return []
    const triggerIn = (text: string) =>
      sentencesOf(ownWords(text)).find((sentence) => applies.test(sentence) && !RULED_OUT.test(sentence))
    const further = isBroad && !covered.test(planText) ? scenarios.concat(planStatements) : []
    const trigger = requirements.concat(further).find(({ text }) => triggerIn(text))
    if (!trigger) return []
    const word = applies.exec(triggerIn(trigger.text) ?? '')?.[0] ?? ''
    const quoted = excerpt(sentencesOf(trigger.text).find((sentence) => sentence.includes(word)) ?? word, word, 70)
    return {
      question: words(
        `Does the spec define ${what.en}, given ${trigger.name} (“${quoted}”)?`,
        `鉴于 ${trigger.name}（“${quoted}”），规格是否定义了${what.zh}？`,
      ),
      category: area.isQuality ? 'nonFunctional' : 'completeness',
      dimension: 'Completeness',
      markers: ['Gap'],
      refs: [trigger.ref],
      // Where the plan has settled it, the spec only has to catch up.
      risk: covered.test(planText) ? risk - 1 : risk,
      about: '',
    }
  })
}
