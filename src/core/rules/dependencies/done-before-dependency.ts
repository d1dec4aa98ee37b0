import { type End, isOutside, isTask, nameOf } from '../../graph'
import { isFinished, type Task } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { LintContext, Rule } from '../rule'

// Whole phases and stories overlap in practice, so only a named task counts.
const isOpen = (end: End) => (isTask(end) ? !isFinished(end) : isOutside(end) && !end.isFinished)

export const doneBeforeDependency: Rule<LintContext> = {
  id: 'done-before-dependency',
  severity: 'warning',
  summary: 'A task is done before its dependency',
  *check({ graph }) {
    const reported = new Set<Task>()
    for (const { kind, from, to } of graph.links) {
      const open = kind === 'stated' && from.find(isOpen)
      if (!open) continue
      for (const task of to.filter(isTask)) {
        if (task.status !== 'done' || reported.has(task)) continue
        reported.add(task)
        yield atTask(task, `${labelOf(task)} is done, but depends on ${nameOf(open)}, which is not.`)
      }
    }
  },
}
