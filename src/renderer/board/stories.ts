import type { TaskList } from '../../core/model/feature'
import { canonicalId } from '../../core/model/ids'
import type { Task } from '../../core/model/task'

export interface Story {
  /** Equal for all spellings of the ID. */
  key: string
  id: string
  /** Of the story's phase, if it has one. */
  title?: string
}

export const NO_STORY = ''

export function storiesOf({ phases, tasks }: TaskList): Story[] {
  const ids = new Set([...phases, ...tasks].flatMap(({ story }) => story ?? []))
  const titles = new Map(phases.toReversed().map(({ story, title }) => [story && canonicalId(story), title]))
  // Tasks' spellings come last and so win, because they are what a new label should look like.
  return [...new Map([...ids].map((id) => [canonicalId(id), id]))]
    .map(([key, id]) => ({ key, id, title: titles.get(key) }))
    .sort((a, b) => a.key.localeCompare(b.key, 'en', { numeric: true }))
}

/** A task without a label belongs to the story of its phase. */
export function storyKeyOf({ phases }: TaskList): (task: Task) => string {
  const ofPhase = new Map(phases.map(({ key, story }) => [key, story]))
  return (task) => canonicalId(task.story ?? ofPhase.get(task.phaseKey) ?? NO_STORY)
}
