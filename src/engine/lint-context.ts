import type { Draft } from '../core/files/draft'
import { readIfPossible } from '../core/formats/markdown/documents'
import { buildGraph, outsideOf } from '../core/graph'
import { readContext } from '../core/rules/lint'
import type { LintContext } from '../core/rules/rule'
import { derivedFromFeature } from './derived'
import { Snapshot } from './files/snapshot'
import type { Workspace } from './workspace'

const knownContext = derivedFromFeature(readContext)

/** Dependencies may lead to other features, which change on their own. */
function amongOthers(workspace: Workspace, context: LintContext): LintContext {
  const { feature, traits } = context
  const outside = outsideOf(feature, () => workspace.features())
  return outside.length > 0 ? { ...context, graph: buildGraph(feature, traits, outside) } : context
}

/** Reading a feature warns only of the encodings of its task lists. */
function withEncodingWarnings(workspace: Workspace, context: LintContext): LintContext {
  const { feature } = context
  const snapshot = new Snapshot(workspace.files)
  for (const { file, role } of feature.documents) if (role !== 'contract') readIfPossible(snapshot, file)
  const warnings = snapshot.encodingWarnings()
  if (warnings.length === 0) return context
  const others = feature.problems.filter(({ rule }) => rule !== warnings[0]?.rule)
  return { ...context, feature: { ...feature, problems: [...others, ...warnings] } }
}

/** A feature with its design, graph and trace. Lint and trace share one reading for as long as no file changes. */
export function contextOf(workspace: Workspace, path: string): LintContext {
  return withEncodingWarnings(workspace, amongOthers(workspace, knownContext(workspace, workspace.feature(path))))
}

/** The same, as the feature reads inside a change or under unsaved text. */
export function contextIn(workspace: Workspace, draft: Draft, path: string): LintContext {
  return withEncodingWarnings(workspace, amongOthers(workspace, readContext(draft, workspace.featureIn(draft, path))))
}
