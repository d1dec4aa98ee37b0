import { pathsIn } from '../../formats/markdown/tasks/file-paths'
import { PLAN_GAP, type PlannedPhase, type PlannedTask } from '../../model/breakdown'
import type { Task } from '../../model/task'
import { acceptanceOf } from './acceptance'
import type { WorkPhase } from './arrange'
import { commitOf, revertOf, typeOf } from './details'
import { stemOf } from './kinds'
import { linksOf } from './order'
import { type Phrases, say } from './phrases'
import { quoted } from './text'
import { MOST_FILES, unique, type Work } from './work'

export interface Finishing {
  phrases: Phrases
  /** The ID of the new task at this place, counted from 1. */
  idOf(position: number): string
  /** A person's wording, by the task's key. */
  titles: ReadonlyMap<string, string>
  /** The tasks of an existing list, by the work that they do. */
  done: ReadonlyMap<Work, Task>
  standingRefs: readonly string[]
  /** Whether tasks carry their story's label. Otherwise the story is one of their references. */
  labelsStories: boolean
  correct(text: string): string
  review(work: Work): PlannedTask['review']
}

/** A row is taken to write every file that it names. */
const otherPaths = (title: string, files: readonly string[]) => pathsIn(title).filter((path) => !files.includes(path))

function withFewPaths(title: string, files: readonly string[]): string {
  const extra = otherPaths(title, files).slice(Math.max(0, MOST_FILES - files.length))
  return extra.reduce((words, path) => words.replaceAll(path, () => stemOf(path)), title)
}

function sentenceOf(title: string, { files, kind, isRun }: Work, phrases: Phrases): string {
  if (files.length === 0) return title
  return title + say(kind === 'check' && !isRun && title !== phrases.walk ? phrases.against : phrases.at, quoted(files))
}

/** Numbers the work in the order of its phases, and fills in what every task carries. */
export function finish(phases: readonly WorkPhase[], finishing: Finishing): PlannedPhase[] {
  const { phrases, titles, done, correct } = finishing
  const works = phases.flatMap((phase) => phase.works)
  const ids = new Map(works.map((work, index) => [work, finishing.idOf(index + 1)]))
  const links = linksOf(phases.map((phase) => phase.works))
  const dependents = new Map<Work, string[]>(works.map((work) => [work, []]))
  for (const [work, { needs }] of links) for (const needed of needs) dependents.get(needed)?.push(ids.get(work) ?? '')

  function taskOf(work: Work): PlannedTask {
    const { key, files, source, gap } = work
    const covered = work.covers.length > 0 ? ` (${unique(work.covers).join(', ')})` : ''
    const words = titles.get(key)?.replace(PLAN_GAP, '').trim() || withFewPaths(correct(work.title + covered), files)
    const title = gap ? `${PLAN_GAP} ${words}` : words
    const { needs = [], parallel = false } = links.get(work) ?? {}
    const earlier = work.needs.flatMap((needed) => done.get(needed)?.id || [])
    const story = finishing.labelsStories ? work.story : null
    return {
      key,
      id: ids.get(work) ?? '',
      title,
      sentence: sentenceOf(title, work, phrases),
      parallel: parallel && earlier.length === 0 && otherPaths(words, files).length === 0,
      story,
      files,
      refs: unique([...finishing.standingRefs, ...work.refs, ...(work.story && !story ? [work.story] : [])]),
      dependsOn: unique([...earlier, ...needs.flatMap((needed) => ids.get(needed) ?? []).sort()]),
      acceptance: acceptanceOf(work).map(correct),
      review: finishing.review(work),
      commit: commitOf(work, words),
      revert: revertOf(work, dependents.get(work) ?? []),
      type: typeOf(work),
      source,
      gap,
    }
  }

  return phases.map(({ works, ...phase }) => ({ ...phase, tasks: works.map(taskOf) }))
}
