import { ITEM_CAP } from '../../checklists/vocabulary'
import { DETECTORS } from './detectors'
import { requestedItem } from './detectors/requested'
import { silentTopics } from './detectors/silent-topics'
import type { Category, Finding } from './finding'
import type { Audience, Depth, Request } from './options'
import type { Scope } from './scope'
import type { Subject } from './subject'

/** `kind` is the detector that found it. */
export type Candidate = Finding & { kind: string }

const LIMITS: Record<Depth, { cap: number; leastRisk: number }> = {
  lightweight: { cap: 12, leastRisk: 6 },
  standard: { cap: ITEM_CAP, leastRisk: 3 },
  comprehensive: { cap: ITEM_CAP, leastRisk: 0 },
}

const INTERESTS: Record<Audience, Category[]> = {
  author: ['clarity', 'consistency', 'conflicts'],
  reviewer: [],
  qa: ['acceptance', 'scenarios', 'edgeCases'],
  release: ['nonFunctional', 'dependencies', 'completeness'],
}

/** A finding this risky belongs on a list of any domain. */
const BLOCKING = 9

export function detect(subject: Subject): Candidate[] {
  return DETECTORS.filter(({ readsWording }) => !readsWording || subject.language).flatMap(({ id, find }) =>
    find(subject).map((finding) => ({ ...finding, kind: id })),
  )
}

function withoutRepeats(ranked: Candidate[]): Candidate[] {
  const seen = new Set<string>()
  return ranked.filter(({ aspect, question }) => {
    const keys = aspect ? [aspect, question.en] : [question.en]
    const isNew = !keys.some((key) => seen.has(key))
    for (const key of keys) seen.add(key)
    return isNew
  })
}

/** Each further finding of one kind counts a little less, so that no kind crowds the others out of a full list. */
function spreadOverKinds(ranked: Candidate[]): Candidate[] {
  const counts = new Map<string, number>()
  return ranked
    .map((candidate) => {
      const earlier = counts.get(candidate.kind) ?? 0
      counts.set(candidate.kind, earlier + 1)
      return { candidate, rank: candidate.risk - Math.min(earlier * 0.2, 5) }
    })
    .sort((a, b) => b.rank - a.rank)
    .map(({ candidate }) => candidate)
}

/** The findings that make the list, riskiest first, and how many more did not fit. */
export function select(found: Candidate[], subject: Subject, request: Request, scope: Scope) {
  const { cap, leastRisk } = LIMITS[scope.depth]
  const excluded = new Set(request.exclude?.map((name) => `class:${name}`))
  const wishes = [...(request.mustHave ?? []), ...(scope.ownWords ? [scope.ownWords] : [])]
  const detected = found
    .filter(({ aspect = '', risk, about }) => !excluded.has(aspect) && (risk >= BLOCKING || scope.concerns(about)))
    .map((finding) => ({
      ...finding,
      risk: finding.risk + (scope.focus.some(({ signal }) => signal.test(finding.about)) ? 0.5 : 0),
    }))
  const weighed = [
    ...wishes.map((wish) => ({ ...requestedItem(wish, subject), kind: 'requested' })),
    ...detected,
    ...scope.areas
      .flatMap((area) => silentTopics(area, subject, scope.isBroad))
      .map((finding) => ({ ...finding, kind: 'topic' })),
  ]
    .map((finding) => ({
      ...finding,
      risk: finding.risk + (INTERESTS[scope.audience].includes(finding.category) ? 2 : 0),
    }))
    .filter(({ risk }) => risk >= leastRisk)
    .sort((a, b) => b.risk - a.risk)
  const ranked = spreadOverKinds(withoutRepeats(weighed))
  const chosen = ranked.slice(0, Math.max(cap, wishes.length))
  return { chosen, omitted: ranked.length - chosen.length }
}
