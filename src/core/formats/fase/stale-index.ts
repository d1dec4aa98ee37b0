import type { Files } from '../../files/files'
import { type Feature, UNREADABLE_FILE } from '../../model/feature'
import { sameId } from '../../model/ids'
import type { Problem } from '../../model/problem'
import { parentOf } from '../../text/paths'
import { type Count, countOn, staleCounts, TOTAL_TASKS } from '../markdown/counts'
import { cellsOf } from '../markdown/table'
import { openTaskFile } from '../markdown/tasks/task-file'
import type { TaskFile } from '../markdown/tasks/types'
import { DIALECT, faseNumber, indexBeside, listsIn } from './layout'
import { TaskIndex } from './task-index'

// Finding a row's place takes a pass over the list.
const MOST_ROW_FIXES = 500

const ALL_TASKS = 'tasks in all FASEs'
const SECTION_TOTAL = /^\*\*Total:?\*\*:?\s(?<number>\d{1,7}) tasks/di

/** The totals in the index: of one FASE, under its heading and in the summary table, and of all FASEs together. */
export function indexCounts(files: Files, feature: Feature, { file, lines }: TaskFile): Count[] {
  const sizes = listsIn(files, parentOf(feature.path)).map((list) => ({
    list,
    size: openTaskFile(files, list, DIALECT).entries.length,
  }))
  const own = { subject: `tasks in ${feature.name}`, size: sizes.find(({ list }) => list === feature.path)?.size ?? 0 }
  const all = { subject: ALL_TASKS, size: sizes.reduce((sum, { size }) => sum + size, 0) }
  const faseIn = (text: string) => /^\W{0,4}FASE[- ](\d+[a-z]?)\b/i.exec(text)?.[1]
  const isOwn = (number?: string) => number !== undefined && sameId(number, faseNumber(feature.path))
  let section: string | undefined
  let column = -1
  return lines.flatMap((line, index) => {
    if (line.level) section = faseIn(line.content)
    if (line.kind !== 'table-row') {
      if (!section) return countOn(file, line, TOTAL_TASKS, all.subject, all.size)
      return isOwn(section) ? countOn(file, line, SECTION_TOTAL, own.subject, own.size) : []
    }
    const cells = cellsOf(line)
    const name = cells[0]?.text ?? ''
    if (lines[index - 1]?.kind !== 'table-row' && lines[index + 1]?.kind === 'rule') {
      column = /^FASE$/i.test(name) ? cells.findIndex(({ text }) => /^(?:total )?tasks$/i.test(text)) : -1
    }
    const counted = isOwn(faseIn(name)) ? own : /^\W{0,4}total/i.test(name) ? all : undefined
    const cell = cells[column]
    if (!counted || !cell) return []
    const inCell = { ...line, content: cell.text, contentStart: cell.start }
    return countOn(file, inCell, /^\**(?<number>\d{1,7})\**$/d, counted.subject, counted.size)
  })
}

function staleRows(index: TaskIndex, feature: Feature): Problem[] {
  const { file, entries } = index.page
  const stale = (line: number, message: string) => ({
    rule: 'stale-index',
    severity: 'warning' as const,
    file,
    line,
    message,
  })
  const isListed = feature.tasks.some((task) => index.rowsOf(task).length > 0)
  const ids = new Set(feature.tasks.map(({ id }) => id))
  const prefix = `TASK-F${faseNumber(feature.path)}-`
  const behind = feature.tasks.flatMap((task) =>
    index.rowsOf(task).flatMap((row) => {
      const edits = index.setStatus(row, task.status)
      const message = `${task.id} is ${task.status} in its task file, but not in the index.`
      return edits.length > 0
        ? { ...stale(row.line.number, message), fix: { title: `Mark ${task.id} ${task.status}`, edits } }
        : []
    }),
  )
  const missing = feature.tasks.filter((task) => isListed && index.rowsOf(task).length === 0)
  const extra = entries.filter(({ id }) => id.startsWith(prefix) && !ids.has(id) && ids.size > 0)
  return [
    ...behind,
    ...missing.map((task) => ({
      ...stale(task.line, `${task.id} has no row in the index.`),
      file: task.file,
      taskKey: task.key,
      fix: missing.length > MOST_ROW_FIXES ? undefined : { title: 'Add the row', edits: index.insert(feature, task) },
    })),
    ...extra.map((row) => stale(row.line.number, `${row.id} is in the index, but not in ${feature.path}.`)),
  ]
}

/** The totals of all FASEs are reported with the first one, so that they are reported once. */
export function staleIndex(files: Files, feature: Feature): Problem[] {
  const index = TaskIndex.of(files, feature)
  if (!index) {
    const file = indexBeside(files, feature.path)
    return file ? openTaskFile(files, file, DIALECT).problems.filter(({ rule }) => rule === UNREADABLE_FILE) : []
  }
  const isFirst = listsIn(files, parentOf(feature.path))[0] === feature.path
  const counts = indexCounts(files, feature, index.page).filter(({ subject }) => isFirst || subject !== ALL_TASKS)
  return [...staleRows(index, feature), ...(feature.tasks.length > 0 ? staleCounts(counts) : [])]
}
