import type { Task } from '../../core/model/task'
import { call } from '../api'
import { inTurn, refreshFeature, reportError, runCommand, useStore } from '../store'
import { toast } from '../ui'

export async function writeDependency(task: Task, on: Task, isWanted: boolean) {
  const pair = { feature: useStore.getState().featurePath ?? '', task: task.key, on: on.key }
  const result = await inTurn(() => call(isWanted ? 'graph.addDependency' : 'graph.removeDependency', pair))
  refreshFeature()
  return result
}

/** The same, telling the person how it went. Resolves to whether the file now says so. */
export async function setDependency(task: Task, on: Task, isWanted: boolean): Promise<boolean> {
  const result = await writeDependency(task, on, isWanted).catch(reportError)
  if (!result) return false
  if (result.changed.length === 0) toast(`${result.task} already depends on ${result.on}.`)
  else {
    const message = `${result.task} ${isWanted ? 'now' : 'no longer'} depends on ${result.on}.`
    toast(message, { tone: 'success', action: { label: 'Undo', run: () => runCommand('edit.undo') } })
  }
  return true
}
