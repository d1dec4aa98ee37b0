import { isOneFile } from '../../graph/inferred'
import { isFinished, type Task } from '../../model/task'
import { joinPath } from '../../text/paths'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'
import { parallelRuns, unmarking } from './parallel-runs'

export const parallelSharedFile: Rule = {
  id: 'parallel-shared-file',
  severity: 'warning',
  summary: 'Parallel tasks write the same file',
  *check({ feature }) {
    for (const run of parallelRuns(feature)) {
      const writers = new Map<string, Task>()
      for (const task of run.filter((candidate) => !isFinished(candidate))) {
        const paths = task.files.filter(isOneFile).map((path) => joinPath(path))
        const shared = paths.find((path) => writers.has(path))
        const other = shared && writers.get(shared)
        for (const path of paths) if (!writers.has(path)) writers.set(path, task)
        if (!other) continue
        const message = `${labelOf(task)} and ${labelOf(other)} are marked parallel, but both write \`${shared}\`.`
        yield atTask(task, message, unmarking(task))
      }
    }
  },
}
