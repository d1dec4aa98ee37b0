import { isStanding, type LoggedCommit, shortHash, type TaskCommit } from '../../../core/commits/model'
import { UserError } from '../../../core/model/errors'
import { findPhase, phaseName } from '../../../core/model/find'
import { isFinished, type Phase } from '../../../core/model/task'
import { refSlug } from '../ref-name'
import { assertIdle } from '../repository-state'
import { uncommittedFiles } from '../status'
import type { FeatureInGit } from './versions'

export interface Checkpoint {
  tag: string
  commit: string
  /** The phase's name and key. Null where the task list no longer has it. */
  phase: string | null
  phaseKey: string | null
  /** The standing commits of the feature's tasks that came after it, newest first. */
  since: string[]
  /** How many of the feature's commits came after it, reverts included. */
  position: number
}

const MAX_LISTED = 20

/** Projects of one repository may each have a feature of the same name. */
function tagFolder({ git, feature }: FeatureInGit): string {
  const project = git.toRepository(feature.project)
  return ['checkpoint', ...(project === '.' ? [] : project.split('/')), feature.name].map(refSlug).join('/')
}

function tagOf(at: FeatureInGit, phase: Phase): string {
  const isOwnLabel = phase.label && at.feature.phases.filter(({ label }) => label === phase.label).length === 1
  const name = isOwnLabel ? phase.label : `${phase.label} ${phase.title.slice(0, 60)}`.toLowerCase()
  return `${tagFolder(at)}/phase-${refSlug(name)}`
}

/** Null where the commit is not in the log. */
function ancestorsOf(commit: string, log: readonly LoggedCommit[]): Set<string> | null {
  const reached = new Set([commit])
  let isFound = false
  for (const { hash, parents } of log) {
    if (!reached.has(hash)) continue
    isFound = true
    for (const parent of parents) reached.add(parent)
  }
  return isFound ? reached : null
}

/** The feature's checkpoints on this branch, newest first. */
export async function checkpointsOf(at: FeatureInGit, log: readonly LoggedCommit[], commits: readonly TaskCommit[]) {
  const folder = tagFolder(at)
  const tags = await at.git.reader.refs(`refs/tags/${folder}`)
  const phases = new Map(tags.size > 0 ? at.feature.phases.map((phase) => [tagOf(at, phase), phase]) : [])
  const found: { checkpoint: Checkpoint; depth: number }[] = []
  for (const [name, commit] of tags) {
    const before = ancestorsOf(commit, log)
    if (!before) continue
    const tag = `${folder}/${name}`
    const phase = phases.get(tag)
    const later = commits.filter(({ hash }) => !before.has(hash))
    const since = later.filter(isStanding).map(({ hash }) => hash)
    const checkpoint = {
      tag,
      commit,
      phase: phase ? phaseName(phase) : null,
      phaseKey: phase?.key ?? null,
      since,
      position: later.length,
    }
    found.push({ checkpoint, depth: before.size })
  }
  return found.sort((a, b) => b.depth - a.depth).map(({ checkpoint }) => checkpoint)
}

/** By its tag, or by its phase. */
export function findCheckpoint(at: FeatureInGit, checkpoints: readonly Checkpoint[], name: string): Checkpoint {
  const tag = name.startsWith('checkpoint/') ? name : tagOf(at, findPhase(at.feature, name))
  const found = checkpoints.find((checkpoint) => checkpoint.tag === tag)
  if (found) return found
  throw new UserError('refused', `This branch has no checkpoint ${tag}.`, {
    items: checkpoints.map((other) => other.tag),
  })
}

/** Tags HEAD as the end of a finished phase. An existing tag is never moved. */
export async function tagPhase(at: FeatureInGit, name: string, dryRun = false) {
  const { git, feature, workspace } = at
  const phase = findPhase(feature, name)
  const tasks = feature.tasks.filter((task) => task.phaseKey === phase.key)
  const open = tasks.filter((task) => !isFinished(task))
  if (open.length > 0) {
    throw new UserError(
      'refused',
      `${phaseName(phase)} is not finished: ${open.length} of ${tasks.length} tasks are open.`,
      {
        items: open.slice(0, MAX_LISTED).map(({ id, title }) => `${id} ${title}`.trim()),
      },
    )
  }
  assertIdle(git.repository)
  const commit = await git.reader.head()
  if (!commit) throw new UserError('refused', 'There is no commit to tag yet.')
  const tag = tagOf(at, phase)
  const existing = (await git.reader.refs('refs/tags')).get(tag)
  if (existing && existing !== commit) {
    throw new UserError('refused', `${tag} exists already, at ${shortHash(existing)}, and was left as it is.`)
  }
  if (!existing && !dryRun) {
    await git.refWriter.createTag(tag, commit)
    workspace.emit({ type: 'git' })
  }
  const lists = new Set(tasks.map((task) => task.file))
  const warnings = (await uncommittedFiles(git))
    .filter(({ file }) => lists.has(file))
    .map(({ file }) => `${file} has uncommitted changes, which the checkpoint does not hold.`)
  return { tag, commit, phase: phaseName(phase), warnings }
}
