import type { Source } from './source'

/** One end of a dependency. It may name something that does not exist, which is for lint to report. */
export type DependencyEnd =
  | { kind: 'task'; id: string }
  | { kind: 'story'; id: string }
  | { kind: 'phase'; key: string }
  /** Another feature, by the name that the file uses: `FASE-2`. */
  | { kind: 'feature'; name: string }

/** A statement in a file that everything in `waiting` waits for everything in `on`. Ranges are already expanded. */
export interface Dependency extends Source {
  waiting: DependencyEnd[]
  /** Empty for a stated "no dependencies". */
  on: DependencyEnd[]
}
