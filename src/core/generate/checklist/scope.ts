import { AUDIENCES, type Audience, DEPTHS, type Depth, DOMAINS, type Request } from './options'
import type { Subject } from './subject'
import { sharedCount, termsOf } from './text/terms'
import { AREAS } from './topics'
import type { Area } from './topics/topic'

interface RankedArea {
  area: Area
  /** How many of the spec's statements touch it. */
  mentions: number
}

/** A request with everything that it leaves open decided. */
export interface Scope {
  depth: Depth
  audience: Audience
  /** The domain's areas that the feature touches, the most touched first. */
  candidates: RankedArea[]
  focus: Area[]
  /** The areas whose topics are raised. */
  areas: Area[]
  /** Whether those are all the domain's areas, and not only the focus. */
  isBroad: boolean
  /** The part of the domain that names no known one. */
  ownWords: string
  concerns(text: string): boolean
}

const DEFAULT_FOCUS = 2
const ALIASES: Record<string, string> = {
  ui: 'ux',
  a11y: 'accessibility',
  perf: 'performance',
  需求: 'requirements',
  安全: 'security',
  性能: 'performance',
  接口: 'api',
  数据: 'data',
  无障碍: 'accessibility',
  用户体验: 'ux',
}
const FILLER = ['review', 'checklist', 'quality', 'gate', 'and', 'for', 'the', 'a']

function wordsOf(domain: string): string[] {
  return domain
    .toLowerCase()
    .split(/[\s,，、/&+]+/)
    .map((word) => (Object.hasOwn(ALIASES, word) ? (ALIASES[word] ?? word) : word))
}

/** "A lightweight security review for QA" has already said how deep and for whom. */
export function withImplied(request: Request): Request {
  const said = wordsOf(request.domain)
  const depth = request.depth ?? DEPTHS.find((name) => said.includes(name))
  return { ...request, depth, audience: request.audience ?? AUDIENCES.find((name) => said.includes(name)) }
}

function rank(areas: readonly Area[], { statements, taskTitles }: Subject): RankedArea[] {
  return areas
    .map((area) => ({
      area,
      mentions: statements.filter(({ text }) => area.signal.test(text)).length,
      tasks: taskTitles.filter((title) => area.signal.test(title)).length,
    }))
    .sort((a, b) => b.mentions - a.mentions || b.tasks - a.tasks)
}

export function scopeOf(request: Request, subject: Subject): Scope {
  const { depth = 'standard', audience = 'reviewer' } = request
  const said = wordsOf(request.domain)
  const known: readonly string[] = [...DOMAINS, ...DEPTHS, ...AUDIENCES, ...FILLER]
  const ownWords = said.filter((word) => !known.includes(word)).join(' ')
  const named = AREAS.filter((area) => area.domains.some((name) => said.includes(name)) || area.signal.test(ownWords))
  const isGeneral = named.length === 0 && ownWords === ''
  const ranked = subject.language ? rank(isGeneral ? AREAS : named, subject) : []
  const candidates = ranked.filter(({ mentions }) => mentions > 0)
  const focus = request.focus?.length
    ? AREAS.filter(({ id }) => request.focus?.includes(id))
    : candidates.slice(0, DEFAULT_FOCUS).map(({ area }) => area)
  const isBroad = depth === 'comprehensive' || (depth === 'standard' && !isGeneral)
  const areas = [...new Set([...focus, ...(isBroad ? ranked.map(({ area }) => area) : [])])]
  const ownTerms = termsOf(ownWords)
  const signals = named.concat(focus).map(({ signal }) => signal)
  return {
    depth,
    audience,
    candidates,
    focus,
    areas: subject.language ? areas : [],
    isBroad,
    ownWords,
    // A language with no word lists cannot be sorted into domains, so all that is found in it stays.
    concerns: (text) =>
      isGeneral ||
      !subject.language ||
      signals.some((signal) => signal.test(text)) ||
      sharedCount(ownTerms, termsOf(text)) > 0,
  }
}
