import { canonicalId, sameId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Spec, Story } from '../../model/spec'
import { termsOf } from '../../text/terms'
import { isCapability, type Kind, layerOf } from './kinds'
import { Matcher, weightsOf } from './matcher'
import { say } from './phrases'
import { shortened } from './text'
import { type Brief, hasSeveralEndpoints, isOfRequirement, newWork, type Work } from './work'

const TITLE_WEIGHT = 2.5
const BELONGS = 0.5
const SHARED = 0.7
const ALSO_USED = 0.6
const GROUNDWORK: readonly Kind[] = ['migration', 'model', 'shared', 'middleware', 'integration']
const OUTSIDE_STORIES: readonly Kind[] = ['config', 'docs', 'check']

/** By priority. An unnumbered story takes the feature's title. */
export function storiesOf({ stories, title }: Spec): Story[] {
  const rankOf = ({ priority }: Story) => Number(/\d+/.exec(priority ?? '')?.[0] ?? 99)
  const seen = new Set<string>()
  return stories
    .filter(({ id }) => !seen.has(canonicalId(id)) && seen.add(canonicalId(id)))
    .map((story) => ({ ...story, title: (story.implied && stories.length === 1 && title) || story.title || story.id }))
    .sort((a, b) => rankOf(a) - rankOf(b))
}

export function wordingOf({ title, text, independentTest, scenarios }: Story): string {
  return [title, text, independentTest, ...scenarios.map((scenario) => scenario.text)].join('\n')
}

/** For each story, how much each term points to it rather than to the others. */
function profilesOf(stories: readonly Story[]): Map<string, number>[] {
  const profiles = stories.map(({ title, text, independentTest, scenarios }) => {
    const counts = new Map<string, number>()
    for (const passage of [text, independentTest ?? '', ...scenarios.map((scenario) => scenario.text)]) {
      for (const term of termsOf(passage).keys()) counts.set(term, (counts.get(term) ?? 0) + 1)
    }
    const profile = new Map([...counts].map(([term, count]) => [term, Math.min(2, Math.sqrt(count))]))
    for (const term of termsOf(title).keys()) profile.set(term, (profile.get(term) ?? 0) + TITLE_WEIGHT)
    return profile
  })
  const totals = new Map<string, number>()
  for (const [term, weight] of profiles.flatMap((profile) => [...profile]))
    totals.set(term, (totals.get(term) ?? 0) + weight)
  return profiles.map(
    (profile) => new Map([...profile].map(([term, weight]) => [term, weight ** 2 / (totals.get(term) ?? 1)])),
  )
}

/** The stories that the documents name beside a piece of work, or that own the requirements it serves. */
function statedStories(work: Work, stories: readonly Story[]): Story[] {
  const said = work.said.join('\n')
  const numbers = [...said.matchAll(/\b(?:user )?story (\d+)/gi)].map(([, number]) => `US${number}`)
  const ids = [work.story ?? '', ...referencesIn(said), ...numbers]
  const named = stories.filter((story) => ids.some((id) => sameId(id, story.id)))
  return named.length > 0 ? named : stories.filter(({ id }) => work.serves.some(({ story }) => sameId(story ?? '', id)))
}

/** A note such as "borrow, renew, return" lists what a file does, and a story may be named for one of those. */
function listedStories({ said: [note = ''] }: Work, titles: readonly Map<string, string>[]): number[] {
  const items = note.split(/[,/、]| and /).map((item) => [...termsOf(item).keys()])
  return (items.length > 1 ? items : []).flatMap((terms) => {
    const named = titles.flatMap((title, index) =>
      terms.length > 0 && terms.every((term) => title.has(term)) ? index : [],
    )
    return named.length === 1 ? named : []
  })
}

/** Gives each piece of work the story that it serves. What several share goes to the earliest, or to none. */
export function assignStories(works: readonly Work[], stories: readonly Story[]): void {
  const profiles = profilesOf(stories)
  const titles = stories.map(({ title }) => termsOf(title))
  const matcher = new Matcher(works, [])
  for (const work of works) {
    const stated = statedStories(work, stories)
    const weights = [...weightsOf({ ...work, context: [...work.context, ...work.serves.map(({ text }) => text)] })]
    const scores = profiles.map((profile) =>
      weights.reduce((sum, [term, weight]) => sum + weight ** 2 * (profile.get(term) ?? 0) * matcher.rarity(term), 0),
    )
    const share = hasSeveralEndpoints(work) ? SHARED / 2 : SHARED
    const least = Math.max(BELONGS, ...scores.map((score) => score * share))
    const listed = listedStories(work, titles)
    const fitting =
      stated.length > 0 ? stated : stories.filter((_, index) => (scores[index] ?? 0) >= least || listed.includes(index))
    const likeliest = stories[scores.indexOf(Math.max(...scores))]
    const users = scores.filter((score) => score >= Math.max(BELONGS, least * ALSO_USED))
    const isOfOne = stated.length > 0 ? stated.length === 1 : users.length === 1
    const isSettings = stated.length === 0 && work.kind === 'shared' && /^config$/i.test(work.name)
    const isGroundwork = isSettings || (GROUNDWORK.includes(work.kind) && (!isOfOne || stories.length === 1))
    const isOfNone = isOfRequirement(work) && work.gap && stories.length > 1 && scores.every((score) => score === 0)
    const isOutside =
      OUTSIDE_STORIES.includes(work.kind) ||
      (work.kind === 'script' && fitting.length === 0) ||
      // What a file is replaced by has to be in use before the file goes.
      (stated.length === 0 && (work.change === 'delete' || isOfNone))
    work.isStated = stated.length === 1
    work.story = isGroundwork || isOutside ? null : ((fitting[0] ?? likeliest)?.id ?? null)
  }
}

/** Work for each story that is not among the `served`: in the file that comes closest, or else flagged. */
export function storyWork(
  works: readonly Work[],
  served: readonly (string | null)[],
  { spec, phrases }: Brief,
): Work[] {
  const stories = storiesOf(spec)
  const servedIds = new Set(served.map((id) => canonicalId(id ?? '')))
  const code = works.filter(({ kind, gap, change, name }) => isCapability(kind) && name && !gap && change !== 'delete')
  const matcher = new Matcher(code, stories.map(wordingOf))
  return stories
    .filter(({ id }) => !servedIds.has(canonicalId(id)))
    .map((story) => {
      const title = shortened(story.title)
      const matches = matcher.search(wordingOf(story))
      const byTitle = matcher.search(story.title).filter(({ score }) => score >= 0.3)
      const [closest] = [...byTitle, ...matches.filter(({ score }) => score >= 1)].map(({ work }) => work)
      return newWork({
        key: `story:${story.id}`,
        title: closest ? say(phrases.extend, closest.name, title) : say(phrases.story, title),
        kind: closest && layerOf(closest.kind) > layerOf('service') ? closest.kind : 'service',
        change: closest ? 'modify' : 'create',
        name: '',
        said: [title],
        files: closest?.files ?? [],
        needs: closest ? [closest] : [],
        source: story,
        story: story.id,
        gap: closest ? null : `The plan names no file that serves ${story.id}.`,
        nearest: matches[0]?.work.files[0],
      })
    })
}
