import { type Detector, type Finding, words } from '../finding'
import type { Statement } from '../subject'
import { anyOf, excerpt, hasFigure, ownWords } from '../text/wording'

const QUALITY = anyOf(
  `latency|throughput|(?:response|load(?:ing)?|start-?up|processing|wait(?:ing)?|recovery) times?|uptime|downtime|scalability
  (?:high|service|system|its) availability|availability (?:of the (?:service|system)|target)|(?:be|remain|stay) (?:\\w+ly )?(?:available (?:at all|around|during|to all)|online)
  performance(?! (?:metric|data|report|review|test|monitor)\\w*)|perform well|scales?(?= (?:to|with|up|out|horizontally|as))|capacity
  (?:concurrent|simultaneous) (?:[a-z]+s|use|access|traffic)|at (?:the same time|once|scale)(?<=(?:serve|handle|support).{0,60})|keep(?:ing)? (?:up with|.{1,20} waiting)|peak (?:load|traffic|hours|usage|demand)|under load
  (?:memory|cpu|battery|bandwidth|disk|storage|resource|power) (?:use|usage|consumption|footprint|drain)|frame rate|accuracy|speed of|[a-z]+ speed|durability|responsiveness|battery life|memory(?<=(?:use|consume|exhaust)s? .{0,20})|traffic spikes?|(?:error|success|failure|crash) rates?`,
  `性能|效能|延[迟遲](?!加)|[响響回][应應](?:[时時][间間]|速度)|[加载載]{2}(?:[时時][间間]|速度)|吞吐|可用[性率]|[并並][发發]|[扩擴]展性|容量|[准準][确確][率度性]|成功率|[内記]存[占使]用|峰值`,
)
const CHANGE = anyOf(
  'reduc\\w+|increas\\w+|improv\\w+|decreas\\w+|minimi[sz]\\w+|maximi[sz]\\w+|fewer|lower|higher|better|go(?:es)? (?:up|down)|falls?|shrinks?|cope with|withstands?|drops?|rises?|grows?|satisfaction',
  '[减減]少|提[高升]|降低|改善|增加|[缩縮]短|[满滿]意',
)
const ONLY_REPORTED =
  /无需|允许|\b(?:document\w*|baseline|log|logs|record|display|show|report|expose|track|monitor|measure|collect|emit)\b|[记記][录錄]|[显顯]示|[监監]控/i

function findIn({ text, name, ref, line, kind }: Statement): Finding[] {
  const own = ownWords(text)
  const isTarget = kind === 'criterion' || kind === 'non-functional'
  const match = QUALITY.exec(own) ?? (isTarget ? CHANGE.exec(own) : null)
  if (!match || hasFigure(text) || ONLY_REPORTED.test(own.slice(0, match.index))) return []
  const context = excerpt(text, match[0].trim())
  return [
    {
      question: words(
        `Does ${name} (“${context}”) give a number to meet, and the conditions under which it is measured?`,
        `${name}（“${context}”）是否给出了量化目标及其测量条件？`,
      ),
      category: kind === 'criterion' ? 'acceptance' : 'nonFunctional',
      dimension: 'Measurability',
      markers: [],
      refs: [ref],
      risk: 6,
      about: text,
      aspect: `wording:${line}`,
    },
  ]
}

export const unquantified: Detector = {
  id: 'no-number',
  readsWording: true,
  find: ({ requirements }) => requirements.flatMap(findIn),
}
