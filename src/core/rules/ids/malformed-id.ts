import { formatOf } from '../../formats'
import { groupBy } from '../../graph/collect'
import type { Task } from '../../model/task'
import { atTask } from '../findings'
import type { Finding, Rule } from '../rule'

/** `T013a` is `T` with three digits, and `TASK-F2-001` is `TASK-F2-` with three. A suffix marks an inserted task. */
function shapeOf(id: string): { prefix: string; digits: string } {
  const [, prefix = id, digits = ''] = /^(\D*-[A-Z]\d+-|\D*)(\d+)/.exec(id.slice(0, 80)) ?? []
  return { prefix, digits }
}

function* oddOnes(tasks: readonly Task[], standard: string): Iterable<Finding> {
  const series = groupBy(tasks, ({ id }) => shapeOf(id).prefix)
  const [commonest = []] = [...series.values()].sort((a, b) => b.length - a.length)
  // A list may number each of its areas apart, as in `AUTH-001` and `UI-001`, and then has no usual shape.
  const usual = series.get(shapeOf(standard).prefix) ?? (commonest.length * 2 < tasks.length ? [] : commonest)
  const example = usual.find(({ id }) => shapeOf(id).digits.startsWith('0'))?.id ?? usual[0]?.id
  if (!example) return
  const { prefix, digits } = shapeOf(example)
  for (const task of tasks) {
    const own = shapeOf(task.id)
    const isShort = digits.startsWith('0') && own.digits.length < digits.length
    if (!task.id) yield atTask(task, `The task has no ID; expected one like ${example}.`)
    else if (own.prefix !== prefix || isShort)
      yield atTask(task, `Found the ID ${task.id}; expected one like ${example}.`)
  }
}

export const malformedId: Rule = {
  id: 'malformed-id',
  severity: 'warning',
  summary: 'A task ID is missing or unlike the others',
  *check({ feature }) {
    const standard = formatOf(feature).firstTaskId(feature)
    for (const tasks of groupBy(feature.tasks, (task) => task.file).values()) yield* oddOnes(tasks, standard)
  },
}
