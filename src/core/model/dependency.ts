import type { Source } from './source'

/** One end of a dependency. It may name something that does not exist, which is for lint to report. */
export type DependencyEnd =
  /** `key` is given where the statement stands in the task's own block, so that a shared ID is no obstacle. */
  | { kind: 'task'; id: string; key?: string }
  | { kind: 'story'; id: string }
  | { kind: 'phase'; key: string }
  /** A feature, by the name that the file uses: `FASE-2`. Among the waiting, it is the feature itself. */
  | { kind: 'feature'; name: string }

/** A statement in a file that everything in `waiting` waits for everything in `on`. Ranges are already expanded. */
export interface Dependency extends Source {
  waiting: DependencyEnd[]
  /** Empty for a stated "no dependencies". */
  on: DependencyEnd[]
  /** It is a task's own field, which lists all that the task waits for. */
  isComplete?: boolean
}

/** Another feature, or a task of one, that a dependency names. */
export interface Outside {
  /** As the dependency spells it. */
  name: string
  /** The path of the feature. */
  feature: string
  isFinished: boolean
  /** Where that feature in turn waits for this one, the names of the features on the way. */
  leadsBack?: string[]
}
