import { formatOf } from '../../formats'
import { groupBy } from '../../graph/collect'
import type { Task } from '../../model/task'
import { at, atTask, proseLines } from '../findings'
import type { Finding, Rule } from '../rule'

/** `T013a` is `T` with three digits, and `TASK-F2-001` is `TASK-F2-` with three. A suffix marks an inserted task. */
function shapeOf(id: string): { prefix: string; digits: string } {
  const [, prefix = id, digits = ''] = /^(\D*-[A-Z]\d+-|\D*)(\d+)/.exec(id.slice(0, 80)) ?? []
  return { prefix, digits }
}

function* oddOnes(tasks: readonly Task[], standard: string): Iterable<Finding> {
  const series = groupBy(tasks, ({ id }) => shapeOf(id).prefix)
  const [commonest = []] = [...series.values()].sort((a, b) => b.length - a.length)
  const usual = series.get(shapeOf(standard).prefix) ?? commonest
  const example = usual.find(({ id }) => shapeOf(id).digits.startsWith('0'))?.id ?? usual[0]?.id
  // A list may number each of its areas apart, as in `AUTH-001` and `UI-001`.
  if (!example || (usual === commonest && usual.length * 2 < tasks.length)) return
  const { prefix, digits } = shapeOf(example)
  for (const task of tasks) {
    const own = shapeOf(task.id)
    const isShort = digits.startsWith('0') && own.digits.length < digits.length
    if (!task.id) yield atTask(task, `The task has no ID; expected one like ${example}.`)
    else if (own.prefix !== prefix || isShort)
      yield atTask(task, `Found the ID ${task.id}; expected one like ${example}.`)
  }
}

/** A checkbox row that opens with nearly an ID, such as `TO12` or `T-`, and so was not read as a task. */
const NEAR_ID = /^[-*+] \[.\] [*`[]{0,2}((?:T|TASK)[-_#]?[\dOlI?]*\d[\w-]*|TASK-[\w-]+|T[-_#?]+)(?![\w-])/

export const malformedId: Rule = {
  id: 'malformed-id',
  severity: 'warning',
  summary: 'A task ID is missing or unlike the others',
  *check(context) {
    const { feature } = context
    const standard = formatOf(feature).firstTaskId(feature)
    const byFile = groupBy(feature.tasks, (task) => task.file)
    for (const tasks of byFile.values()) yield* oddOnes(tasks, standard)
    const taskLines = new Set(feature.tasks.map(({ file, line }) => `${file}:${line}`))
    const ids = new Set(feature.tasks.map(({ id }) => id))
    for (const row of proseLines(context, ['tasks'], /\] /).flat()) {
      const id = NEAR_ID.exec(row.text)?.[1]
      if (!id || taskLines.has(`${row.file}:${row.line}`) || ids.has(id) || /^T\d+-T?\d+$/.test(id)) continue
      yield at(row, `${id} is no task ID, so the row is not read as a task; expected one like ${standard}.`)
    }
  },
}
