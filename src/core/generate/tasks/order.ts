import { append, groupBy } from '../../graph/collect'
import { isCapability, isFolder, type Kind, kindOfWord, layerOf, wordsOf } from './kinds'
import { hasSeveralEndpoints, isOfRequirement, unique, type Work } from './work'

const BUILT_ON: Partial<Record<Kind, Kind>> = { route: 'service', job: 'service', page: 'view' }
const MOST_READS = 4
/** A word in more names than this, such as the feature's own, links nothing. */
const COMMON = 12

export function inLayers(works: readonly Work[]): Work[] {
  const rankOf = (work: Work) => (work.change === 'delete' ? layerOf('entry') + 0.5 : layerOf(work.kind))
  return works.toSorted((a, b) => rankOf(a) - rankOf(b))
}

/** `UserService` and `user_routes` are both about `user`. */
function topicsIn(text: string): string[] {
  return unique(
    wordsOf(text)
      .filter((word) => !kindOfWord(word))
      .map((word) => word.replace(/(?<=..[^s])s$/, '')),
  )
}

const topicsOf = ({ name }: Work) => topicsIn(name)

/** Fills `needs` with what each piece of work reads: lower layers about the same thing, and what it names. */
export function findReads(works: readonly Work[]): void {
  const code = inLayers(works).filter(
    ({ kind, change }) => (isCapability(kind) || kind === 'migration') && change !== 'delete',
  )
  const byTopic = new Map<string, Work[]>()
  const bySymbol = new Map<string, Work>()
  for (const [position, work] of code.entries()) {
    const related = topicsIn([work.name, ...work.said].join(' ')).flatMap((topic) => {
      const about = byTopic.get(topic) ?? []
      return about.length > COMMON ? [] : about.filter((other) => layerOf(other.kind) < layerOf(work.kind))
    })
    const covered = new Map<Work, number>()
    for (const other of related) covered.set(other, (covered.get(other) ?? 0) + 1)
    const sameTopic = [...covered].filter(([other, shared]) => shared >= topicsOf(other).length).map(([other]) => other)
    const symbols = work.said.join(' ').match(/\w{4,}/g) ?? []
    const named = symbols.flatMap((symbol) => bySymbol.get(symbol) ?? [])
    // An entry point wires up whatever came just before it.
    const wired =
      work.kind === 'entry'
        ? code.slice(Math.max(0, position - 2), position).filter(({ kind }) => kind !== 'entry')
        : []
    const reads = unique([...named, ...sameTopic.toReversed()]).slice(0, MOST_READS)
    work.needs = unique([...work.needs, ...reads])
    work.wires = reads.length > 0 ? [] : wired
    for (const topic of topicsOf(work)) append(byTopic, topic, work)
    if (/[a-z][A-Z]/.test(work.name)) bySymbol.set(work.name, work)
  }
}

/** A front end and a back end lie in different folders, and neither imports the other. */
const rootOf = ({ files: [path = ''] }: Work) => path.split('/')[0]

/** Moves what an earlier story reads into that story, and groundwork that several read out of them all. */
export function hoistShared(works: readonly Work[], storyIds: readonly string[]): void {
  const rankOf = ({ story }: Work) => (story ? storyIds.indexOf(story) : -1)
  for (const work of inLayers(works).toReversed()) {
    for (const needed of work.needs) {
      if (!needed.story || needed.story === work.story || needed.isStated) continue
      const isSameFile = needed.files.some((path) => work.files.includes(path))
      const isImported = needed.kind === 'service' && rootOf(needed) === rootOf(work) && !hasSeveralEndpoints(work)
      const isLater = rankOf(needed) > rankOf(work)
      // An addition to a file follows the file's story, and does not drag the file into its own.
      if (isLater && isSameFile && isOfRequirement(work) && !work.isStated) work.story = needed.story
      else if (layerOf(needed.kind) < layerOf('service')) needed.story = null
      else if (isLater && (isImported || isSameFile)) needed.story = work.story
    }
  }
}

/** Where no name shows what a route, job or page is built on, the layer below it in its story is the best guess. */
function suppliersOf({ kind, needs, story }: Work, inPhase: ReadonlyMap<Kind, Work[]>): Work[] {
  const below = BUILT_ON[kind]
  if (!below || !story || needs.some((needed) => needed.kind === below)) return []
  return (inPhase.get(below) ?? []).filter(({ gap, name }) => name && !gap).slice(-2)
}

export interface Links {
  /** Only earlier work, so the links never form a cycle. */
  needs: Work[]
  parallel: boolean
}

/** What each piece of work waits for, and whether it can start beside others of its phase. */
export function linksOf(phases: readonly (readonly Work[])[]): Map<Work, Links> {
  const writers = new Map<string, number>()
  for (const path of phases.flat().flatMap(({ files }) => files)) writers.set(path, (writers.get(path) ?? 0) + 1)
  const links = new Map<Work, Links>()
  const lastWriter = new Map<string, Work>()
  for (const phase of phases) {
    const own = new Set(phase)
    const byKind = groupBy(phase, ({ kind }) => kind)
    for (const work of phase) {
      const written = work.kind === 'check' ? [] : work.files.filter((path) => !isFolder(path))
      const earlier = written.flatMap((path) => lastWriter.get(path) ?? [])
      const needs = unique([...work.needs, ...work.wires, ...suppliersOf(work, byKind), ...earlier]).filter((other) =>
        links.has(other),
      )
      const isFree = needs.every((other) => !own.has(other) && !(other.story && work.story))
      const isAlone = work.files.length > 0 && work.files.every((path) => writers.get(path) === 1 && !isFolder(path))
      links.set(work, { needs, parallel: isFree && isAlone && work.kind !== 'check' && work.kind !== 'entry' })
      for (const path of written) lastWriter.set(path, work)
    }
    const marks = phase.map((work) => links.get(work))
    const isLone = marks.map((_, index) => !marks[index - 1]?.parallel && !marks[index + 1]?.parallel)
    for (const [index, mark] of marks.entries()) if (mark && isLone[index]) mark.parallel = false
  }
  return links
}
