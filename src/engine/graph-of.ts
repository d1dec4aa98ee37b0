import { formatOf } from '../core/formats'
import { buildGraph, type Graph, outsideOf } from '../core/graph'
import { UserError } from '../core/model/errors'
import { type Feature, UNREADABLE_FILE } from '../core/model/feature'
import type { Workspace } from './workspace'

/** Refuses a task list that cannot be read, whose empty graph would pass for a finished plan. */
export function graphOf(workspace: Workspace, feature: Feature): Graph {
  const broken = feature.tasks.length === 0 && feature.problems.find(({ rule }) => rule === UNREADABLE_FILE)
  if (broken) throw new UserError('invalid', broken.message, { file: broken.file, line: broken.line })
  return buildGraph(
    feature,
    formatOf(feature).traits,
    outsideOf(feature, () => workspace.features()),
  )
}
