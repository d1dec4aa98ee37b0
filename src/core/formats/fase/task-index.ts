import type { Files } from '../../files/files'
import type { Splice } from '../../model/edit'
import type { Feature } from '../../model/feature'
import type { Status, Task } from '../../model/task'
import { tableRow } from '../markdown/tasks/edit/arrange'
import { Spelling } from '../markdown/tasks/edit/spell-status'
import { insertLines, linesOf, removeLines, replace } from '../markdown/tasks/edit/splices'
import { escapeInline } from '../markdown/tasks/escape'
import type { FieldName } from '../markdown/tasks/field-names'
import { fieldOf } from '../markdown/tasks/fields'
import { isReadable } from '../markdown/tasks/problems'
import { statementOf } from '../markdown/tasks/status'
import { tableEntries } from '../markdown/tasks/tables'
import { openTaskFile } from '../markdown/tasks/task-file'
import type { Entry, TaskFile } from '../markdown/tasks/types'
import { DIALECT, faseName, indexBeside } from './layout'

type Cells = Partial<Record<FieldName, string>>

/** `TASK-INDEX.md`, which has a table row for each task of every FASE. */
export class TaskIndex {
  readonly #rows = new Map<string, Entry[]>()
  readonly #spelling: Spelling

  private constructor(readonly page: TaskFile) {
    for (const row of page.entries) if (!this.#rows.get(row.id)?.push(row)) this.#rows.set(row.id, [row])
    this.#spelling = new Spelling(page)
  }

  /** Null where there is none, or none that may be written. */
  static of(files: Files, feature: Feature): TaskIndex | null {
    const file = indexBeside(files, feature.path)
    const page = file && openTaskFile(files, file, DIALECT)
    return page && isReadable(page) ? new TaskIndex({ ...page, entries: tableEntries(page.lines) }) : null
  }

  rowsOf({ id }: Pick<Task, 'id'>): Entry[] {
    return this.#rows.get(id) ?? []
  }

  setStatus(row: Entry, status: Status): Splice[] {
    const cell = fieldOf(row, 'status')
    if (!cell || (statementOf(row)?.status ?? 'todo') === status) return []
    return [replace(this.page, cell, this.#spelling.value(row, cell.value, status))]
  }

  /** Rewrites the cells whose values differ between the two. Others may have been shortened on purpose. */
  update(before: Cells, after: Cells, task: Task): Splice[] {
    return this.rowsOf(task).flatMap((row) =>
      row.fields.flatMap((cell) => {
        const value = cell.name ? after[cell.name] : undefined
        return cell.name && value !== undefined && value !== before[cell.name] ? replace(this.page, cell, value) : []
      }),
    )
  }

  remove(task: Task): Splice[] {
    return this.rowsOf(task).map((row) => removeLines(this.page, row))
  }

  /** Puts the task's row beside that of its nearest neighbour in the list. `moved` is the row, if it had one. */
  insert(feature: Feature, task: Task, moved?: string[]): Splice[] {
    const position = feature.tasks.indexOf(task)
    const isListed = (other: Task) => this.#rows.has(other.id)
    const above = feature.tasks.slice(0, position).findLast(isListed)
    const neighbour = above ?? feature.tasks.find(isListed)
    const [model] = neighbour ? this.rowsOf(neighbour) : []
    if (!model?.table) return []
    const status = this.#spelling.value(model, fieldOf(model, 'status')?.value ?? '', task.status)
    const row = moved ?? [tableRow(model.table, { ...cellsFor(feature, task), id: task.id, status })]
    return [insertLines(this.page, above ? model.last : model.first - 1, row)]
  }

  textOf(task: Task): string[] | undefined {
    const [row] = this.rowsOf(task)
    return row && linesOf(this.page, row)
  }
}

export function cellsFor({ phases, path }: Feature, task: Task): Cells {
  const phase = phases.find(({ key }) => key === task.phaseKey)?.title.replace(/ \(.*/, '') ?? ''
  return {
    title: escapeInline(task.title, 'all'),
    phase: escapeInline(phase, 'all'),
    fase: faseName(path),
    parallel: task.parallel ? '[P]' : '-',
    files: escapeInline(task.files.join(', '), 'all') || '-',
  }
}
