import type { Feature } from '../../core/model/feature'
import type { Place, Status, Task, TaskValues } from '../../core/model/task'
import { toast } from '../ui/toast'
import { addOverlay, type Overlay, refreshFeature, showOverlays } from './feature'
import { type Destination, withoutTask, withTask, withTaskMoved } from './optimistic'
import { write } from './report'
import { useStore } from './state'

interface Address {
  feature: string
  task: string
  seen: string
}

let queue: Promise<unknown> = Promise.resolve()
const waiting = new Set<Address>()
const editListeners: (() => void)[] = []

/** The feature is read again once the last edit is written, so there is no need to before. */
export function isWriting(): boolean {
  return waiting.size > 0
}

export function onNextEdit(listener: () => void): void {
  editListeners.push(listener)
}

/** Runs after every edit made so far, so that edits and undos reach the file in the order of their making. */
export function inTurn<T>(work: () => Promise<T>): Promise<T> {
  for (const listener of editListeners.splice(0)) listener()
  const result = queue.then(work)
  queue = result.catch(() => {})
  return result
}

/** Shows an edit at once and writes it in its turn. Resolves to whether it was written. */
function changeTask(
  task: Task,
  show: (feature: Feature, key: string) => Feature,
  send: (address: Address) => Promise<{ task: Task; warnings: string[] } | null>,
): Promise<boolean> {
  const path = useStore.getState().featurePath ?? ''
  const address = { feature: path, task: task.key, seen: task.text }
  const overlay: Overlay = { path, apply: (feature) => show(feature, address.task), isWritten: false }
  const takeBack = addOverlay(overlay)
  waiting.add(address)
  return inTurn(async () => {
    const result = await send(address)
    waiting.delete(address)
    if (result) {
      // The person's own edit must not make their next one stale, whether it is waiting already or yet to be made.
      const { key, text } = result.task
      for (const next of waiting) {
        if (next.feature === path && next.task === address.task) Object.assign(next, { task: key, seen: text })
      }
      overlay.apply = (feature) => withTask(show(feature, address.task), address.task, { key, text })
      overlay.isWritten = true
      showOverlays()
      for (const warning of result.warnings) toast(warning, { tone: 'warning' })
    } else takeBack()
    if (!isWriting()) refreshFeature()
    return result !== null
  })
}

export function setTaskStatus(task: Task, status: Status): Promise<boolean> {
  return changeTask(
    task,
    (feature, key) => withTask(feature, key, { status }),
    (address) => write('tasks.setStatus', { ...address, status }),
  )
}

export function editTask(task: Task, values: Partial<TaskValues>): Promise<boolean> {
  return changeTask(
    task,
    (feature, key) => withTask(feature, key, values),
    (address) => write('tasks.edit', { ...address, values }),
  )
}

function destinationOf(place: Place): Destination {
  if ('endOf' in place) return { phase: place.endOf.key }
  return 'before' in place ? { before: place.before.key } : { after: place.after.key }
}

export function moveTask(task: Task, place: Place): Promise<boolean> {
  const to = destinationOf(place)
  return changeTask(
    task,
    (feature, key) => withTaskMoved(feature, key, to),
    (address) => write('tasks.move', { ...address, ...to }),
  )
}

export function removeTask(task: Task): Promise<boolean> {
  return changeTask(task, withoutTask, (address) => write('tasks.remove', address))
}
