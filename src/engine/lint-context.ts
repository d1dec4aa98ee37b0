import type { Draft } from '../core/files/draft'
import { outsideOf } from '../core/graph'
import { readContext } from '../core/rules/lint'
import type { LintContext } from '../core/rules/rule'
import { Snapshot } from './files/snapshot'
import type { Workspace } from './workspace'

const known = new WeakMap<object, { context: LintContext; snapshot: Snapshot }>()

/** A feature with its design, graph and trace. Lint and trace share one reading for as long as no file changes. */
export function contextOf(workspace: Workspace, path: string): LintContext {
  const feature = workspace.feature(path)
  const outside = outsideOf(feature, () => workspace.features())
  const earlier = known.get(feature)
  if (earlier?.snapshot.isCurrent() && outside.length === 0) return earlier.context
  const snapshot = new Snapshot(workspace.files)
  const context = readContext(snapshot, feature, outside)
  known.set(feature, { context, snapshot })
  return context
}

/** The same, as the feature reads inside a change or under unsaved text. */
export function contextIn(workspace: Workspace, draft: Draft, path: string): LintContext {
  const feature = workspace.featureIn(draft, path)
  return readContext(
    draft,
    feature,
    outsideOf(feature, () => workspace.features()),
  )
}
