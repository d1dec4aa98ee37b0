import { isTask } from '../../graph'
import { isFinished, type Task } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { LintContext, Rule } from '../rule'
import { parallelRuns, unmarking } from './parallel-runs'

export const parallelDependency: Rule<LintContext> = {
  id: 'parallel-dependency',
  severity: 'warning',
  summary: 'Parallel tasks depend on each other',
  *check({ feature, graph }) {
    const runOf = new Map(parallelRuns(feature).flatMap((run) => run.map((task) => [task, run] as const)))
    const reported = new Set<Task>()
    for (const { kind, from, to } of graph.links) {
      if (kind !== 'stated') continue
      const open = from.filter(isTask).filter((task) => runOf.has(task) && !isFinished(task))
      const inRun = new Map(open.map((task) => [runOf.get(task), task]))
      for (const task of to.filter(isTask)) {
        const other = inRun.get(runOf.get(task))
        if (!other || other === task || reported.has(task)) continue
        reported.add(task)
        const message = `${labelOf(task)} and ${labelOf(other)} are marked parallel, but the first depends on the second.`
        yield atTask(task, message, unmarking(task))
      }
    }
  },
}
