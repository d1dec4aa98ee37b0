import { create } from 'zustand'
import type { FormatTraits } from '../../core/formats/format'
import type { Graph } from '../../core/graph'
import type { Outside } from '../../core/model/dependency'
import type { ErrorReport } from '../../core/model/errors'
import { type Feature, UNREADABLE_FILE } from '../../core/model/feature'
import type { Source } from '../../core/model/source'
import type { Task } from '../../core/model/task'
import type { ResultOf, UndoState } from '../api/types'

export type FeatureSummary = ResultOf<'features.list'>['features'][number]

export type Grouping = 'phase' | 'status' | 'story'

export interface State extends ResultOf<'app.state'> {
  isLoaded: boolean
  features: FeatureSummary[]
  /** `null` shows the overview. */
  featurePath: string | null
  /** With the edits that are still being written. `null` until the selected feature has been read. */
  feature: Feature | null
  traits: FormatTraits | null
  /** What the feature's dependencies name in other features. */
  outside: Outside[]
  /** Of `feature`, or for a moment after an edit of what it was before. Its queries go by key. */
  graph: Graph | null
  /** Why the folder or the selected feature could not be read. */
  loadError: ErrorReport | null
  taskKey: string | null
  /** Counts the selections made. It stays when the selected task only gets another key. */
  selectionCount: number
  view: string
  /** What the board's columns are. */
  grouping: Grouping
  hasSidebar: boolean
  panel: string | null
  /** What `openSource` last asked for: a new object each time, also for the same line. */
  sourceTarget: Source | null
  undoState: UndoState
  /** How many calls of `write` are under way. */
  pendingWrites: number
}

export const useStore = create<State>(() => ({
  isLoaded: false,
  folder: null,
  recentFolders: [],
  features: [],
  featurePath: null,
  feature: null,
  traits: null,
  outside: [],
  graph: null,
  loadError: null,
  taskKey: null,
  selectionCount: 0,
  view: 'board',
  grouping: 'phase',
  hasSidebar: true,
  panel: null,
  sourceTarget: null,
  undoState: { undo: null, redo: null },
  pendingWrites: 0,
}))

export function selectedTask({ feature, taskKey }: State): Task | null {
  return (taskKey !== null && feature?.tasks.find((task) => task.key === taskKey)) || null
}

export function isReadOnly(feature: Feature | null, { file }: { file: string }): boolean {
  return !feature || feature.problems.some((problem) => problem.rule === UNREADABLE_FILE && problem.file === file)
}
