import { type Objection, placementCheck } from '../../core/graph'
import type { Place, Task } from '../../core/model/task'
import {
  currentGraph,
  moveTask,
  offerUndo,
  openSource,
  removeTask,
  selectTask,
  setTaskStatus,
  useStore,
} from '../store'
import { toast } from '../ui'

export function toggleDone(task: Task): void {
  setTaskStatus(task, task.status === 'done' ? 'todo' : 'done')
}

/** Asks nothing, because it can be undone. */
export async function deleteTask(task: Task): Promise<void> {
  if (useStore.getState().taskKey === task.key) selectTask(null)
  if (await removeTask(task)) offerUndo(`Deleted ${task.id || 'the task'}.`)
}

export type Refusal = Omit<Objection, 'other'>

export function explainRefusal(refusal: Refusal): void {
  toast(`${refusal.message} Nothing was moved.`, {
    tone: 'warning',
    action: { label: 'Show why', run: () => openSource(refusal) },
  })
}

export function moveIfAllowed(task: Task, place: Place): void {
  const graph = currentGraph()
  const refusal = graph && placementCheck(graph, task)(place)
  if (refusal) explainRefusal(refusal)
  else moveTask(task, place)
}
