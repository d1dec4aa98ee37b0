import { type Graph, readinessOf } from '../../core/graph'
import type { TaskList } from '../../core/model/feature'
import type { Status, Task } from '../../core/model/task'
import { storyKeyOf } from './stories'

export interface Filter {
  text: string
  statuses: Status[]
  /** Keys from `storiesOf`. */
  stories: string[]
  isParallel: boolean
  isReady: boolean
}

export const NO_FILTER: Filter = { text: '', statuses: [], stories: [], isParallel: false, isReady: false }

export function isFiltering({ text, statuses, stories, isParallel, isReady }: Filter): boolean {
  return text.trim() !== '' || statuses.length > 0 || stories.length > 0 || isParallel || isReady
}

const fold = (text: string) => text.normalize('NFKC').toLowerCase()

/** Every word of the text must be somewhere in the task. `graph` is needed only to tell what is ready. */
export function matcherOf(filter: Filter, list: TaskList, graph: Graph | null): (task: Task) => boolean {
  const words = fold(filter.text).split(/\s+/).filter(Boolean)
  const storyKey = storyKeyOf(list)
  const hasWords = ({ id, title, story, files, refs, tags, description, notes, group }: Task) => {
    const text = fold([id, title, story, files, refs, tags, description, notes, group].join(' '))
    return words.every((word) => text.includes(word))
  }
  return (task) =>
    (filter.statuses.length === 0 || filter.statuses.includes(task.status)) &&
    (!filter.isParallel || task.parallel) &&
    (!filter.isReady || (graph !== null && readinessOf(graph, task) === 'ready')) &&
    (filter.stories.length === 0 || filter.stories.includes(storyKey(task))) &&
    (words.length === 0 || hasWords(task))
}
