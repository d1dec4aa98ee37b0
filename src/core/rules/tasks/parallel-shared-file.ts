import { isTask } from '../../graph'
import { isOneFile } from '../../graph/inferred'
import { isFinished, type Task } from '../../model/task'
import { joinPath } from '../../text/paths'
import { atTask, labelOf } from '../findings'
import type { LintContext, Rule } from '../rule'
import { parallelRuns, unmarking } from './parallel-runs'

type Clash = [task: Task, other: Task, path: string]

function* clashesIn(run: readonly Task[]): Iterable<Clash> {
  const writers = new Map<string, Task>()
  for (const task of run.filter((candidate) => !isFinished(candidate))) {
    for (const path of task.files.filter(isOneFile)) {
      const other = writers.get(joinPath(path))
      if (!other) writers.set(joinPath(path), task)
      else if (other !== task) yield [task, other, path]
    }
  }
}

/** Neighbours, and tasks further apart in a phase that nothing but the shared file puts in order. */
function* clashesOf({ feature, graph }: LintContext): Iterable<Clash> {
  for (const run of parallelRuns(feature)) yield* clashesIn(run)
  for (const { from, to } of graph.links.filter(({ kind }) => kind === 'inferred')) {
    const pair = [...from, ...to].filter(isTask)
    if (pair.every(({ parallel, phaseKey }) => parallel && phaseKey === pair[0]?.phaseKey)) yield* clashesIn(pair)
  }
}

export const parallelSharedFile: Rule<LintContext> = {
  id: 'parallel-shared-file',
  severity: 'warning',
  summary: 'Parallel tasks write the same file',
  *check(context) {
    const reported = new Set<Task>()
    for (const [task, other, path] of clashesOf(context)) {
      if (reported.has(task)) continue
      reported.add(task)
      const message = `${labelOf(task)} and ${labelOf(other)} are marked parallel, but both write \`${path}\`.`
      yield atTask(task, message, unmarking(task))
    }
  },
}
