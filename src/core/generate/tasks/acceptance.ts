import type { Story } from '../../model/spec'
import { isCapability } from './kinds'
import { Matcher } from './matcher'
import { capitalized, oneLine } from './text'
import { unique, type Work } from './work'

const MOST_CRITERIA = 6
const ALSO_FITS = 0.7

/** Each scenario goes to the work that it describes best, in its story or before it, and to the story's tests. */
export function addScenarios(works: readonly Work[], stories: readonly Story[]): void {
  const code = works.filter(({ kind }) => isCapability(kind) || kind === 'migration')
  const matcher = new Matcher(
    code,
    stories.flatMap(({ scenarios }) => scenarios.map(({ text }) => text)),
  )
  for (const story of stories) {
    const own = code.filter((work) => work.story === story.id)
    const tests = works.filter((work) => work.kind === 'test' && work.story === story.id)
    for (const { text } of story.scenarios) {
      const matches = matcher.search(text).filter(({ work }) => work.story === story.id || !work.story)
      const fitting = matches
        .filter(({ score }) => score >= ALSO_FITS)
        .slice(0, 2)
        .map(({ work }) => work)
      const takers = unique([matches.find(({ work }) => work.story)?.work ?? own.at(-1), ...fitting])
      for (const work of [...takers, ...tests.filter((test) => !test.tests || takers.includes(test.tests))]) {
        work?.scenarios.push(text)
      }
    }
  }
}

/** Never empty: where no scenario or requirement fits, what the plan says of the work stands in. */
export function acceptanceOf(work: Work): string[] {
  const required = work.serves.map(({ id, text }) => oneLine(text.slice(0, 300)) + (id ? ` (${id})` : ''))
  const drawn = [...work.scenarios.map(oneLine), ...work.acceptance].slice(0, MOST_CRITERIA)
  const criteria = unique([...drawn, ...required]).filter(Boolean)
  if (criteria.length > 0) return criteria
  if (work.kind === 'test') return ['The tests fail without the code and pass with it']
  if (work.change === 'delete') return ['Nothing refers to the removed code, and the project builds']
  if (work.isRun) return [work.key.endsWith('#red') ? 'The test fails for want of the code' : 'The test passes']
  if (work.kind === 'check') return ['Every step gives the result that is written for it']
  const described = work.said.map(oneLine).find((text) => text.includes(' ') || /\P{ASCII}/u.test(text))
  return [
    described
      ? `As planned: ${described.slice(0, 300)}`
      : `${capitalized(work.name || 'it')} is in place and the project builds`,
  ]
}
