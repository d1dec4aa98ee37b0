import { setImmediate as pause } from 'node:timers/promises'
import { dateOf } from '../../../core/commits/model'
import type { Files } from '../../../core/files/files'
import { readFeature } from '../../../core/formats/change-tasks'
import { UserError } from '../../../core/model/errors'
import { UNREADABLE_FILE } from '../../../core/model/feature'
import { type Progress, progressOf } from '../../../core/model/progress'
import type { Workspace } from '../../workspace'
import { readLog } from './history'
import { type FeatureInGit, listFiles, readVersion, trackedPath } from './versions'

interface ProgressPoint extends Progress {
  commit: string
  date: string
}

const MAX_POINTS = 40
const MIN_POINTS = 8
/** Each point reads the whole list, so a long list gets fewer. */
const TASKS_TO_READ = 40_000

const memories = new WeakMap<Workspace, Map<string, Progress | null>>()

/** The first, the last, and between them a choice that stays mostly the same as commits are added. */
function sample<T>(items: readonly T[], count: number): T[] {
  const step = 2 ** Math.max(0, Math.ceil(Math.log2(items.length / count)))
  return items.filter((_, position) => position % step === 0 || position === items.length - 1)
}

async function progressAt(at: FeatureInGit, commit: string): Promise<Progress | null> {
  const lists = listFiles(at.feature).map((file) => trackedPath(at, file))
  const version = await readVersion(at, at.git.reader, await at.git.reader.entries(commit, lists))
  const absent = new Set(listFiles(at.feature).filter((file) => !version.has(file)))
  const then: Files = {
    read: (file) => (absent.has(file) ? null : version.files.read(file)),
    list: (folder) => version.files.list(folder),
  }
  const { tasks, problems } = readFeature(then, at.feature)
  const isBroken = problems.some(({ rule, file }) => rule === UNREADABLE_FILE && !absent.has(file))
  return tasks.length === 0 || isBroken ? null : progressOf(tasks)
}

/** A partial clone lacks old blobs, and the chart does without those points. */
function skipUnreadable(error: unknown): null {
  if (error instanceof UserError) return null
  throw error
}

/** The task list's counts at commits that changed the feature, oldest first. It needs no trailers. */
export async function readProgress(at: FeatureInGit): Promise<ProgressPoint[]> {
  const log = await readLog(at)
  const plain = log.commits.filter(({ parents }) => parents.length < 2)
  const touching = await log.touching(plain)
  const commits = plain.filter(({ hash }) => touching.has(hash)).reverse()
  const count = Math.max(MIN_POINTS, Math.min(MAX_POINTS, TASKS_TO_READ / at.feature.tasks.length))
  const memory = memories.get(at.workspace) ?? new Map<string, Progress | null>()
  memories.set(at.workspace, memory)
  const points: ProgressPoint[] = []
  for (const { hash, time } of sample(commits, count)) {
    const key = `${hash} ${at.feature.path}`
    if (!memory.has(key)) {
      memory.set(key, await progressAt(at, hash).catch(skipUnreadable))
      await pause()
    }
    const progress = memory.get(key)
    if (progress) points.push({ commit: hash, date: dateOf(time), ...progress })
  }
  return points
}
