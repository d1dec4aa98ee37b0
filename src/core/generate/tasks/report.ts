import { type Breakdown, mvpOf, type PlannedPhase, parallelRunsOf, tasksOf } from '../../model/breakdown'

export interface Report {
  total: number
  byStory: { story: string; title: string; priority: string | null; tasks: number }[]
  byPhase: { phase: string; tasks: number }[]
  /** Sets of task IDs that can start together. */
  parallel: string[][]
  /** The least that can be shipped: everything up to the first story. */
  mvp: { phases: string[]; tasks: number }
}

export function reportOn(breakdown: Breakdown): Report {
  const { phases } = breakdown
  const mvp = mvpOf(breakdown)
  const countOf = ({ title, tasks }: PlannedPhase) => ({ phase: title, tasks: tasks.length })
  return {
    total: tasksOf(breakdown).length,
    byStory: phases.flatMap(({ story, tasks }) =>
      story ? { story: story.id, title: story.title, priority: story.priority, tasks: tasks.length } : [],
    ),
    byPhase: phases.map(countOf),
    parallel: phases.flatMap(parallelRunsOf).map((run) => run.map(({ id }) => id)),
    mvp: { phases: mvp.map(({ title }) => title), tasks: tasksOf({ phases: mvp }).length },
  }
}
