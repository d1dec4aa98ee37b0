import { canonicalId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Requirement, Spec } from '../../model/spec'
import { isCapability } from './kinds'
import { Matcher, type Scored } from './matcher'
import { say } from './phrases'
import { oneLine, shortened } from './text'
import { actionOf } from './wording'
import { type Brief, newWork, unique, type Work } from './work'

const SERVES = 0.55
/** A quality of the whole, such as speed, is seldom the work of one file, so it takes a closer match. */
const SERVES_QUALITY = 1.2
const NEARLY_AS_WELL = 0.85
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

/** The work that cites each ID, keeping to the closest citation: beside the file before anywhere in its passage. */
function citations(works: readonly Work[], known: ReadonlyMap<string, string>): Map<string, Work[]> {
  const citing = new Map<string, Work[]>()
  for (const work of works) {
    for (const id of unique(referencesIn([...work.said, ...work.cited].join('\n')))) {
      if (!citing.get(canonicalId(id))?.push(work)) citing.set(canonicalId(id), [work])
      const other = known.get(canonicalId(id)) ?? (DESIGN_RECORD.test(id) ? id : null)
      if (other) work.refs = unique([...work.refs, other])
    }
  }
  return citing
}

function bestOf(matches: readonly Scored[], threshold: number): Work[] {
  const least = Math.max(threshold, (matches[0]?.score ?? 0) * NEARLY_AS_WELL)
  return matches
    .filter(({ score }) => score >= least)
    .slice(0, 2)
    .map(({ work }) => work)
}

/** Ties each requirement to the work that serves it, and returns work of its own for each that has none. */
export function requirementWork(works: readonly Work[], brief: Brief): Work[] {
  const { spec, phrases, inProject } = brief
  const candidates = works.filter(({ kind }) => kind !== 'test' && kind !== 'check')
  const matcher = new Matcher(
    candidates,
    [...spec.requirements, ...spec.stories].map(({ text }) => text),
  )
  const citing = citations(works, new Map(spec.otherRequirements?.map(({ id }) => [canonicalId(id), id])))
  return spec.requirements.flatMap((requirement) => {
    const { id, text, kind, title } = requirement
    const isQuality = kind === 'criterion' || kind === 'non-functional' || kind === 'other'
    const mayBe = ({ work }: Scored) => work.kind !== 'docs' || /document|readme|guide|文档|文件/i.test(text)
    const matches = matcher.search(text.slice(0, 1000)).filter(mayBe)
    const cited = citing.get(canonicalId(id)) ?? []
    const isBuilt = cited.some((work) => work.kind !== 'test')
    const serving = isBuilt ? cited : [...cited, ...bestOf(matches, isQuality ? SERVES_QUALITY : SERVES)]
    for (const work of serving) serve(work, requirement)
    if (serving.length > (isBuilt ? 0 : cited.length) || !(id || oneLine(text))) return []
    const words = shortened(title ?? text) || id
    const work = newWork({
      key: `requirement:${id || words}`,
      title: isQuality ? say(phrases.verify, words) : actionOf({ text: words }, phrases),
      kind: isQuality ? 'check' : 'service',
      name: '',
      said: [words],
      source: requirement,
      story: requirement.story ?? null,
      files: isQuality ? [inProject(requirement.file)] : [],
      gap: isQuality ? null : `The plan names no file that serves ${id || `“${words}”`}.`,
      nearest: matches.find(({ work }) => isCapability(work.kind) && !work.gap)?.work.files[0],
    })
    serve(work, requirement)
    return work
  })
}
