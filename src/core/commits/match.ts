import type { Feature } from '../model/feature'
import type { Task } from '../model/task'
import { joinPath } from '../text/paths'
import { dateOf, type LoggedCommit, type TaskCommit } from './model'
import { TaskNames } from './task-names'
import { type Claim, claimsIn, revertedBy, subjectOf } from './trailers'

export interface Surroundings {
  /** The feature's path from the repository's root. */
  featurePath: string
  /** Which of these commits change the feature's files. */
  touching(commits: LoggedCommit[]): Promise<Set<string>>
  /** Whether another feature has a task with this ID. */
  isShared(id: string): boolean
}

interface Candidate {
  tasks: Task[]
  guess: boolean
  /** It counts only if it changes the feature's files. */
  mustTouch: boolean
}

function byTrailers(claims: Claim[], feature: Feature, names: TaskNames, around: Surroundings): Candidate {
  const { featurePath, isShared } = around
  const candidate: Candidate = { tasks: [], guess: false, mustTouch: true }
  for (const claim of claims) {
    const paths = claim.features.map((path) => joinPath(path.replaceAll('\\', '/')))
    const isExact = paths.includes(featurePath)
    // People and agents also write the folder's name, or the path from their own project.
    const isLoose = paths.some((path) => path === feature.name || featurePath.endsWith(`/${path}`))
    if (paths.length > 0 && !isExact && !isLoose) continue
    for (const id of claim.tasks) {
      const tasks = names.named(id, claim.keys)
      if (tasks.length === 0) continue
      candidate.tasks = candidate.tasks.concat(tasks)
      candidate.guess ||= tasks.length > 1 && !tasks.every((task) => claim.keys.includes(task.key))
      candidate.mustTouch &&= !isExact && isShared(id)
    }
  }
  return candidate
}

/** Newest first, a commit that stands takes back those that it reverts. So a revert of a revert restores the first. */
function revertedIn(log: readonly LoggedCommit[]): Set<string> {
  const reverted = new Set<string>()
  for (const { hash, message } of log) {
    if (!reverted.has(hash)) for (const target of revertedBy(message)) reverted.add(target)
  }
  return reverted
}

/** The commits that belong to a feature's tasks. `log` and the result have children before their parents. */
export async function matchCommits(feature: Feature, log: readonly LoggedCommit[], around: Surroundings) {
  const names = new TaskNames(feature.tasks)
  const candidates = new Map<LoggedCommit, Candidate>()
  for (const commit of log) {
    const claims = claimsIn(commit.message)
    const candidate =
      claims.length > 0
        ? byTrailers(claims, feature, names, around)
        : { tasks: names.inSubject(subjectOf(commit.message)), guess: true, mustTouch: true }
    const isMerge = commit.parents.length > 1
    if (candidate.tasks.length > 0 && !(isMerge && candidate.mustTouch)) candidates.set(commit, candidate)
  }
  const touching = await around.touching(
    [...candidates].flatMap(([commit, { mustTouch }]) => (mustTouch ? [commit] : [])),
  )

  const reverted = revertedIn(log)
  const matched = new Map<string, TaskCommit>()
  for (const commit of log.toReversed()) {
    const { hash, author, time, message } = commit
    const candidate = candidates.get(commit)
    const own = candidate && (!candidate.mustTouch || touching.has(hash)) ? candidate : undefined
    const targets = revertedBy(message)
    const target = targets.map((other) => matched.get(other)).find(Boolean)
    const tasks = [...new Set(own?.tasks)]
    const mine = own && { tasks: tasks.map(({ id }) => id), taskKeys: tasks.map(({ key }) => key), guess: own.guess }
    const belonging = mine?.guess === false ? mine : (target ?? mine)
    if (!belonging) continue
    matched.set(hash, {
      ...belonging,
      hash,
      subject: subjectOf(message),
      author,
      date: dateOf(time),
      isRevert: targets.length > 0,
      reverted: reverted.has(hash),
    })
  }
  return [...matched.values()].reverse()
}
