import { append } from '../../graph/collect'
import { PLAN_GAP } from '../../model/breakdown'
import { canonicalId, sameId } from '../../model/ids'
import { referencesIn } from '../../model/references'
import type { Task } from '../../model/task'
import { termsOf } from '../../text/terms'
import { actionOf } from './duties'
import { isFolder } from './kinds'
import { storyWork } from './stories'
import { type Brief, isOfRequirement, newWork, type Work } from './work'

/** A list that cites this share of the requirements means to cite them all. */
const TRACED = 0.5
const ALIKE = 0.35
const WORD = /[\p{L}\p{N}_.$+-]+/gu

/** Finds the task of an existing list that already does a piece of work. More tasks never make it find less. */
class ExistingList {
  readonly #byWord = new Map<string, Task[]>()
  readonly #byTerm = new Map<string, Task[]>()
  readonly #byId = new Map<string, Task>()

  constructor(private readonly tasks: readonly Task[]) {
    for (const task of tasks) {
      for (const word of new Set(task.text.match(WORD))) append(this.#byWord, word.replace(/\.$/, ''), task)
      for (const term of termsOf(task.title).keys()) append(this.#byTerm, term, task)
      for (const id of [...task.refs, ...referencesIn(task.text)]) this.#byId.set(canonicalId(id), task)
    }
  }

  citing(id: string): Task | undefined {
    return this.#byId.get(canonicalId(id))
  }

  /** By the whole path, or by as much of its end as the task gives. */
  naming(path: string): Task | undefined {
    const name = path.match(WORD)?.at(-1) ?? ''
    const isSame = (other: string) => `/${path}`.endsWith(`/${other}`) || other.endsWith(`/${path}`)
    return this.#byWord
      .get(name)
      ?.find(
        ({ text, files }) =>
          text.includes(path) || files.some(isSame) || (!isFolder(path) && !text.includes(`/${name}`)),
      )
  }

  wordedLike(text: string, share: number, mayBe: (task: Task) => boolean = () => true): Task | undefined {
    const terms = [...termsOf(text).keys()]
    const shared = new Map<Task, number>()
    for (const task of terms.flatMap((term) => this.#byTerm.get(term) ?? []))
      shared.set(task, (shared.get(task) ?? 0) + 1)
    const least = Math.max(Math.min(2, terms.length), terms.length * share)
    return [...shared].find(([task, count]) => count >= least && mayBe(task))?.[0]
  }

  find(work: Work): Task | undefined {
    const [origin] = work.key.split(':')
    const verbatim = () => this.tasks.find(({ text, title }) => title.includes(work.title) || text.includes(work.title))
    const byFile = () => work.files.map((path) => this.naming(path)).find(Boolean)
    const ofStory = (task: Task) => sameId(task.story ?? '', work.story ?? '')
    switch (origin) {
      case 'file':
        return byFile() ?? verbatim()
      case 'closing':
        return byFile() ?? verbatim() ?? this.tasks.find(({ title }) => /^verif|quickstart/i.test(title))
      case 'setup':
        return this.tasks[0]
      case 'story':
        return (
          this.tasks.find(ofStory) ?? verbatim() ?? this.wordedLike(work.said.join(' '), ALIKE, ({ story }) => !story)
        )
      case 'tests':
        return (
          this.tasks.find((task) => ofStory(task) && /test|测试|測試|テスト|prueba|тест/i.test(task.text)) ?? verbatim()
        )
      case 'criteria':
        return (
          work.refs.map((id) => this.citing(id)).find(Boolean) ??
          verbatim() ??
          work.said.map((text) => this.wordedLike(text, ALIKE)).find(Boolean)
        )
      case 'requirement':
        return (
          work.refs.map((id) => this.citing(id)).find(Boolean) ??
          verbatim() ??
          this.wordedLike(work.said.join(' '), ALIKE, ({ refs }) => refs.length === 0)
        )
      default:
        return verbatim() ?? this.wordedLike(work.name || work.title, origin === 'entity' ? 1 : 0.5)
    }
  }
}

interface Comparison {
  missing: Work[]
  /** The tasks that already do the other work. */
  done: Map<Work, Task>
}

/** Work for the requirements that came after the task of the file that serves them. */
function laterRequirements({ missing, done }: Comparison, list: ExistingList, { spec, phrases }: Brief): Work[] {
  const coming = new Set(missing.flatMap(({ refs }) => refs))
  const ids = spec.requirements.flatMap(({ id }) => id || [])
  const uncited = new Set(ids.filter((id) => !coming.has(id) && !list.citing(id)))
  if (uncited.size > ids.length * (1 - TRACED)) return []
  return [...done.keys()].flatMap((work) =>
    work.serves
      .filter(({ id }) => work.kind !== 'test' && uncited.delete(id))
      .map((requirement) => {
        const { kind, files, story, gap } = work
        const [key, title] = [`requirement:${requirement.id}`, actionOf(requirement.title ?? requirement.text, phrases)]
        const links = { refs: [requirement.id], serves: [requirement], needs: [work] }
        return newWork({
          key,
          title,
          kind,
          files,
          story,
          gap,
          change: 'modify',
          name: '',
          source: requirement,
          ...links,
        })
      }),
  )
}

/** Sorts the work into what an existing list has and what it lacks. */
export function compareWith(
  tasks: readonly Task[],
  works: readonly Work[],
  brief: Brief,
  labelsStories: boolean,
): Comparison {
  const list = new ExistingList(tasks)
  const done = new Map(works.flatMap((work) => [list.find(work) ?? []].flat().map((task) => [work, task] as const)))
  // A flagged task that fits no work any more was reworded, and stands for one that has no ID to be known by.
  const claimed = new Set(done.values())
  const reworded = tasks.filter(
    (task) => task.text.includes(PLAN_GAP) && !claimed.has(task) && !/\btest/i.test(task.title),
  )
  const missing = works.filter((work) => {
    if (done.has(work)) return false
    const at =
      work.gap && !isOfRequirement(work) ? reworded.findIndex(({ story }) => sameId(story ?? '', work.story ?? '')) : -1
    for (const task of at < 0 ? [] : reworded.splice(at, 1)) done.set(work, task)
    return at < 0
  })
  const lacking = [...missing, ...laterRequirements({ missing, done }, list, brief)]
  // A story that came later may have drawn files whose tasks are in other stories.
  const served = [...tasks, ...lacking].map(({ story }) => story)
  const hasLabels = labelsStories && served.some(Boolean)
  return { done, missing: [...lacking, ...(hasLabels ? storyWork(works, served, brief) : [])] }
}
