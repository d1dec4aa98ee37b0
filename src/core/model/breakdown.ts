import type { Source } from './source'
import type { TaskValues } from './task'

export const PLAN_GAP = '[PLAN GAP]'

/** A generated task that is not yet in a file. */
export interface PlannedTask extends Required<Omit<TaskValues, 'description' | 'notes' | 'blockedReason'>> {
  /** The same for the same work in every run, whatever its ID. */
  key: string
  id: string
  /** The title with its paths, for formats that have no other place for them. */
  sentence: string
  /** The passage that it came from. */
  source: Source
  /** What the plan leaves open, for a task whose title opens with `[PLAN GAP]`. */
  gap: string | null
}

export interface PlannedPhase {
  title: string
  goal: string
  checkpoint: string
  story: { id: string; title: string; priority: string | null; independentTest: string } | null
  /** Empty for a standard phase with nothing to do. */
  tasks: PlannedTask[]
}

/** A task list that any format can render. */
export interface Breakdown {
  title: string
  specFile: string
  planFile: string
  phases: PlannedPhase[]
  /** Those with an ID, in the spec's order. */
  requirements: { id: string; text: string }[]
  /** Defaults taken and technologies replaced, as sentences. */
  notes: string[]
}

export function tasksOf({ phases }: Pick<Breakdown, 'phases'>): PlannedTask[] {
  return phases.flatMap((phase) => phase.tasks)
}

/** The phases up to the first story, which together are the least that can be shipped. */
export function mvpOf({ phases }: Pick<Breakdown, 'phases'>): PlannedPhase[] {
  const firstStory = phases.findIndex((phase) => phase.story)
  return phases.slice(0, firstStory < 0 ? undefined : firstStory + 1).filter((phase) => phase.tasks.length > 0)
}

/** Neighbours in a phase that can all start together. */
export function parallelRunsOf({ tasks }: PlannedPhase): PlannedTask[][] {
  const runs: PlannedTask[][] = [[]]
  for (const task of tasks) {
    if (task.parallel) runs.at(-1)?.push(task)
    else runs.push([])
  }
  return runs.filter((run) => run.length > 1)
}
