import { UserError } from '../model/errors'
import type { TaskList } from '../model/feature'
import { canonicalId } from '../model/ids'
import type { Task } from '../model/task'
import { groupBy } from './collect'

/** `T` of `T013a` and `T240.1`, `TASK-F2-` of `TASK-F2-004`; and the digits that follow. */
const SERIES = /^(\D*(?:\d+-(?=\d))?)(\d+)/

function refuseUnless(isFine: boolean, message: string, tasks: readonly Task[]): void {
  if (isFine) return
  const items = tasks.slice(0, 40).map(({ file, line, id }) => `${file}:${line}: ${id}`)
  throw new UserError('refused', `${message} Nothing was changed.`, { items })
}

/** One series, counted from its start without gaps. Where all its IDs are dotted, as `1.2` is, they are dealt anew. */
function renumbered(prefix: string, ids: readonly string[]): string[] {
  if (ids.every((id) => id.includes('.'))) return ids.toSorted(new Intl.Collator('en', { numeric: true }).compare)
  const numbers = ids.map((id) => SERIES.exec(id)?.[2] ?? '')
  const width = numbers.reduce((least, digits) => Math.min(least, digits.length), Number.POSITIVE_INFINITY)
  return ids.map((_, index) => prefix + String(index + 1).padStart(width, '0'))
}

/** Further task lists that use an ID of the main list again. They have numbers of their own, and are left alone. */
export function listsApart({ tasks, phases }: Pick<TaskList, 'tasks' | 'phases'>): Set<string> {
  const main = phases[0]?.file
  const inMain = new Set(tasks.flatMap(({ id, file }) => (id && file === main ? id : [])))
  return new Set(tasks.flatMap(({ id, file }) => (file !== main && inMain.has(id) ? file : [])))
}

/** Each ID with the one that it gets, changed or not, for tasks in execution order. */
export function idsInOrder(order: readonly Task[]): Map<string, string> {
  const numbered = order.filter((task) => SERIES.test(task.id))
  const shared = [...groupBy(numbered, (task) => canonicalId(task.id)).values()].filter((tasks) => tasks.length > 1)
  const why = 'Some tasks share an ID, so a reference could mean either. Give them IDs of their own first.'
  refuseUnless(shared.length === 0, why, shared.flat())
  const ranges = numbered.filter((task) => /^([A-Z]+)\d+\s?[-–]\s?\1\d/.test(task.id))
  refuseUnless(ranges.length === 0, 'One row stands for a range of tasks. Give it a single ID first.', ranges)

  const series = groupBy(
    numbered.map((task) => task.id),
    (id) => SERIES.exec(id)?.[1] ?? '',
  )
  return new Map(
    [...series].flatMap(([prefix, ids]) => renumbered(prefix, ids).map((id, index) => [ids[index] ?? id, id] as const)),
  )
}
