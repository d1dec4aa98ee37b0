import { commitMessage } from '../../../core/commits/message'
import { type FileDiff, joinDiffs } from '../../../core/commits/model'
import { changeTasks } from '../../../core/formats/change-tasks'
import { findTask, type TaskAddress } from '../../../core/model/find'
import type { Workspace } from '../../workspace'
import { type CommitOptions, type CommitReport, checkCommit, commitFiles } from '../commit'
import { committedFiles, workingDiff } from '../diff'
import { nothingToCommit } from '../errors'
import { identityOf, signersOf } from '../identity'
import { requireGit } from '../open'
import { uncommittedFiles } from '../status'
import { chooseFiles, offeredFiles } from './choose-files'
import { assertNoObjection, objectionsTo } from './objections'
import { outcomeOf, previewEdit } from './preview'
import { type Tick, tickIn } from './tick'
import { editVersions, type FeatureInGit, statusPaths } from './versions'

type Address = TaskAddress & { feature: string }

interface CommitTaskInput extends Address, Pick<CommitOptions, 'identity'> {
  paths?: string[]
  message?: string
  force?: boolean
  dryRun?: boolean
}

async function survey(workspace: Workspace, address: Address) {
  const feature = workspace.feature(address.feature)
  const task = findTask(feature, address)
  const git = await requireGit(workspace)
  const uncommitted = await uncommittedFiles(git)
  const paths = new Set(uncommitted.map(({ file }) => git.toRepository(file)))
  const tick: Tick = { task, now: new Date(), uncommitted: paths, warnings: new Set() }
  return { at: { workspace, git, feature }, uncommitted, tick }
}

const previewTick = (at: FeatureInGit, tick: Tick) => previewEdit(at, (version) => tickIn(at, version, tick))

/** All that the commit dialog shows. It writes nothing and runs nothing. */
export async function prepareCommit(workspace: Workspace, address: Address) {
  const { at, uncommitted, tick } = await survey(workspace, address)
  const { git, feature } = at
  const files = offeredFiles(at, tick.task, uncommitted)
  const own = files.filter((change) => change.own).map(({ file }) => git.toRepository(file))
  const { check, refusal } = await outcomeOf(checkCommit(git, [...own, ...statusPaths(at).values()]))
  return {
    task: tick.task,
    files,
    tick: await previewTick(at, tick),
    message: commitMessage(feature, git.toRepository(feature.path), tick.task),
    ...objectionsTo(at, tick.task),
    identity: identityOf(git.config, 'author'),
    branch: await git.reader.branch(),
    backend: check?.backend ?? null,
    reason: check?.reason ?? null,
    refusal,
    warnings: [...(check?.warnings ?? []), ...tick.warnings],
  }
}

/** Ticks a task and commits that tick with the chosen files, or changes nothing. */
export async function commitTask(workspace: Workspace, input: CommitTaskInput) {
  const { at, uncommitted, tick } = await survey(workspace, input)
  const { git, feature } = at
  const { task, now, warnings } = tick
  const chosen = await chooseFiles(at, task, uncommitted, input.paths, warnings)
  const pathsOf = (isDeleted: boolean) =>
    chosen.filter(({ kind }) => (kind === 'deleted') === isDeleted).map(({ file }) => git.toRepository(file))
  const [working, deleted] = [pathsOf(false), pathsOf(true)]
  const paths = [...working, ...statusPaths(at).values()]
  const { warnings: cautions, ...check } = await checkCommit(git, paths)
  if (!input.force) assertNoObjection(at, task)
  const message = commitMessage(feature, git.toRepository(feature.path), task, input.message)
  const report = () => ({ feature: feature.path, task: task.id, message, warnings: [...cautions, ...warnings] })

  if (input.dryRun) {
    const diffs = new Map<string, FileDiff>((await previewTick(at, tick)).map((diff) => [diff.file, diff]))
    for (const { file } of chosen) diffs.set(file, await workingDiff(git, file))
    if (diffs.size === 0) throw nothingToCommit()
    return {
      commit: null,
      ...check,
      output: '',
      files: [...diffs.keys()],
      diff: joinDiffs([...diffs.values()]),
      ...report(),
    }
  }

  signersOf(git.config, input.identity)
  let made: CommitReport | undefined
  const seal = async (ticked: Pick<FeatureInGit, 'feature'> & Pick<Tick, 'task'>) => {
    const after = { ...at, feature: ticked.feature }
    made = await commitFiles(git, { message, identity: input.identity, paths }, async (basis) => {
      const edited = await editVersions(after, basis, (version) =>
        tickIn(after, version, { ...tick, task: ticked.task }),
      )
      // A file that was chosen whole has the tick on disk.
      const whole = new Set([...working, ...deleted])
      const files = [...edited.files].filter(([path]) => !whole.has(path))
      const restaged = [...edited.restaged].filter(([path]) => !whole.has(path))
      if (whole.size + files.length === 0) throw nothingToCommit()
      return {
        working,
        files: new Map([...files, ...deleted.map((path) => [path, null] as const)]),
        restaged: new Map(restaged),
      }
    })
  }
  await workspace.change({ label: `Commit ${task.id}`, seal }, (draft) => {
    const current = workspace.featureIn(draft, input.feature)
    const found = findTask(current, input)
    const ticked = changeTasks(draft, current, { kind: 'set-status', task: found, status: 'done' }, now)
    return { feature: ticked, task: ticked.tasks[current.tasks.indexOf(found)] ?? found }
  })
  workspace.emit({ type: 'git' })
  if (!made) throw nothingToCommit()
  return { ...made, files: (await committedFiles(git, made.commit)).map(({ file }) => file), ...report() }
}
