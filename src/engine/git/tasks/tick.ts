import { reopenCommitted, tickCommitted, untickOthers } from '../../../core/commits/lone-tick'
import { Draft } from '../../../core/files/draft'
import { changeTasks, readFeature } from '../../../core/formats/change-tasks'
import type { Task } from '../../../core/model/task'
import { encode } from '../../files/encoding'
import { MODES } from '../backend'
import type { Content } from '../commit'
import { type FeatureInGit, filesWithRoles, trackedPath, type Version } from './versions'

export interface Tick {
  task: Task
  now: Date
  /** The repository's paths that differ from HEAD. A file that is neither here nor committed is ignored. */
  uncommitted: ReadonlySet<string>
  warnings: Set<string>
}

/** For a list that is not committed yet, or whose committed text has no place for the task. */
function fromWorkingText(at: FeatureInGit, version: Version, { task, now, uncommitted, warnings }: Tick) {
  const { workspace, feature } = at
  const contents = new Map<string, Content>()
  if (!uncommitted.has(trackedPath(at, task.file))) {
    warnings.add(`${task.file} is ignored by git or belongs to another repository, so the tick is not in the commit.`)
    return contents
  }
  const draft = new Draft(workspace.files)
  const onDisk = readFeature(draft, feature)
  const there = onDisk.tasks.find(({ key }) => key === task.key)
  const ticked = there ? changeTasks(draft, onDisk, { kind: 'set-status', task: there, status: 'done' }, now) : onDisk
  const committed = version.has(task.file) ? readFeature(version.files, feature) : null
  const others = untickOthers(draft, committed, ticked, task, now) ? 'without' : 'with'
  warnings.add(
    `HEAD has no ${committed ? 'place for the task in ' : ''}${task.file}, so the commit holds that whole file, ${others} its other new ticks.`,
  )
  for (const file of [task.file, ...filesWithRoles(feature, 'derived').filter((copy) => !version.has(copy))]) {
    const [path, text] = [trackedPath(at, file), draft.read(file)]
    if (text === null || !uncommitted.has(path)) continue
    contents.set(path, { mode: MODES.file, bytes: encode(file, text, workspace.files.load(file)), isWorkingForm: true })
  }
  return contents
}

/** What this task's tick, and no other edit, makes of a version's files. */
export function tickIn(at: FeatureInGit, version: Version, tick: Tick): Map<string, Content> {
  const draft = new Draft(version.files)
  const isTicked = version.has(tick.task.file) && tickCommitted(draft, at.feature, tick.task, tick.now)
  return isTicked ? version.contentsOf(draft) : fromWorkingText(at, version, tick)
}

/** The same for reopening tasks. */
export function reopenIn(at: FeatureInGit, version: Version, tasks: readonly Task[], now: Date): Map<string, Content> {
  const draft = new Draft(version.files)
  reopenCommitted(draft, at.feature, tasks, now)
  return version.contentsOf(draft)
}
