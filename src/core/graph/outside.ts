import type { Outside } from '../model/dependency'
import type { Feature } from '../model/feature'
import { canonicalId } from '../model/ids'
import { isFinished } from '../model/task'
import { groupBy } from './collect'

/** `FASE-2`, `TASK-FASE-2` and `FASE-02-ORDERS` name one feature. */
function canonicalName(name: string): string {
  return canonicalId(/[a-z]+[\s_-]?\d+/i.exec(name.slice(0, 200))?.[0] ?? name)
}

const awaitedBy = ({ dependencies }: Feature) =>
  dependencies.flatMap(({ on }) => on.flatMap((end) => (end.kind === 'feature' ? canonicalName(end.name) : [])))

/** The names of features from `start` to `goal`, each waiting for the next. */
function pathOfWaits(start: Feature, goal: Feature, byName: ReadonlyMap<string, Feature[]>): string[] | undefined {
  const paths = new Map([[start, [start.name]]])
  for (const [feature, path] of paths) {
    for (const name of awaitedBy(feature)) {
      if (name === canonicalName(goal.name)) return [...path, goal.name]
      const [next] = byName.get(name) ?? []
      if (next && !paths.has(next)) paths.set(next, [...path, next.name])
    }
  }
  return undefined
}

/** The other features of the project, and their tasks, that this one's dependencies name. */
export function outsideOf(feature: Feature, readFeatures: () => readonly Feature[]): Outside[] {
  const own = new Set(feature.tasks.map((task) => canonicalId(task.id)))
  const names = new Set<string>()
  const ids = new Set<string>()
  for (const end of feature.dependencies.flatMap(({ waiting, on }) => waiting.concat(on))) {
    if (end.kind === 'feature') names.add(end.name)
    // A plain `T012` exists in most features, so only an ID with a further number, as in `TASK-F2-012`, leads to one.
    if (end.kind === 'task' && /\d-\d/.test(end.id) && !own.has(canonicalId(end.id))) ids.add(end.id)
  }
  if (names.size + ids.size === 0) return []

  const others = readFeatures().filter(({ path, project }) => project === feature.project && path !== feature.path)
  const byName = groupBy(others, (other) => canonicalName(other.name))
  const byId = new Map(others.flatMap(({ path, tasks }) => tasks.map((task) => [canonicalId(task.id), { path, task }])))
  const outside: Outside[] = []
  for (const name of names) {
    const [other] = byName.get(canonicalName(name)) ?? []
    if (!other) continue
    const isDone = other.tasks.length > 0 && other.tasks.every(isFinished)
    outside.push({ name, feature: other.path, isFinished: isDone, leadsBack: pathOfWaits(other, feature, byName) })
  }
  for (const name of ids) {
    const found = byId.get(canonicalId(name))
    if (found) outside.push({ name, feature: found.path, isFinished: isFinished(found.task) })
  }
  return outside
}
