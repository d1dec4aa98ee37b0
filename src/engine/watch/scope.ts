import { DEPENDENCY_FOLDERS, PROJECT_MARKERS } from '../../core/formats/discover'
import type { FeatureLocation } from '../../core/model/feature'
import { parentOf } from '../../core/text/paths'

// Enough for `.specimin/plans/<feature>/tasks` and `specs/<feature>/contracts/<group>`.
const DEPTH_BELOW_MARKER = 3
const PLANNING_FILE = /\.(md|markdown|ya?ml|json)$/i

function* selfAndAncestors(path: string): Generator<string> {
  for (let current = path; current !== '.'; current = parentOf(current)) yield current
  yield '.'
}

/** Which paths are worth watching: the features, the way to them, and where a known project would put new ones. */
export class WatchScope {
  readonly #features: ReadonlySet<string>
  readonly #approaches: ReadonlySet<string>

  constructor(features: readonly FeatureLocation[]) {
    this.#features = new Set(features.map((feature) => feature.path))
    this.#approaches = new Set(['.', ...features.flatMap((feature) => [...selfAndAncestors(feature.path)])])
  }

  hasFolder(path: string): boolean {
    if (this.#approaches.has(path)) return true
    for (const [depth, folder] of [...selfAndAncestors(path)].entries()) {
      const name = folder.slice(folder.lastIndexOf('/') + 1)
      if (name === '.git' || DEPENDENCY_FOLDERS.has(name) || depth > DEPTH_BELOW_MARKER) return false
      if (this.#features.has(folder)) return true
      if (PROJECT_MARKERS.has(name) && this.#approaches.has(parentOf(folder))) return true
    }
    return false
  }

  hasFile(path: string): boolean {
    return PLANNING_FILE.test(path) && this.hasFolder(parentOf(path))
  }

  covers(feature: FeatureLocation): boolean {
    return this.hasFolder(feature.path) || this.hasFile(feature.path)
  }
}
