import type { Passage, Source } from './source'

export const STATUSES = ['todo', 'doing', 'blocked', 'done', 'skipped'] as const
export type Status = (typeof STATUSES)[number]

export const REVERT_CLASSES = ['SAFE', 'COUPLED', 'MIGRATION', 'CONFIG'] as const
export type RevertClass = (typeof REVERT_CLASSES)[number]

export interface ReviewCheck {
  text: string
  checked: boolean
}

/** What a person can write of a task. A format lists in its traits the fields that it has a place for. */
export interface TaskValues {
  /** The wording alone: no box, ID or tags. Inline Markdown is kept. */
  title: string
  parallel: boolean
  /** As written: `US1`, `US-001`. Compare with `sameId`. */
  story: string | null
  files: string[]
  /** Cited requirements, criteria and documents: `FR-001`, `AC1`, `ADR-004`. */
  refs: string[]
  /** IDs of the tasks that this one is stated to wait for. */
  dependsOn: string[]
  description?: string
  acceptance?: string[]
  review?: ReviewCheck[]
  commit?: string
  revert?: { class: RevertClass; note: string }
  /** The kind of work, such as `setup` or `test`. */
  type?: string
  notes?: string
  blockedReason?: string
}

export type TaskField = keyof TaskValues

/** `text` is the task's whole block as the file has it. */
export interface Task extends TaskValues, Passage {
  /** Unique in the feature, and stable under reordering and outside edits. */
  key: string
  /** As written, so neither unique nor always there: empty for a task with no ID. */
  id: string
  status: Status
  phaseKey: string
  /** The subheading that the task stands under inside its phase. */
  group: string | null
  /** Bracketed tags other than `[P]` and the story. */
  tags: string[]
}

export interface Phase extends Source {
  /** Unique in the feature. */
  key: string
  /** The number as written (`3`, `3.1`, `1A`). Only a label: it may be empty, repeated or out of order. */
  label: string
  /** The heading without `Phase 3:`. */
  title: string
  story: string | null
  goal?: string
  independentTest?: string
  checkpoint?: string
}

export type Place = { before: Task } | { after: Task } | { endOf: Phase }

export type TaskChange =
  | { kind: 'set-status'; task: Task; status: Status; reason?: string }
  | { kind: 'edit-task'; task: Task; values: Partial<TaskValues> }
  | { kind: 'add-task'; id: string; values: Partial<TaskValues> & { title: string }; place: Place }
  | { kind: 'remove-task'; task: Task }
  | { kind: 'move-task'; task: Task; place: Place }
  | { kind: 'add-phase'; title: string; after?: Phase }
  | { kind: 'rename-phase'; phase: Phase; title: string }
  | { kind: 'add-dependency'; task: Task; on: Task }
  | { kind: 'remove-dependency'; task: Task; on: Task }
  /** Old ID to new ID, for the tasks themselves and every reference to them. */
  | { kind: 'renumber'; ids: ReadonlyMap<string, string> }

/** Nothing waits for a finished task. */
export function isFinished(task: Pick<Task, 'status'>): boolean {
  return task.status === 'done' || task.status === 'skipped'
}
