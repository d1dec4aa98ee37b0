import type { Phase } from '../model/task'

export type PhaseRole = 'setup' | 'foundational' | 'story' | 'polish' | 'other'

const ROLE_TITLES: [PhaseRole, RegExp][] = [
  [
    'setup',
    /^(?:project )?set-?up\b|^(?:configuraci[oó]n|configura[cç][aã]o) inicial|^(?:设置|設置|設定|セットアップ|настройка)/iu,
  ],
  ['foundational', /^(?:foundation|funda(?:ment|cion|[cç][aã]o)|基础|基礎|基盤|фундамент)/iu],
  ['polish', /^(?:final )?polish|^(?:pulido|polimento|完善|润色|仕上げ|полировка)/iu],
]

export function roleOfTitle(title: string): PhaseRole {
  const words = title.slice(0, 80).replace(/^\P{L}+/u, '')
  return ROLE_TITLES.find(([, pattern]) => pattern.test(words))?.[0] ?? 'other'
}

export function roleOf(phase: Phase): PhaseRole {
  return phase.story ? 'story' : roleOfTitle(phase.title)
}

/** File order, except that Setup and Foundational go before the stories and Polish after them. */
export function inWorkingOrder(phases: readonly Phase[]): Phase[] {
  const firstStory = phases.findIndex((phase) => phase.story)
  if (firstStory < 0) return [...phases]
  const lastStory = phases.findLastIndex((phase) => phase.story)
  const roles = phases.map(roleOf)
  const [setup, foundational] = [roles.indexOf('setup'), roles.indexOf('foundational')]
  const rankOf = (index: number) => {
    if (index === setup) return Math.min(index, firstStory - 0.6, foundational < 0 ? index : foundational - 0.6)
    if (index === foundational) return Math.min(index, firstStory - 0.3)
    return roles[index] === 'polish' ? Math.max(index, lastStory + 0.5) : index
  }
  return phases
    .map((phase, index) => ({ phase, rank: rankOf(index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ phase }) => phase)
}
