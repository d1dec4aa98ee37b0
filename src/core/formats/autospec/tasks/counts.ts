import type { Status, Task } from '../../../model/task'
import type { YamlEditor } from '../../yaml/editor'
import { type Counts, setCount, updateSummary } from '../summary'

export interface Counted {
  phases: readonly unknown[]
  tasks: readonly Pick<Task, 'status' | 'parallel'>[]
}

export function taskCounts({ phases, tasks }: Counted): Counts {
  const count = (...statuses: Status[]) => tasks.filter((task) => statuses.includes(task.status)).length
  const byStatus = {
    pending: count('todo'),
    in_progress: count('doing'),
    blocked: count('blocked'),
    completed: count('done', 'skipped'),
  }
  return {
    total_tasks: tasks.length,
    total_phases: phases.length,
    parallel_tasks: parallelCount(tasks),
    ...byStatus,
    ...Object.fromEntries(Object.entries(byStatus).map(([name, value]) => [`${name}_tasks`, value])),
  }
}

export function parallelCount(tasks: readonly Pick<Task, 'parallel'>[]): number {
  return tasks.filter((task) => task.parallel).length
}

export function updateCounts(editor: YamlEditor, before: Counted, after: Counted): void {
  updateSummary(editor, taskCounts(before), taskCounts(after))
  // Authors estimate this figure, so it moves with the parallel tasks and is never recounted.
  const { value: estimate } = editor.root.get('summary').get('parallel_opportunities')
  const shift = parallelCount(after.tasks) - parallelCount(before.tasks)
  if (typeof estimate === 'number' && shift !== 0)
    setCount(editor, 'parallel_opportunities', Math.max(0, estimate + shift))
}
