import type { Task } from '../../core/model/task'
import { call } from '../api'
import { inTurn, offerUndo, openSource, refreshFeature, useStore } from '../store'
import { toast } from '../ui'

const pairOf = (task: Task, on: Task) => ({
  feature: useStore.getState().featurePath ?? '',
  task: task.key,
  on: on.key,
})

/** Rejects with the reason, such as a cycle with its path. */
export async function addDependency(task: Task, on: Task): Promise<void> {
  const result = await inTurn(() => call('graph.addDependency', pairOf(task, on)))
  refreshFeature()
  if (result.changed.length === 0) toast(`${result.task} already depends on ${result.on}.`)
  else offerUndo(`${result.task} now depends on ${result.on}.`)
}

export async function removeDependency(task: Task, on: Task): Promise<void> {
  const { stillStated, ...result } = await inTurn(() => call('graph.removeDependency', pairOf(task, on)))
  refreshFeature()
  if (stillStated) {
    const message = `Removed, but line ${stillStated.line} also states it, and must be changed by hand.`
    toast(message, { tone: 'warning', action: { label: 'Show', run: () => openSource(stillStated) } })
  } else offerUndo(`${result.task} no longer depends on ${result.on}.`)
}
