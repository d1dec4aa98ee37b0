import { ownFiles } from '../../../core/commits/task-files'
import { UserError } from '../../../core/model/errors'
import type { Task } from '../../../core/model/task'
import { isWithin, joinPath } from '../../../core/text/paths'
import { existenceIn, type UncommittedFile } from '../status'
import { type FeatureInGit, filesWithRoles, trackedPath } from './versions'

/** The uncommitted files on offer, with the task's own marked. Its list and that list's copies give only the tick. */
export function offeredFiles(at: FeatureInGit, task: Task, uncommitted: readonly UncommittedFile[]) {
  const lists = new Set([task.file, ...filesWithRoles(at.feature, 'derived')].map((file) => trackedPath(at, file)))
  const offered = uncommitted.filter(({ file }) => !lists.has(at.git.toRepository(file)))
  const names = offered.map(({ file }) => file)
  const own = ownFiles(at.feature, task, names, existenceIn(at.workspace.files))
  return offered.map((change) => ({ ...change, own: own.has(change.file) }))
}

/** The changes in the given files and folders, or with none given, the task's own. */
export async function chooseFiles(
  at: FeatureInGit,
  task: Task,
  uncommitted: readonly UncommittedFile[],
  paths: readonly string[] | undefined,
  warnings: Set<string>,
): Promise<UncommittedFile[]> {
  const offered = offeredFiles(at, task, uncommitted)
  if (!paths) {
    const own = offered.filter((change) => change.own)
    if (own.length === 0) warnings.add('No file that the task names has changed, so the commit holds only its tick.')
    return own
  }
  const byFile = new Map(offered.map((change) => [change.file, change]))
  const chosen = new Set<UncommittedFile>()
  for (const file of paths.map((path) => joinPath(path))) {
    const exact = byFile.get(file)
    const found = exact ? [exact] : offered.filter((change) => isWithin(file, change.file))
    for (const change of found) chosen.add(change)
    if (found.length === 0) warnings.add(await whyNothing(at, file, task, uncommitted))
  }
  return [...chosen]
}

async function whyNothing(
  { git, workspace }: FeatureInGit,
  file: string,
  task: Task,
  uncommitted: readonly UncommittedFile[],
) {
  if (file === task.file || uncommitted.some((change) => isWithin(file, change.file))) {
    return `Of ${file}, only this task's tick is committed.`
  }
  if (!existenceIn(workspace.files)(file)) {
    throw new UserError('refused', 'There is no such file in the opened folder. Nothing was changed.', { file })
  }
  const tracked = [...(await git.reader.index()).entries.keys()]
  if (tracked.some((path) => isWithin(git.toRepository(file), path))) return `${file} has no changes.`
  throw new UserError(
    'refused',
    'Git ignores this, or it lies beyond a link or in another repository. Nothing was changed.',
    { file },
  )
}
