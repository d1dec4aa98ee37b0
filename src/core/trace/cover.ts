import type { Feature } from '../model/feature'
import { canonicalId } from '../model/ids'
import type { Contract } from '../model/plan'
import { type Progress, progressOf } from '../model/progress'
import { referencesIn } from '../model/references'
import type { Entity, Requirement, Story } from '../model/spec'
import type { Task } from '../model/task'
import { type Match, TermIndex, termsOf } from '../text/terms'
import type { TracedTask, TraceRow, Via } from './model'
import { TaskFinder } from './task-finder'

export type Cover = Pick<TraceRow, 'tasks' | 'story'> & { progress?: Progress }

const LIKELY_SCORE = 0.12
const MOST_LIKELY = 5
/** So many shared words convince even in a text so long that its score is low. */
const MANY_WORDS = 7
/** A story's own row lists all its tasks. Repeating thousands for each requirement would be quadratic. */
const MOST_OF_A_STORY = 100

function linked({ key, id, title, status, file, line }: Task, via: Via, words?: string[]): TracedTask {
  return { key, id, title, status, file, line, via, ...(words && { words }) }
}

function directly(tasks: readonly Task[]): Cover | null {
  return tasks.length > 0 ? { tasks: [...new Set(tasks)].map((task) => linked(task, 'direct')), story: null } : null
}

/** One shared word is chance, unless the text has few more. */
function convincing<T>(matches: Match<T>[], text: string): Match<T>[] {
  const needed = termsOf(text).size > 2 ? 2 : 1
  const strong = matches.filter(({ score, words }) => words.length >= (score < LIKELY_SCORE ? MANY_WORDS : needed))
  return strong.filter(({ score }) => score >= (strong[0]?.score ?? 0) * 0.6).slice(0, MOST_LIKELY)
}

const wordingOf = ({ title, text, scenarios }: Story) => [title, text, ...scenarios.map(({ text }) => text)].join('\n')

/** Finds the tasks that serve each part of a design, by the strongest evidence there is. */
export class Coverer {
  readonly #tasks: TaskFinder
  readonly #stories: TermIndex<Story>
  /** From a requirement's ID to the story that cites it, in the spec or in the story's phase. */
  readonly #citingStory = new Map<string, string>()

  constructor(feature: Feature, stories: readonly Story[]) {
    this.#tasks = new TaskFinder(feature)
    const withTasks = stories.filter((story) => this.#tasks.ofStory(story.id).length > 0)
    this.#stories = new TermIndex(withTasks, wordingOf)
    const statements = [
      ...feature.phases.map(({ story, title, goal, independentTest }) => ({
        story,
        text: `${title} ${goal} ${independentTest}`,
      })),
      ...withTasks.map((story) => ({ story: story.id, text: `${wordingOf(story)} ${story.independentTest}` })),
    ]
    for (const { story, text } of statements.reverse()) {
      if (story) for (const id of referencesIn(text)) this.#citingStory.set(canonicalId(id), story)
    }
  }

  story(story: Story): Cover {
    const labelled = this.#tasks.ofStory(story.id)
    return (
      directly(labelled.length > 0 ? labelled : this.#tasks.citing(story.id)) ??
      this.#byWording(story.implied ? wordingOf(story) : story.title)
    )
  }

  requirement(requirement: Requirement): Cover {
    const { id, text, taskIds = [] } = requirement
    const mentioned = referencesIn(text)
    // A criterion with no ID of its own is known by the requirements that it cites.
    const names = id ? [id] : mentioned.filter((name) => name.includes('-'))
    const direct = directly([
      ...names.flatMap((name) => this.#tasks.citing(name)),
      ...taskIds.flatMap((taskId) => this.#tasks.withId(taskId)),
    ])
    if (direct) return direct
    const stated = [requirement.story, this.#citingStory.get(canonicalId(id)), ...mentioned].find(
      (story) => story && this.#tasks.ofStory(story).length > 0,
    )
    if (stated) return this.#throughStory(stated, false)
    const likely = this.#byWording(text)
    const story = convincing(this.#stories.search(text), text)[0]?.item.id
    if (!story) return likely
    if (likely.tasks.length === 0) return this.#throughStory(story, true)
    const own = new Set(this.#tasks.ofStory(story).map(({ key }) => key))
    return likely.tasks.some(({ key }) => own.has(key)) ? { ...likely, story: { id: story, inferred: true } } : likely
  }

  entity({ name, text }: Entity): Cover {
    const named = name.split(/\s?\/\s?/).flatMap((part) => this.#tasks.naming(part))
    return directly(named) ?? this.#byNameOrText(name, text)
  }

  contract({ name, file, text }: Contract, isWholeFile: boolean): Cover {
    const byName = this.#tasks.naming(name)
    const byRoute = () => this.#tasks.naming(name.replace(/^[A-Z]+ /, ''))
    const byFile = () => this.#tasks.naming(file.split('/').slice(-2).join('/'))
    const direct = directly(byName) ?? (isWholeFile ? directly(byFile()) : null)
    if (direct) return direct
    const near = [...new Set([...byRoute(), ...byFile()])].slice(0, MOST_LIKELY)
    if (near.length > 0) return { tasks: near.map((task) => linked(task, 'likely')), story: null }
    return this.#byNameOrText(name.replace(/^[A-Z]+ (?:\/api)?/, ''), text)
  }

  #byNameOrText(name: string, text: string): Cover {
    const byName = this.#byWording(name)
    return byName.tasks.length > 0 ? byName : this.#byWording(`${name}\n${text.slice(0, 400)}`)
  }

  #byWording(text: string): Cover {
    const matches = convincing(this.#tasks.wordedLike(text), text)
    return { tasks: matches.map(({ item, words }) => linked(item, 'likely', words)), story: null }
  }

  #throughStory(id: string, inferred: boolean): Cover {
    const own = this.#tasks.ofStory(id)
    const tasks = own.slice(0, MOST_OF_A_STORY).map((task) => linked(task, 'story'))
    return { tasks, story: { id, inferred }, progress: progressOf(own) }
  }
}
