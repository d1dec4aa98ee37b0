import { append } from '../../graph/collect'
import { canonicalId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Requirement, Spec } from '../../model/spec'
import { criteriaWork } from './criteria-work'
import { actionOf, isConstraint } from './duties'
import { layerOf } from './kinds'
import { Matcher, type Scored } from './matcher'
import { matchesFor, placeFor, servingWork } from './requirement-fit'
import { oneLine, shortened } from './text'
import { type Brief, newWork, unique, type Work } from './work'

const DESIGN_RECORD = /^(?:UC|ADR|WF)-/

/** Where a spec has no IDs at all, its criteria are cited by position, as `R01`. */
export function withIds(spec: Spec): Spec {
  if (spec.requirements.some(({ id }) => id && !/^(?:R|AC)\d+$/.test(id))) return spec
  let position = 0
  const requirements = spec.requirements.map((requirement) => {
    if (requirement.kind !== 'criterion') return requirement
    position++
    return { ...requirement, id: requirement.id || `R${String(position).padStart(2, '0')}` }
  })
  return { ...spec, requirements }
}

function serve(work: Work, requirement: Requirement): void {
  work.serves.push(requirement)
  if (requirement.id) work.refs = unique([...work.refs, requirement.id])
}

/** The work that cites each ID. It also takes on the use cases and decision records that it cites. */
function citations(works: readonly Work[], known: ReadonlyMap<string, string>): Map<string, Work[]> {
  const citing = new Map<string, Work[]>()
  for (const work of works) {
    for (const id of unique(referencesIn([...work.said, ...work.cited].join('\n')))) {
      append(citing, canonicalId(id), work)
      const other = known.get(canonicalId(id)) ?? (DESIGN_RECORD.test(id) ? id : null)
      if (other) work.refs = unique([...work.refs, other])
    }
  }
  return citing
}

/** A requirement that no file serves is a task of its own: in a file that can hold it, or else flagged. */
function ownWork(requirement: Requirement, matches: readonly Scored[], { phrases }: Brief): Work {
  const { id, text, title } = requirement
  const words = shortened(title ?? text) || id
  const { home, nearest } = placeFor(text, matches)
  const work = newWork({
    key: `requirement:${id || words}`,
    title: actionOf((title ?? text) || id, phrases),
    kind: home && layerOf(home.kind) > layerOf('service') ? home.kind : 'service',
    change: home ? 'modify' : 'create',
    name: '',
    said: [words],
    source: requirement,
    story: requirement.story ?? null,
    files: home?.files ?? [],
    needs: home ? [home] : [],
    gap: home ? null : `The plan names no file that serves ${id || `“${words}”`}.`,
    nearest: nearest?.files[0],
  })
  serve(work, requirement)
  return work
}

/** Ties each requirement to the work that serves it, and returns work for those that have none. */
export function requirementWork(works: readonly Work[], brief: Brief): Work[] {
  const { spec } = brief
  const candidates = works.filter(({ kind }) => kind !== 'test' && kind !== 'check')
  const matcher = new Matcher(
    candidates,
    [...spec.requirements, ...spec.stories].map(({ text }) => text),
  )
  const citing = citations(works, new Map(spec.otherRequirements?.map(({ id }) => [canonicalId(id), id])))
  const unserved: Work[] = []
  const criteria: Requirement[] = []
  for (const requirement of spec.requirements.filter(({ id, text }) => id || oneLine(text))) {
    const { id, text, kind } = requirement
    const isQuality = kind === 'criterion' || kind === 'non-functional' || kind === 'other' || isConstraint(text)
    const matches = matchesFor(text, matcher)
    const cited = citing.get(canonicalId(id)) ?? []
    const building = cited.filter((work) => work.kind !== 'test')
    const serving = building.length > 0 ? building : servingWork(text, matches, isQuality)
    for (const work of unique([...serving, ...cited])) serve(work, requirement)
    if (serving.length > 0) continue
    if (isQuality) criteria.push(requirement)
    else unserved.push(ownWork(requirement, matches, brief))
  }
  return [...unserved, ...criteriaWork(criteria, brief)]
}
