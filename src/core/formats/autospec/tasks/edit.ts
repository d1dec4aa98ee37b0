import { UserError } from '../../../model/errors'
import type { Feature } from '../../../model/feature'
import { canonicalId, sameId } from '../../../model/ids'
import type { Phase, Place, Status, Task, TaskChange, TaskValues } from '../../../model/task'
import type { YamlEditor } from '../../yaml/editor'
import type { YamlNode } from '../../yaml/node'
import { nodeOf } from '../artifact'
import { TASK_STATUSES } from '../vocabulary'
import type { Counted } from './counts'
import { phaseNodes, phaseNumber, phaseTitle, taskNodes } from './read'
import { forgetTask, renumber } from './references'
import { checkValues, TASK_KEYS, taskEntry, writeValues } from './values'

/** Carries out changes on the document that `feature` was read from. */
export class TaskListEditor {
  readonly #phases: YamlNode[]
  readonly #tasks: YamlNode[]

  constructor(
    private readonly editor: YamlEditor,
    private readonly feature: Feature,
  ) {
    this.#phases = phaseNodes(editor.root)
    this.#tasks = this.#phases.flatMap(taskNodes)
  }

  /** Returns the list as a summary will then count it. */
  apply(change: TaskChange): Counted {
    const { editor } = this
    const { phases, tasks } = this.feature
    const changed = (task: Task, values: Partial<Task>) => ({
      phases,
      tasks: tasks.map((other) => (other.key === task.key ? { ...other, ...values } : other)),
    })
    switch (change.kind) {
      case 'set-status':
        this.#setStatus(change.task, change.status)
        writeValues(editor, this.#task(change.task), { blockedReason: change.reason })
        return changed(change.task, { status: change.status })
      case 'edit-task':
        writeValues(editor, this.#task(change.task), this.#inOwnSpelling(change.values))
        return changed(change.task, { parallel: change.values.parallel ?? change.task.parallel })
      case 'add-task':
        this.#add(change.id, change.values, change.place)
        return { phases, tasks: [...tasks, { status: 'todo', parallel: change.values.parallel ?? false }] }
      case 'remove-task': {
        const others = tasks.filter((task) => task.key !== change.task.key)
        editor.remove(this.#task(change.task))
        if (!others.some((task) => sameId(task.id, change.task.id))) forgetTask(editor, this.#task(change.task))
        return { phases, tasks: others }
      }
      case 'add-phase':
        this.#addPhase(change.title, change.after)
        return { phases: [...phases, change.title], tasks }
      case 'move-task': {
        const { phase, index } = this.#resolve(change.place)
        editor.move(this.#task(change.task), phase, 'tasks', index)
        break
      }
      case 'rename-phase':
        editor.set(this.#phase(change.phase), String(phaseTitle(this.#phase(change.phase)).key), change.title)
        break
      case 'add-dependency':
      case 'remove-dependency':
        this.#setDependency(change.task, change.on, change.kind === 'add-dependency')
        break
      case 'renumber':
        renumber(editor, change.ids)
    }
    return this.feature
  }

  #task({ key }: Task): YamlNode {
    return nodeOf(key, this.feature.tasks, this.#tasks)
  }

  #phase({ key }: Pick<Phase, 'key'>): YamlNode {
    return nodeOf(key, this.feature.phases, this.#phases)
  }

  #resolve(place: Place): { phase: YamlNode; index?: number } {
    if ('endOf' in place) return { phase: this.#phase(place.endOf) }
    const neighbour = 'before' in place ? place.before : place.after
    const index = Number(this.#task(neighbour).key) + ('after' in place ? 1 : 0)
    return { phase: this.#phase({ key: neighbour.phaseKey }), index }
  }

  #spell(status: Status, current?: YamlNode): string {
    const all = this.#tasks.map((task) => task.get('status'))
    return TASK_STATUSES.spell(status === 'skipped' ? 'done' : status, current, all)
  }

  #setStatus(task: Task, status: Status): void {
    if (status === task.status) return
    const node = this.#task(task)
    this.editor.set(node, 'status', this.#spell(status, node.get('status')), TASK_KEYS)
    if (status === 'skipped') this.editor.set(node, 'skipped', true, TASK_KEYS)
    else if (task.status === 'skipped') this.editor.unset(node, 'skipped')
  }

  /** Other tools compare IDs letter by letter, so `US1` becomes the file's `US-001`. */
  #inOwnSpelling<Values extends Partial<TaskValues>>(values: Values): Values {
    const { phases, tasks } = this.feature
    const known = [...[...phases, ...tasks].flatMap(({ story }) => story ?? []), ...tasks.map(({ id }) => id)]
    const exact = new Set(known)
    const spellings = new Map(known.map((id) => [canonicalId(id), id]))
    const spelled = (id: string) => (exact.has(id) ? id : (spellings.get(canonicalId(id)) ?? id))
    return { ...values, story: values.story && spelled(values.story), dependsOn: values.dependsOn?.map(spelled) }
  }

  #add(id: string, values: Partial<TaskValues> & { title: string }, place: Place): void {
    checkValues(values)
    const { phase, index } = this.#resolve(place)
    const story = values.story === undefined ? phase.get('story_reference').wording || null : values.story
    const entry = taskEntry(id, this.#inOwnSpelling({ ...values, story }))
    this.editor.insert(phase, 'tasks', { ...entry, status: this.#spell('todo') }, index)
  }

  /** Other sections cite phases by number, so none is renumbered. */
  #addPhase(title: string, after: Phase | undefined): void {
    const highest = this.#phases.reduce((max, phase) => Math.max(max, Number(phaseNumber(phase).text) || 0), 0)
    const entry = { number: Math.floor(highest) + 1, title, tasks: [] }
    this.editor.insert(this.editor.root, 'phases', entry, after && Number(this.#phase(after).key) + 1)
  }

  #setDependency(task: Task, on: Task, isWanted: boolean): void {
    if (!on.id)
      throw new UserError('refused', 'A task without an ID cannot be waited for.', { file: on.file, line: on.line })
    const others = task.dependsOn.filter((id) => !sameId(id, on.id))
    if (isWanted && others.length < task.dependsOn.length) return
    writeValues(this.editor, this.#task(task), { dependsOn: isWanted ? [...others, on.id] : others })
  }
}
