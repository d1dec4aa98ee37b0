import { matchCommits } from '../../../core/commits/match'
import { missingFiles, untickedTasks } from '../../../core/commits/mismatches'
import type { LoggedCommit, TaskCommit } from '../../../core/commits/model'
import type { Feature } from '../../../core/model/feature'
import { canonicalId } from '../../../core/model/ids'
import type { Workspace } from '../../workspace'
import { type Git, openGit } from '../open'
import { existenceIn } from '../status'
import { checkpointsOf } from './checkpoint'
import type { FeatureInGit } from './versions'

/** What was read of the history at one HEAD. Most calls come from an edit that did not move it. */
interface Memory {
  head: string
  log: Promise<LoggedCommit[]>
  /** By feature path, then by commit. */
  touches: Map<string, Map<string, boolean>>
}

const memories = new WeakMap<Workspace, Memory>()

export interface Log {
  commits: LoggedCommit[]
  /** Which of these commits change the feature's files. */
  touching(commits: LoggedCommit[]): Promise<Set<string>>
}

export async function readLog({ workspace, git, feature }: FeatureInGit): Promise<Log> {
  const head = await git.reader.head()
  if (!head) return { commits: [], touching: async () => new Set() }
  const known = memories.get(workspace)
  const memory =
    known?.head === head ? known : { head, log: git.reader.log(head), touches: known?.touches ?? new Map() }
  memories.set(workspace, memory)
  memory.log.catch(() => memories.delete(workspace))
  const touches: Map<string, boolean> = memory.touches.get(feature.path) ?? new Map()
  memory.touches.set(feature.path, touches)
  return {
    commits: await memory.log,
    async touching(commits) {
      const unknown = commits.filter(({ hash }) => !touches.has(hash))
      const found = await git.reader.touching(head, unknown, git.toRepository(feature.path))
      for (const { hash } of unknown) touches.set(hash, found.has(hash))
      return new Set(commits.map(({ hash }) => hash).filter((hash) => touches.get(hash)))
    },
  }
}

export function matchedIn({ workspace, git, feature }: FeatureInGit, log: Log): Promise<TaskCommit[]> {
  let otherIds: Set<string> | undefined
  const isShared = (id: string) => {
    otherIds ??= new Set(
      workspace
        .features()
        .flatMap(({ path, tasks }) => (path === feature.path ? [] : tasks.map((task) => canonicalId(task.id)))),
    )
    return otherIds.has(canonicalId(id))
  }
  return matchCommits(feature, log.commits, {
    featurePath: git.toRepository(feature.path),
    touching: log.touching,
    isShared,
  })
}

/** The commits of a feature's tasks, newest first. Empty outside a repository. */
export async function taskCommits(workspace: Workspace, feature: Feature): Promise<TaskCommit[]> {
  const git = await openGit(workspace)
  const at = git && { workspace, git, feature }
  return at ? matchedIn(at, await readLog(at)) : []
}

async function knownFiles(git: Git | null): Promise<string[]> {
  if (!git) return []
  const [{ entries }, changes] = await Promise.all([git.reader.index(), git.reader.status(git.folder)])
  const paths = [...entries.keys(), ...changes.map(({ path }) => path)]
  return paths.filter((path) => git.folder === '.' || path.startsWith(`${git.folder}/`)).map(git.toFolder)
}

export async function readHistory(workspace: Workspace, feature: Feature) {
  const git = await openGit(workspace)
  const at = git && { workspace, git, feature }
  const log = at && (await readLog(at))
  const commits = at && log ? await matchedIn(at, log) : []
  const missing = await missingFiles(feature, existenceIn(workspace.files), () => knownFiles(git))
  return {
    feature: feature.path,
    repository: git !== null,
    commits,
    checkpoints: at && log ? await checkpointsOf(at, log.commits, commits) : [],
    mismatches: untickedTasks(feature, commits).concat(missing),
  }
}
