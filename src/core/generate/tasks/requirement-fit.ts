import { termsOf } from '../../text/terms'
import { verbOf, withoutActor } from './duties'
import { isCapability } from './kinds'
import { type Matcher, type Scored, weightsOf } from './matcher'
import type { Work } from './work'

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

/** One word in common says little, unless it is in the work's name. */
function isNoAccident(work: Work, terms: ReadonlyMap<string, string>): boolean {
  const shared = [...weightsOf(work).keys()].filter((term) => terms.has(term))
  return shared.length > 1 || shared.some((term) => termsOf(work.name).has(term))
}

/** Behaviour does not go into a file of types, whatever words they share. */
function mayHold({ kind, gap, change }: Work, requirement: string): boolean {
  return isCapability(kind) && !gap && change !== 'delete' && (kind !== 'model' || ABOUT_DATA.test(requirement))
}

/** The work that is worded like a requirement and could serve it, best first. */
export function matchesFor(requirement: string, matcher: Matcher): Scored[] {
  return matcher.search(withoutActor(requirement.slice(0, 1000))).filter(({ work }) => mayServe(work, requirement))
}

/** The work that delivers a requirement as it is planned. */
export function servingWork(requirement: string, matches: readonly Scored[], isQuality: boolean): Work[] {
  const closest = bestOf(matches, isQuality ? SERVES_QUALITY : SERVES)
  return closest.length > 0 || isQuality ? closest : saidToDo(requirement, matches)
}

/** Where a requirement can be added: a file that fits in part, or the service that is named for its subject. */
export function placeFor(requirement: string, matches: readonly Scored[]): { home?: Work; nearest?: Work } {
  const places = matches.filter(({ work }) => mayHold(work, requirement)).slice(0, MOST_COMPARED)
  const [closest] = places
  const terms = termsOf(requirement)
  const isNamed = ({ work }: Scored) => {
    const name = [...termsOf(work.name).keys()]
    return work.kind === 'service' && name.length > 0 && name.every((term) => terms.has(term))
  }
  const fits = closest && closest.score >= FITS_IN_PART && isNoAccident(closest.work, terms)
  return { home: (fits ? closest : places.find(isNamed))?.work, nearest: closest?.work }
}
