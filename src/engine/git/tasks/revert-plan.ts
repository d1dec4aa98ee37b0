import { revertMessage } from '../../../core/commits/message'
import { revertClassOf, revertWarnings } from '../../../core/commits/revert-class'
import { UserError } from '../../../core/model/errors'
import type { Task } from '../../../core/model/task'
import { checkCommit } from '../commit'
import { diffSides, sideOf } from '../diff'
import { identityOf } from '../identity'
import { pathsInTheWay, type Reversal, reverseCommits } from '../revert'
import { outcomeOf, previewEdit } from './preview'
import { doubtsAbout, type RevertScope, type RevertTarget, revertScope } from './revert-scope'
import { reopenIn } from './tick'
import { type FeatureInGit, listFiles, statusPaths, trackedPath } from './versions'

const summaryOf = ({ id, key, title }: Task) => ({ id, key, title })

/** Names the later tasks that changed each file, since reverting those first is the way out. */
async function conflictError({ git }: FeatureInGit, scope: RevertScope, conflicts: readonly string[]) {
  const changedBy = new Map(conflicts.map((path) => [path, new Set<string>()]))
  const going = new Set(scope.commits)
  const later = scope.standing.slice(
    0,
    scope.standing.findLastIndex((commit) => going.has(commit)),
  )
  for (const commit of later.filter((other) => !going.has(other))) {
    for (const { path } of await git.reader.changes(commit.hash)) changedBy.get(path)?.add(commit.tasks.join(', '))
  }
  const items = [...changedBy].map(
    ([path, tasks]) => git.toFolder(path) + (tasks.size > 0 ? ` (changed since by ${[...tasks].join(', ')})` : ''),
  )
  return new UserError('refused', 'The revert would conflict with later changes in these files. Nothing was changed.', {
    items,
  })
}

async function check(
  at: FeatureInGit,
  scope: RevertScope,
  reversals: Reversal[],
  conflicts: string[],
  paths: string[],
) {
  const checked = await checkCommit(at.git, paths)
  if (conflicts.length > 0) throw await conflictError(at, scope, conflicts)
  const inTheWay = await pathsInTheWay(at.git, reversals)
  if (inTheWay.length === 0) return checked
  throw new UserError('refused', 'These files have uncommitted work. Commit or stash it first. Nothing was changed.', {
    items: inTheWay.map(at.git.toFolder),
  })
}

/** Works out a revert without writing or running anything. */
export async function planRevert(at: FeatureInGit, target: RevertTarget, now = new Date()) {
  const { git, feature } = at
  const head = (await git.reader.head()) ?? ''
  const scope = await revertScope(at, target)
  const { task, tasks, commits, dependents } = scope
  const reopening = await previewEdit(at, (version) => reopenIn(at, version, scope.reopened, now))
  const edited = new Set([
    ...listFiles(feature).map((file) => trackedPath(at, file)),
    ...reopening.map(({ file }) => git.toRepository(file)),
  ])
  const { reversals, conflicts } = await reverseCommits(
    git,
    head,
    commits.map(({ hash }) => hash),
    (path) => edited.has(path),
  )
  const code = [...reversals.map(({ path }) => path), ...conflicts]
  const paths = [...code, ...statusPaths(at).values()]
  const { check: checked, refusal } = await outcomeOf(check(at, scope, reversals, conflicts, paths))

  const diffs = []
  for (const { path, before, after } of reversals) {
    diffs.push(diffSides(git.toFolder(path), await sideOf(git.reader, before), await sideOf(git.reader, after)))
  }
  const files = code.map(git.toFolder)
  const preview = {
    feature: feature.path,
    head,
    class: revertClassOf(task, files, task ? dependents.length > 0 : tasks.length > 1),
    /** The task's own note, where it states its class. */
    note: task?.revert?.note ?? null,
    tasks: tasks.map(summaryOf),
    dependents: dependents.map(summaryOf),
    commits,
    diffs: diffs.concat(reopening),
    message: revertMessage(git.toRepository(feature.path), tasks, commits),
    identity: identityOf(git.config, 'author'),
    backend: checked?.backend ?? null,
    doubts: doubtsAbout(scope),
    warnings: [...revertWarnings(tasks, files), ...(checked?.warnings ?? [])],
    refusal,
  }
  return { preview, reversals, reopened: scope.reopened, paths }
}
