import { commitsByTask, isStanding, shortHash, type TaskCommit } from '../../../core/commits/model'
import { dependentsOf } from '../../../core/graph'
import { UserError } from '../../../core/model/errors'
import { findTask, type TaskAddress } from '../../../core/model/find'
import type { Task } from '../../../core/model/task'
import { checkpointsOf, findCheckpoint } from './checkpoint'
import { matchedIn, readLog } from './history'
import { graphOf } from './objections'
import type { FeatureInGit } from './versions'

export interface RevertTarget extends Partial<TaskAddress> {
  /** A checkpoint's tag or phase, in place of a task. */
  since?: string
  withDependents?: boolean
}

export interface RevertScope {
  /** The task that was asked for. Null for a checkpoint. */
  task: Task | null
  /** The finished tasks that are stated to depend on it, last first. */
  dependents: Task[]
  /** All whose work goes, and their commits, in the order in which they are taken back. */
  tasks: Task[]
  commits: TaskCommit[]
  /** Those of the tasks that have no commit left afterwards. */
  reopened: Task[]
  /** Every standing commit of the feature, newest first. */
  standing: TaskCommit[]
}

export async function revertScope(at: FeatureInGit, target: RevertTarget): Promise<RevertScope> {
  const log = await readLog(at)
  const matched = await matchedIn(at, log)
  const standing = matched.filter(isStanding)
  const byTask = commitsByTask(standing)

  if (target.since !== undefined) {
    const checkpoint = findCheckpoint(at, await checkpointsOf(at, log.commits, matched), target.since)
    const since = new Set(checkpoint.since)
    if (since.size === 0) throw new UserError('refused', `No task has been committed since ${checkpoint.tag}.`)
    const commits = standing.filter(({ hash }) => since.has(hash))
    const byKey = new Map(at.feature.tasks.map((task) => [task.key, task]))
    const tasks = [...new Set(commits.flatMap(({ taskKeys }) => taskKeys))].flatMap((key) => byKey.get(key) ?? [])
    const reopened = tasks.filter(({ key }) => byTask.get(key)?.every(({ hash }) => since.has(hash)))
    return { task: null, dependents: [], tasks, commits, reopened, standing }
  }

  const task = findTask(at.feature, { ...target, task: target.task ?? '' })
  if (!byTask.has(task.key)) {
    const undone = matched.find((commit) => commit.isRevert && commit.taskKeys.includes(task.key))
    const why = undone ? `was already reverted in ${shortHash(undone.hash)}` : 'has no commit on this branch to revert'
    throw new UserError('refused', `${task.id || 'The task'} ${why}. Nothing was changed.`)
  }
  // Mere order in the file would tie every task to all that follow it.
  const dependents = dependentsOf(graphOf(at), task, { statedOnly: true })
    .filter(({ status }) => status === 'done')
    .reverse()
  const tasks = target.withDependents ? [...dependents, task] : [task]
  const keys = new Set(tasks.map(({ key }) => key))
  const commits = standing.filter(({ taskKeys }) => taskKeys.some((key) => keys.has(key)))
  return { task, dependents, tasks, commits, reopened: tasks, standing }
}

/** Reasons to think that the commits hold more, or other, than these tasks' work. */
export function doubtsAbout({ tasks, commits }: RevertScope): string[] {
  const keys = new Set(tasks.map(({ key }) => key))
  return commits.flatMap((commit) => {
    const name = `${shortHash(commit.hash)} "${commit.subject}"`
    const others = commit.tasks.filter((_, position) => !keys.has(commit.taskKeys[position] ?? ''))
    if (others.length > 0) return `${name} also belongs to ${others.join(', ')}, whose work would go with it.`
    return commit.guess ? `${name} is only guessed to belong to ${commit.tasks.join(', ')}.` : []
  })
}
