import { reportOf } from '../../core/model/errors'
import { type Feature, UNREADABLE_FILE } from '../../core/model/feature'
import type { Task } from '../../core/model/task'
import { call } from '../api'
import { coalesce } from './coalesce'
import { followTask } from './optimistic'
import { useStore } from './state'

/** An edit that shows before the file has it. */
export interface Overlay {
  path: string
  apply(feature: Feature): Feature
  isWritten: boolean
}

/** How long a save that first empties or removes the file may take to finish. */
const SETTLE_DELAY = 600

let onDisk: Feature | null = null
let doubtedSince: number | null = null
const overlays = new Set<Overlay>()

export function showOverlays(): void {
  const { featurePath, feature: shown, taskKey } = useStore.getState()
  if (onDisk?.path !== featurePath) return
  let feature = onDisk
  for (const overlay of overlays) if (overlay.path === featurePath) feature = overlay.apply(feature)
  useStore.setState({ feature, taskKey: taskKey && shown ? followTask(taskKey, shown, feature) : taskKey })
}

/** Returns the way to take it back. Once written, it goes with the next reading. */
export function addOverlay(overlay: Overlay): () => void {
  overlays.add(overlay)
  showOverlays()
  return () => {
    overlays.delete(overlay)
    showOverlays()
  }
}

/** A list that has suddenly gone is usually a save in progress, so it is believed only once it stays gone. */
function isInDoubt(read: Feature | null): boolean {
  const hasVanished = Boolean(useStore.getState().feature?.tasks.length) && !read?.tasks.length
  doubtedSince = hasVanished ? (doubtedSince ?? performance.now()) : null
  if (doubtedSince === null || performance.now() - doubtedSince >= SETTLE_DELAY) return false
  setTimeout(refreshFeature, SETTLE_DELAY)
  return true
}

/** While a task file cannot be read at all, its last readable tasks stay in view. */
function withLastGoodTasks(read: Feature): Feature {
  const isBroken = read.problems.some(({ rule, file }) => rule === UNREADABLE_FILE && file === onDisk?.tasks[0]?.file)
  if (!onDisk || !isBroken || read.tasks.length > 0) return read
  return { ...read, tasks: onDisk.tasks, phases: onDisk.phases, dependencies: onDisk.dependencies }
}

/** A task's block decides most of it. The rest comes from where it stands, and from other lines. */
const OUTSIDE_THE_BLOCK = ['file', 'line', 'status', 'phaseKey', 'group', 'story', 'parallel'] as const

function isSameTask(a: Task, b: Task): boolean {
  const isAlike = a.text === b.text && OUTSIDE_THE_BLOCK.every((field) => a[field] === b[field])
  return isAlike && a.dependsOn.join() === b.dependsOn.join() && a.files.join() === b.files.join()
}

/** Tasks and phases that read as before keep their objects, so that their cards and columns do not render again. */
function withKnownParts(read: Feature): Feature {
  const known = new Map(onDisk?.tasks.map((task) => [task.key, task]))
  const tasks = read.tasks.map((task) => {
    const old = known.get(task.key)
    return old && isSameTask(old, task) ? old : task
  })
  const hasSamePhases = JSON.stringify(onDisk?.phases) === JSON.stringify(read.phases)
  return { ...read, tasks, phases: onDisk && hasSamePhases ? onDisk.phases : read.phases }
}

export const refreshFeature = coalesce(async () => {
  const { featurePath, folder } = useStore.getState()
  if (featurePath === null) return
  const written = [...overlays].filter((overlay) => overlay.isWritten)
  const reply = await call('features.read', { feature: featurePath }).catch(reportOf)
  const now = useStore.getState()
  if (now.featurePath !== featurePath || now.folder?.root !== folder?.root) return
  if (!('feature' in reply)) {
    if (!isInDoubt(null)) useStore.setState({ loadError: reply })
    return
  }
  if (isInDoubt(reply.feature)) return
  for (const overlay of written) overlays.delete(overlay)
  onDisk = now.feature ? withKnownParts(withLastGoodTasks(reply.feature)) : reply.feature
  useStore.setState({ traits: reply.traits, outside: reply.outside, loadError: null })
  showOverlays()
})
