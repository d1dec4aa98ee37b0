import { append } from '../graph/collect'
import type { Feature } from '../model/feature'
import { canonicalId } from '../model/ids'
import { referencesIn } from '../model/references'
import type { Task } from '../model/task'
import { type Match, TermIndex } from '../text/terms'
import { withStoryIds } from './stories'

/** The IDs that a task gives in its reference field or anywhere in its block. */
function citedBy(task: Task): string[] {
  return [...new Set(referencesIn(`${task.refs.join(', ')}\n${task.text}`))]
}

const WORDING_LENGTH = 2000

/** A task's block without its code samples, whose words would drown its own. */
function proseOf({ text }: Task): string {
  return text
    .split('```')
    .filter((_, index) => index % 2 === 0)
    .join('\n')
    .slice(0, WORDING_LENGTH)
}

/** A feature's tasks by what they cite, by story and by wording. */
export class TaskFinder {
  readonly #byId = new Map<string, Task[]>()
  readonly #byReference = new Map<string, Task[]>()
  readonly #byStory = new Map<string, Task[]>()
  readonly #tasks: readonly Task[]
  #index?: TermIndex<Task>

  constructor({ tasks, phases }: Feature) {
    const phaseOf = new Map(phases.map((phase) => [phase.key, phase]))
    for (const task of tasks) {
      append(this.#byId, canonicalId(task.id), task)
      const story = task.story ?? phaseOf.get(task.phaseKey)?.story
      if (story) append(this.#byStory, canonicalId(story), task)
      const headings = withStoryIds(`${task.group ?? ''}\n${phaseOf.get(task.phaseKey)?.title ?? ''}`)
      const cited = citedBy(task).concat(referencesIn(headings))
      for (const id of new Set(cited.map(canonicalId))) append(this.#byReference, id, task)
    }
    this.#tasks = tasks
  }

  /** Built on first use, since it is the costly part and tasks that cite everything never need it. */
  get #byWording(): TermIndex<Task> {
    this.#index ??= new TermIndex(this.#tasks, proseOf)
    return this.#index
  }

  withId(id: string): Task[] {
    return this.#byId.get(canonicalId(id)) ?? []
  }

  citing(id: string): Task[] {
    return this.#byReference.get(canonicalId(id)) ?? []
  }

  ofStory(id: string): Task[] {
    return this.#byStory.get(canonicalId(id)) ?? []
  }

  /** Tasks that hold a name, however it is spaced or cased: `Order Line`, `OrderLine`, `order_lines`. */
  naming(name: string): Task[] {
    const squeezed = (text: string) => text.toLowerCase().replace(/\{\w*\}|\[\w*\]|(?<=\/):\w+|[^\p{L}\p{N}]/gu, '')
    const wanted = squeezed(name)
    return wanted ? this.#byWording.withWordsOf(name).filter((task) => squeezed(task.text).includes(wanted)) : []
  }

  wordedLike(text: string): Match<Task>[] {
    return this.#byWording.search(text)
  }
}
