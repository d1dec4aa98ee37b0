import type { Files } from '../core/files/files'
import type { Feature } from '../core/model/feature'
import { Snapshot } from './files/snapshot'
import type { Workspace } from './workspace'

/** Keeps what is computed from a feature for as long as the feature and the further files that were read stay the same. */
export function derivedFromFeature<T>(compute: (files: Files, feature: Feature) => T) {
  const results = new WeakMap<Feature, { snapshot: Snapshot; value: T }>()
  return (workspace: Workspace, feature: Feature): T => {
    const earlier = results.get(feature)
    if (earlier?.snapshot.isCurrent()) return earlier.value
    const snapshot = new Snapshot(workspace.files)
    const value = compute(snapshot, feature)
    results.set(feature, { snapshot, value })
    return value
  }
}
