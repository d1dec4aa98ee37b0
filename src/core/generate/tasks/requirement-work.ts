import { canonicalId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Requirement, Spec } from '../../model/spec'
import { termsOf } from '../../text/terms'
import { criteriaWork } from './criteria-work'
import { actionOf, isConstraint, verbOf, withoutActor } from './duties'
import { isCapability, layerOf } from './kinds'
import { Matcher, type Scored } from './matcher'
import { oneLine, shortened } from './text'
import { type Brief, newWork, unique, type Work } from './work'

const SERVES = 0.6
const FITS_IN_PART = 0.3
/** A quality of the whole, such as speed, is seldom the work of one file, so it takes a closer match. */
const SERVES_QUALITY = 1.2
const NEARLY_AS_WELL = 0.85
const MOST_COMPARED = 3
/** A model's note with no more terms than this only names its entities. */
const MOST_TERMS_IN_NAME = 4
const ABOUT_DATA =
  /\b(?:stor(?:e|ed|ing)|persist|record|sav(?:e|ing)|retain|field|column|attribute|unique|schema|type|valid|identif|defin|represent|guardar|almacenar|armazenar|registr|campo)|хран|пол[ея]|валид|схем|[储儲保]存|存[储儲]|字段|欄位|[记記]錄|记录/i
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
      if (!citing.get(canonicalId(id))?.push(work)) citing.set(canonicalId(id), [work])
      const other = known.get(canonicalId(id)) ?? (DESIGN_RECORD.test(id) ? id : null)
      if (other) work.refs = unique([...work.refs, other])
    }
  }
  return citing
}

/** Documentation, settings and models share words with any requirement, and serve only those that are about them. */
function mayServe({ kind, key, said: [note = ''] }: Work, requirement: string): boolean {
  const isOnlyData =
    (kind === 'model' || kind === 'migration') && !(key.startsWith('file:') && termsOf(note).size > MOST_TERMS_IN_NAME)
  if (isOnlyData) return ABOUT_DATA.test(requirement)
  if (kind === 'docs') return /document|readme|guide|文档|文件|документ/i.test(requirement)
  return (
    kind !== 'config' || /config|build|depend|version|manifest|install|setting|配置|設定|依[赖賴]/i.test(requirement)
  )
}

function bestOf(matches: readonly Scored[], threshold: number): Work[] {
  const least = Math.max(threshold, (matches[0]?.score ?? 0) * NEARLY_AS_WELL)
  return matches
    .filter(({ score }) => score >= least)
    .slice(0, 2)
    .map(({ work }) => work)
}

/**
 * The work whose own note says what a requirement asks for, by its verb or by several of its words. In a feature that
 * is about one thing these words are common, so they score little.
 */
function saidToDo(requirement: string, matches: readonly Scored[]): Work[] {
  const [verb = ''] = termsOf(verbOf(requirement)).keys()
  const asked = [...termsOf(withoutActor(requirement)).keys()]
  // Chinese is cut into overlapping pairs, of which only every other one is a word.
  const least = Math.max(2, asked.length / (/\p{sc=Han}/u.test(requirement) ? 6 : 3))
  const found = matches.slice(0, MOST_COMPARED).find(({ work }) => {
    const said = termsOf(work.said.join('\n'))
    const isCode = isCapability(work.kind) && work.kind !== 'model' && work.change !== 'delete'
    const shared = asked.filter((term) => said.has(term)).length
    return isCode && (said.has(verb) || shared >= least)
  })
  return found ? [found.work] : []
}

/** Behaviour does not go into a file of types, whatever words they share. */
function mayHold({ kind, gap, change }: Work, requirement: string): boolean {
  return isCapability(kind) && !gap && change !== 'delete' && (kind !== 'model' || ABOUT_DATA.test(requirement))
}

/**
 * A requirement that no file fits closely is a task of its own: in a file that fits in part, in the service that is
 * named for its subject, or else flagged.
 */
function ownWork(requirement: Requirement, matches: readonly Scored[], { phrases }: Brief): Work {
  const { id, text, title } = requirement
  const words = shortened(title ?? text) || id
  const places = matches.filter(({ work }) => mayHold(work, text))
  const [closest] = places
  const terms = termsOf(text)
  const isNamed = ({ work }: Scored) =>
    work.kind === 'service' &&
    termsOf(work.name).size > 0 &&
    [...termsOf(work.name).keys()].every((term) => terms.has(term))
  const home = (closest && closest.score >= FITS_IN_PART ? closest : places.slice(0, MOST_COMPARED).find(isNamed))?.work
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
    nearest: closest?.work.files[0],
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
    const asked = withoutActor(text.slice(0, 1000))
    const matches = matcher.search(asked).filter(({ work }) => mayServe(work, text))
    const cited = citing.get(canonicalId(id)) ?? []
    const building = cited.filter((work) => work.kind !== 'test')
    const closest = bestOf(matches, isQuality ? SERVES_QUALITY : SERVES)
    const serving = [building, closest, isQuality ? [] : saidToDo(text, matches)].find((list) => list.length > 0) ?? []
    for (const work of unique([...serving, ...cited])) serve(work, requirement)
    if (serving.length > 0) continue
    if (isQuality) criteria.push(requirement)
    else unserved.push(ownWork(requirement, matches, brief))
  }
  return [...unserved, ...criteriaWork(criteria, brief)]
}
