import type { CheckState } from '../model/checklist'
import type { Progress } from '../model/progress'
import type { Source } from '../model/source'
import type { RequirementKind } from '../model/spec'
import type { Task } from '../model/task'

export type TraceKind = 'story' | 'entity' | RequirementKind

/**
 * How a task is tied to a row, strongest first. `direct`: it cites or names it, or a mapping lists it. `story`: it
 * belongs to the row's story. `likely`: it is only worded alike.
 */
export type Via = 'direct' | 'story' | 'likely'

export type Coverage = Via | 'none'

type TaskSummary = Pick<Task, 'key' | 'id' | 'title' | 'status' | 'file' | 'line'>

export interface TracedTask extends TaskSummary {
  via: Via
  /** For a likely match, the words in common. */
  words?: string[]
}

export interface TracedCheck extends Source {
  id: string
  question: string
  state: CheckState
}

/** Something that the design asks for. */
export interface Subject extends Source {
  /** Empty for what has no ID. */
  id: string
  kind: TraceKind
  title: string
}

export interface TraceRow extends Subject {
  /** Unique in the trace. */
  key: string
  coverage: Coverage
  /** The story that covers it. It is `inferred` where only the wording suggests that they belong together. */
  story: { id: string; inferred: boolean } | null
  tasks: TracedTask[]
  /** Of the tasks that give it its coverage. */
  progress: Progress
  checklistItems: TracedCheck[]
}

export interface Trace {
  /** Uncovered ones first, and otherwise as the documents have them. */
  requirements: TraceRow[]
  summary: Record<Coverage | 'total', number>
}
