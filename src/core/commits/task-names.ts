import { append } from '../graph/collect'
import { canonicalId } from '../model/ids'
import type { Task } from '../model/task'

const MAX_SUBJECT = 500
/** As in `TASK-F3-001`, with one to spare. */
const MAX_ID_PARTS = 4

/** Finds a feature's tasks by what commits call them. */
export class TaskNames {
  readonly #byId = new Map<string, Task[]>()
  readonly #byKey = new Map<string, Task>()
  readonly #positions = new Map<Task, number>()

  constructor(private readonly tasks: readonly Task[]) {
    for (const [position, task] of tasks.entries()) {
      const id = canonicalId(task.id || task.key)
      append(this.#byId, id, task)
      this.#byKey.set(task.key, task)
      this.#positions.set(task, position)
    }
  }

  /** More than one where the ID is shared and none of `keys` chooses. */
  named(id: string, keys: readonly string[] = []): Task[] {
    const all = this.#byId.get(canonicalId(id)) ?? []
    const chosen =
      all.length > 1 ? keys.flatMap((key) => this.#byKey.get(key) ?? []).filter((task) => all.includes(task)) : []
    return chosen.length > 0 ? chosen : all
  }

  /** Reads lists, ranges such as `T001-T004`, and IDs inside a branch's name. */
  inSubject(subject: string): Task[] {
    const text = subject
      .slice(0, MAX_SUBJECT)
      .replace(/\btask (?=\d)/gi, 'Task')
      .replace(/ ?(–|\.\.) ?/g, '-')
    const words = text.match(/[a-z\d]+(?:[.-][a-z\d]+)*/gi) ?? []
    return words.flatMap((word) => (/\d/.test(word) ? this.#inWord(word.split('-')) : []))
  }

  #inWord(parts: readonly string[]): Task[] {
    let found: Task[] = []
    let previous: Task | undefined
    for (let start = 0; start < parts.length; ) {
      let length = Math.min(MAX_ID_PARTS, parts.length - start)
      const spelled = () => parts.slice(start, start + length).join('-')
      while (length > 0 && !(/[a-z]/i.test(spelled()) && this.#byId.has(canonicalId(spelled())))) length--
      const tasks = length > 0 ? this.named(spelled()) : []
      found = found.concat(this.#between(previous, tasks[0]), tasks)
      previous = tasks[0]
      start += length || 1
    }
    return found
  }

  #between(first: Task | undefined, last: Task | undefined): Task[] {
    return first && last ? this.tasks.slice((this.#positions.get(first) ?? 0) + 1, this.#positions.get(last)) : []
  }
}
