import { runsOf } from '../../graph/collect'
import type { Feature } from '../../model/feature'
import type { Task } from '../../model/task'
import { editing } from '../findings'
import type { Fix } from '../rule'

/** The sets of tasks that the file says may start together: neighbours in one phase, all marked parallel. */
export function parallelRuns({ tasks }: Feature): Task[][] {
  const together = (a: Task, b: Task) => a.parallel && b.parallel && a.phaseKey === b.phaseKey && a.group === b.group
  return runsOf(tasks, together).filter((run) => run.length > 1)
}

export const unmarking = (task: Task): Fix => editing(task, 'Remove its parallel mark', { parallel: false })
