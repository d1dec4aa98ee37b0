import { type Objection, placementCheck } from '../../core/graph'
import type { Place, Task } from '../../core/model/task'
import {
  currentGraph,
  moveTask,
  offerUndo,
  openSource,
  removeTask,
  selectedTask,
  selectTask,
  setTaskStatus,
  showView,
  useStore,
} from '../store'
import { toast } from '../ui'
import { focusCard, setFilter, useBoard } from './board-state'
import { matcherOf, NO_FILTER } from './filter'

/** Selects a task and gives its card the focus, clearing a filter that would hide it. */
export function showCard(key: string): void {
  selectTask(key)
  const state = useStore.getState()
  const task = selectedTask(state)
  if (state.feature && task && !matcherOf(useBoard.getState().filter, state.feature, state.graph)(task))
    setFilter(NO_FILTER)
  focusCard(key)
}

export function showOnBoard(key: string): void {
  showView('board')
  showCard(key)
}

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
