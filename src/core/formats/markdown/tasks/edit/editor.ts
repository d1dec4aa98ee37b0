import type { Draft } from '../../../../files/draft'
import type { Files } from '../../../../files/files'
import { listsApart } from '../../../../graph/renumber'
import type { Edit } from '../../../../model/edit'
import { UserError } from '../../../../model/errors'
import { documentsOf, type Feature } from '../../../../model/feature'
import type { Phase, Place, Task, TaskChange, TaskValues } from '../../../../model/task'
import { addDependency, removeDependency, renumberText, setDependencies } from '../../dependencies'
import { isStoryTag } from '../row'
import { parseTaskFile } from '../task-file'
import type { Dialect, Entry, Section, TaskFile } from '../types'
import { valuesOf } from '../values'
import { addEntry, moveEntry, removeEntry } from './arrange'
import { addSection, renameSection } from './phases'
import { type Anchor, neighbourAt } from './placement'
import { StatusWriter } from './set-status'
import { isSame, VALUE_WRITERS, type WrittenValues } from './set-values'

/** A feature's task lists, as the editor needs to know them. */
export interface Lists {
  dialect: Dialect
  /** The main list, which need not exist yet. */
  mainFile: string
  /** Reads the feature again between the steps of a change. */
  read(files: Files): Feature
}

function found<T>(value: T | undefined, { file, line }: Task | Phase): T {
  if (value === undefined) throw new UserError('stale', 'The list has changed. Nothing was written.', { file, line })
  return value
}

/** Makes changes to Markdown task lists in a draft. Each step reads the text that the one before it left. */
export class ListEditor {
  constructor(
    private readonly draft: Draft,
    private readonly lists: Lists,
  ) {}

  /** `feature` holds the tasks and phases that `change` names, and was read from the draft as it is now. */
  change(feature: Feature, change: TaskChange): void {
    if (change.kind === 'add-task') this.#add(change)
    else if (change.kind === 'edit-task') this.#edit(change.task, change.values)
    else this.draft.apply(this.#editsFor(feature, change))
  }

  #editsFor(feature: Feature, change: Exclude<TaskChange, { kind: 'add-task' | 'edit-task' }>): Edit[] {
    switch (change.kind) {
      case 'set-status':
        return new StatusWriter(this.#open(change.task.file)).set(
          this.#entry(change.task),
          change.status,
          change.reason,
        )
      case 'remove-task':
        return removeEntry(this.#open(change.task.file), this.#entry(change.task))
      case 'move-task':
        return moveEntry(this.#open(change.task.file), this.#entry(change.task), ...this.#anchor(change.place))
      case 'add-phase': {
        const file = change.after?.file ?? this.lists.mainFile
        if (this.draft.read(file) === null) this.draft.write(file, `# Tasks: ${feature.title}\n`)
        return [addSection(this.#open(file), change.title, change.after && this.#section(change.after))]
      }
      case 'rename-phase':
        return [renameSection(this.#open(change.phase.file), this.#section(change.phase), change.title)]
      case 'add-dependency':
        return addDependency(this.draft, feature, change.task, change.on, this.lists.dialect.dependencyStyle)
      case 'remove-dependency':
        return removeDependency(this.draft, feature, change.task, change.on)
      case 'renumber': {
        const apart = listsApart(feature)
        const lists = documentsOf(feature, 'tasks').filter((file) => !apart.has(file))
        return lists.flatMap((file) => renumberText(file, this.draft.read(file) ?? '', change.ids))
      }
    }
  }

  #add({ id, values: { title, ...values }, place }: Extract<TaskChange, { kind: 'add-task' }>): void {
    const [list, anchor] = this.#anchor(place)
    const edits = addEntry(list, anchor, id, title)
    this.draft.apply(edits)
    const at = edits[0]?.start ?? 0
    const index = list.entries.filter(({ line }) => line.start < at).length
    if (this.#open(list.file).entries.length !== list.entries.length + 1) return
    // In a phase that belongs to a story, a new task carries the story's tag like those around it.
    const neighbour = neighbourAt(anchor)
    const story = neighbour?.row.tags.some(isStoryTag) ? valuesOf(list, neighbour).story : null
    this.#setValues(list.file, index, { ...values, story: values.story === undefined ? story : values.story })
  }

  #edit(task: Task, { blockedReason, ...values }: Partial<TaskValues>): void {
    const list = this.#open(task.file)
    const entry = this.#entry(task)
    const index = list.entries.indexOf(entry)
    if (blockedReason !== undefined && blockedReason !== (task.blockedReason ?? '')) {
      if (task.status !== 'blocked')
        throw new UserError('refused', 'Only a blocked task has a reason.', { file: task.file, line: task.line })
      this.draft.apply(new StatusWriter(list).set(entry, 'blocked', blockedReason))
    }
    const changed = Object.entries(values).filter(([name, value]) => !isSame(value, task[name as keyof TaskValues]))
    this.#setValues(task.file, index, Object.fromEntries(changed))
    if (!values.title) return
    // The old wording may have been all that said "skipped".
    const edited = this.#open(task.file)
    const reworded = edited.entries[index]
    if (reworded) this.draft.apply(new StatusWriter(edited).set(reworded, task.status))
  }

  #setValues(file: string, index: number, values: Partial<TaskValues>): void {
    for (const name of Object.keys(VALUE_WRITERS) as (keyof WrittenValues)[]) {
      const value = values[name]
      if (value !== undefined) this.#setValue(file, index, name, value)
    }
    if (!values.dependsOn) return
    const feature = this.lists.read(this.draft)
    const task = feature.tasks.filter((candidate) => candidate.file === file)[index]
    if (!task || isSame(task.dependsOn, values.dependsOn)) return
    this.draft.apply(setDependencies(this.draft, feature, task, values.dependsOn, this.lists.dialect.dependencyStyle))
  }

  #setValue<Name extends keyof WrittenValues>(file: string, index: number, name: Name, value: WrittenValues[Name]) {
    const list = this.#open(file)
    const entry = list.entries[index]
    if (entry && !isSame(valuesOf(list, entry)[name], value)) this.draft.apply(VALUE_WRITERS[name](list, entry, value))
  }

  #open(file: string): TaskFile {
    return parseTaskFile(file, this.draft.read(file) ?? '', this.lists.dialect)
  }

  #entry(task: Task): Entry {
    return found(
      this.#open(task.file).entries.find(({ line }) => line.number === task.line),
      task,
    )
  }

  #section(phase: Phase): Section {
    return found(
      this.#open(phase.file).sections.find(({ first }) => first + 1 === phase.line),
      phase,
    )
  }

  #anchor(place: Place): [TaskFile, Anchor] {
    if ('endOf' in place) return [this.#open(place.endOf.file), { section: this.#section(place.endOf) }]
    const [task, side] = 'before' in place ? [place.before, 'before' as const] : [place.after, 'after' as const]
    return [this.#open(task.file), { entry: this.#entry(task), side }]
  }
}
