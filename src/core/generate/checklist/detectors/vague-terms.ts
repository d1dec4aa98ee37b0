import { type Detector, type Finding, words } from '../finding'
import type { Statement } from '../subject'
import { anyOf, excerpt, hasFigure, ownWords, sentencesOf } from '../text/wording'

/** A figure in the same sentence settles these. */
const WANTS_A_FIGURE = anyOf(
  `fast(?:er)?|quick(?:ly|er)?|rapid(?:ly)?|prompt(?=\\s+(?:response|deliver))|promptly|swift(?:ly)?|speed(?:y|ily)|snappy
  slow(?:ly)?|sluggish|instant(?:ly|aneous(?:ly)?)?|(?:near[ -])?real[ -]?time|timely|soon|shortly|in (?:good|no) time
  without (?:\\w+ )?(?:delay|lag)|responsive(?! (?:design|layout))|smooth(?:ly)?|efficient(?:ly)?|performant|scalable
  lightweight|minimal(?:ly)?|negligible|noticeabl[ey]|significant(?:ly)?|substantial(?:ly)?|considerabl[ey]
  large|huge|massive|many|several|numerous|a few|plenty of|a lot of|most (?:users|cases|requests|of)|majority|ample|generous
  frequent(?:ly)?|regular(?:ly| intervals| basis)|periodic(?:ally)?|often|occasional(?:ly)?|rarely|from time to time
  brief(?:ly)?|(?:short|long|extended) (?:time|period|while|delay)s?|a while|reasonabl[ey]|acceptabl[ey]|sufficient(?:ly)?
  adequate(?:ly)?|enough|excessive(?:ly)?|too (?:many|long|large|much)|high(?:ly)?[ -](?:performance|availab\\w+|quality|volume|load)
  low[ -](?:latency|overhead)|reliabl[ey]|heavy (?:load|use|traffic)`,
  `快速|迅速|[尽盡][快早量]|很快|及[时時]|[实實即][时時]|高效|流[畅暢]|[顺順][畅暢]|大量|海量|少量|[许許很]多|若干|大多[数數]|[频頻]繁|定期|[经經]常|偶[尔爾]
  合理|足[够夠]|充分|可接受|[显顯]著|明[显顯]|高性能|高可用|高[并並][发發]|低延[迟遲]|[稳穩]定|可靠|[较較][长長短快大小高低]|一段[时時][间間]|[长長短][时時][间間]`,
)

/** These stay a matter of opinion whatever figures stand beside them. */
const WANTS_CRITERIA = anyOf(
  `intuitive(?:ly)?|user[ -]friendly|friendly|easy(?:[ -]to[ -]\\w+)?|easily|effortless(?:ly)?|simple to \\w+|straightforward
  convenient(?:ly)?|seamless(?:ly)?|robust(?:ly)?|flexible|graceful(?:ly)?|elegant(?:ly)?|modern|sleek|polished|attractive
  appealing|beautiful|pleasant|delightful|nice|good|clean (?:and|look|design|interface|layout|ui)|prominent(?:ly)?|obvious
  appropriate(?:ly)?|suitabl[ey]|proper(?:ly)?|sensibl[ey]|meaningful|helpful|optimal(?:ly)?|satisfactor(?:y|ily)|decent
  securely|(?:be|is|are|remain) secure|strong (?:password|encryption|security)s?|state[ -]of[ -]the[ -]art|best[ -]practices?|industry[ -]standards?
  (?:as|if|when|where) (?:needed|necessary|appropriate|possible|feasible|practical|applicable)|as \\w+ as possible|and so on|and more`,
  `友好|友善|直[观觀]|易用|易[于於]|方便|便捷|[简簡][单單洁潔]|[轻輕][松鬆]|美[观觀]|[优優]雅|[无無][缝縫]|健[壮壯]|[灵靈]活|[适適][当當]|合[适適]|恰[当當]|妥善
  良好|醒目|最佳|必要[时時]|酌情|[视視]情[况況]|[尽盡]可能|安全地|人性化`,
)

const SPELLED_OUT =
  /^[^.,;()]{0,30}(?:\((?!e\.g)|（|:|：|—|, (?:i\.e|meaning|defined as|that is)|defined (?:as|in)|，即)/

function termsIn(sentence: string): string[] {
  const text = ownWords(sentence)
  const lists = hasFigure(text) ? [WANTS_CRITERIA] : [WANTS_A_FIGURE, WANTS_CRITERIA]
  return lists
    .flatMap((list) => [...text.matchAll(new RegExp(list, 'gi'))])
    .filter(({ 0: term, index }) => !SPELLED_OUT.test(text.slice(index + term.length)))
    .filter(({ index }) => !/\b(?:how|fail|as)\s$/i.test(text.slice(Math.max(0, index - 6), index)))
    .map(([term]) => term)
}

function findIn({ text, title, name, ref, line, kind }: Statement): Finding[] {
  const sentences = sentencesOf(text).filter((sentence) => sentence !== title)
  const terms = [...new Set(sentences.flatMap(termsIn))].slice(0, 3)
  const [first] = terms
  if (!first) return []
  const quoted = terms.map((term) => `“${term}”`)
  const context = excerpt(sentences.find((sentence) => sentence.includes(first)) ?? text, first)
  return [
    {
      question: words(
        `${terms.length > 1 ? 'Are' : 'Is'} ${quoted.join(' and ')} in ${name} (“${context}”) defined by measurable criteria?`,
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
