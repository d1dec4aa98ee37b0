import type { Part } from './outline'

// English, Chinese, Japanese, Spanish, Portuguese and Russian. The first match wins, so the narrower come first.
const TOPICS = {
  template:
    /^\W*(?:execution (?:flow|status)|quick guidelines|review & acceptance|revision log)|[执執]行(?:流程|[状狀][态態])|快速指南|[审審]查.*清[单單]|実行(?:フロー|ステータス)|レビュー.*チェック/i,
  excluded:
    /out[- ]of[- ]scope|de-?scoped|non-goals|future (?:work|enhancements)|[范範][围圍]之?外|超出[范範]|対象外|スコープ外|fuera de(?:l)? alcance|fora d[eo] escopo|вне (?:рамок|области)|범위 ?(?:외|밖)|hors périmètre/i,
  clarifications: /clarifications|澄清|釐清|明確化|aclaraciones|esclarecimentos|уточнения/i,
  edgeCases:
    /edge cases?|[边邊][界缘緣]|エッジケース|境界|casos? (?:l[ií]mites?|(?:de )?borde|de borda|extremos)|(?:гранич|погранич|крайн)\S* случа|엣지 ?케이스|cas limites|randfälle|grenzfälle/i,
  entities: /entities|[实實][体體]|エンティティ|entidades|сущности|엔티티|entités|entitäten/i,
  assumptions:
    /assumptions|dependencies|假[设設]|前提|依[赖賴存]|仮定|supuestos|suposi[cç]|premissas|depend[eê]ncias|допущени|предположени|зависимости|가정|hypothèses|annahmen/i,
  invariant: /invariant|不[变變変]|инвариант/i,
  contract: /^(?:resulting |api )?contracts\b|^contratos\b|^契[约約]|^контракты/i,
  criterion:
    /(?:success|acceptance) (?:criteria|metrics)|measurable outcomes|成功(?:[标標][准準]|基準|指[标標])|[验驗]收[标標][准準]|受け?入れ?(?:基準|条件)|criterios de (?:[ée]xito|aceptaci)|crit[ée]rios de (?:sucesso|aceit)|критерии (?:успе|при[её]м)|성공 ?기준|critères de (?:succès|réussite)|erfolgskriterien/i,
  'non-functional':
    /non-?\s?functional|\bNFRs?\b|非功能|非機能|n(?:o|ão)[ -]funciona|нефункциональн|비기능|non[ -]fonctionnel|nicht-?funktional/i,
  functional: /requirements|需求|要件|要求|requisitos|requerimientos|требования|요구 ?사항|exigences|anforderungen/i,
  scenarios:
    /scenarios|user (?:stories|flows)|[场場]景|情境|故事|シナリオ|ストーリー|escenarios|cen[aá]rios|hist[oó]rias|сценарии|истории|시나리오|스토리/i,
}

export type Topic = keyof typeof TOPICS

const ENTRIES = Object.entries(TOPICS) as [Topic, RegExp][]

/** A numbered heading, such as a story's or a requirement's, names its own subject and no topic of the spec. */
const NUMBERED = /^\D{1,24}\d+[a-z]?\s*[-–—:：.]/

export function topicOfTitle(title: string): Topic | null {
  if (NUMBERED.test(title)) return null
  return ENTRIES.find(([, pattern]) => pattern.test(title.slice(0, 200)))?.[0] ?? null
}

const BINDING: readonly (Topic | null)[] = ['template', 'excluded', 'clarifications', 'edgeCases', 'entities']

/** What a part is about, by its own title or the nearest above it. */
export function topicOf(part: Part): Topic | null {
  if (!part.parent) return null
  const inherited = topicOf(part.parent)
  if (BINDING.includes(inherited)) return inherited
  const isDocumentTitle = part.depth === 1 && part.parent.parts[0] === part
  const own = isDocumentTitle ? null : topicOfTitle(part.title)
  // "Security Requirements" under "Non-Functional Requirements".
  return own === 'functional' && inherited === 'non-functional' ? inherited : (own ?? inherited)
}
