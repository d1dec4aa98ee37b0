import { shortHash, type TaskCommit } from '../core/commits/model'
import { renumberFeature } from '../core/formats/renumber'
import type { Graph } from '../core/graph'
import { idsInOrder, listsApart } from '../core/graph/renumber'
import { canonicalId } from '../core/model/ids'
import { taskCommits } from './git/tasks/history'
import { graphOf } from './graph-of'
import type { Workspace } from './workspace'

const COMMITS_NAMED = 5

function commitWarning(commits: readonly TaskCommit[]): string[] {
  if (commits.length === 0) return []
  const named = commits.slice(0, COMMITS_NAMED).map(({ hash, tasks }) => `${shortHash(hash)} (${tasks.join(', ')})`)
  const count = commits.length === 1 ? '1 commit carries' : `${commits.length} commits carry`
  const list = named.join(', ') + (commits.length > COMMITS_NAMED ? ', …' : '')
  return [`${count} old IDs: ${list}. History is not rewritten, so after renumbering those IDs name other tasks.`]
}

function revivalWarnings({ unknown }: Graph, ids: ReadonlyMap<string, string>): string[] {
  const given = new Set([...ids.values()].map(canonicalId))
  return unknown
    .filter(({ name }) => given.has(canonicalId(name)))
    .map(({ name, file, line }) => `${file}:${line} names ${name}, which no task has now. Renumbering gives it to one.`)
}

export async function renumber(workspace: Workspace, input: { feature: string; dryRun?: boolean }) {
  const history = await taskCommits(workspace, workspace.feature(input.feature))
  return workspace.change({ label: 'Renumber tasks', dryRun: input.dryRun }, (draft) => {
    const feature = workspace.featureIn(draft, input.feature)
    const graph = graphOf(workspace, feature)
    const apart = listsApart(feature)
    const ids = idsInOrder(graph.order.filter(({ file }) => !apart.has(file)))
    const renamed = [...ids].filter(([from, to]) => from !== to).map(([from, to]) => ({ from, to }))
    const readNeighbours = () => workspace.features().filter(({ project }) => project === feature.project)
    if (renamed.length > 0) renumberFeature(draft, feature, ids, readNeighbours)
    const commits = history.filter(({ tasks }) => tasks.some((id) => (ids.get(id) ?? id) !== id))
    return { renamed, commits, warnings: commitWarning(commits).concat(revivalWarnings(graph, ids)) }
  })
}
