import { append } from '../graph/collect'
import type { Feature } from '../model/feature'
import type { Source } from '../model/source'
import { isFinished, type Task } from '../model/task'
import { baseName, isWithin, joinPath } from '../text/paths'
import { commitsByTask, isStanding, shortHash, type TaskCommit } from './model'
import { foldersAbove, placesOf } from './task-files'

/** Where the task list and the repository tell different stories. */
export interface Mismatch extends Source {
  kind: 'missing-file' | 'not-ticked'
  task: string
  taskKey: string
  message: string
}

const TAKES_FILES_AWAY = /\b(delete|remove|rename|move|drop)\b|[删刪移]除|削除|重命名/i
/** A pattern, a placeholder or a place on someone's machine. */
const IS_NOT_ONE_PATH = /[*?{<$]|\.\.\.|…|^[~/]|^[a-z]:/i

function mismatch({ id, key, file, line }: Task, kind: Mismatch['kind'], says: string): Mismatch {
  return { kind, task: id, taskKey: key, file, line, message: `${id || 'The task'} ${says}` }
}

export function untickedTasks(feature: Feature, commits: readonly TaskCommit[]): Mismatch[] {
  const standing = commitsByTask(commits.filter(isStanding))
  return feature.tasks.flatMap((task) => {
    const [commit] = standing.get(task.key) ?? []
    if (!commit || isFinished(task)) return []
    const has = commit.guess ? 'seems to have' : 'has'
    return mismatch(task, 'not-ticked', `${has} the commit ${shortHash(commit.hash)} but is not ticked.`)
  })
}

/** `knownFiles` is asked only if a path is not where it says, since tasks often leave out the first folders. */
export async function missingFiles(
  feature: Feature,
  exists: (path: string) => boolean,
  knownFiles: () => Promise<string[]>,
): Promise<Mismatch[]> {
  const absent = feature.tasks
    .filter((task) => task.status === 'done' && !TAKES_FILES_AWAY.test(task.title))
    .flatMap((task) => task.files.map((named) => ({ task, named })))
    .filter(({ named }) => !IS_NOT_ONE_PATH.test(named) && !placesOf(feature, named).some(exists))
  if (absent.length === 0) return []

  const byName = new Map<string, string[]>()
  const inProject = (await knownFiles()).filter((file) => isWithin(feature.project, file))
  for (const path of new Set(inProject.flatMap((file) => [file, ...foldersAbove(file)]))) {
    append(byName, baseName(path), path)
  }
  const isElsewhere = (tail: string) =>
    byName.get(baseName(tail))?.some((path) => path.endsWith(`/${tail}`) && exists(path))
  return absent
    .filter(({ named }) => !isElsewhere(joinPath(named)))
    .map(({ task, named }) => mismatch(task, 'missing-file', `is ticked, but ${named} does not exist.`))
}
