import { mvpOf, type PlannedPhase, parallelRunsOf, tasksOf } from '../../../model/breakdown'
import { joinPath } from '../../../text/paths'
import { folderFor, numberedId, type TaskWriter } from '../../writer'
import { renderYaml, type YamlMap } from '../../yaml/render'
import { SCHEMA_VERSION } from '../artifact'
import { parallelCount } from '../tasks/counts'
import { taskEntry } from '../tasks/values'

/** Stories run side by side, so a phase blocks the next one, or all the stories that follow it. */
function blockedBy(index: number, phases: readonly PlannedPhase[]): number[] {
  const later = phases.map((phase, at) => ({ phase, number: at + 1 })).slice(index + 1)
  if (phases[index]?.story)
    return later
      .filter(({ phase }) => !phase.story)
      .slice(0, 1)
      .map(({ number }) => number)
  return (later[0]?.phase.story ? later.filter(({ phase }) => phase.story) : later.slice(0, 1)).map(
    ({ number }) => number,
  )
}

function phaseEntry({ title, goal, story, tasks }: PlannedPhase, index: number): YamlMap {
  return {
    number: index + 1,
    title,
    purpose: goal,
    story_reference: story?.id,
    independent_test: story?.independentTest,
    tasks: tasks.map((task) => taskEntry(task.id, task)),
  }
}

function strategyOf(phases: readonly PlannedPhase[]): YamlMap {
  const mvp = mvpOf({ phases: [...phases] })
  const upTo = (index: number) => Array.from({ length: index + 1 }, (_, at) => at + 1)
  return {
    mvp_scope: {
      phases: upTo(mvp.length - 1),
      description: mvp.map(({ title, story }) => story?.id ?? title).join(' + '),
      validation: mvp.at(-1)?.story?.independentTest ?? mvp.at(-1)?.checkpoint,
    },
    incremental_delivery: phases.map(({ title, checkpoint }, index) => ({
      milestone: title,
      phases: upTo(index),
      deliverable: checkpoint,
    })),
  }
}

export const writer: TaskWriter = {
  keepsPlannedTests: true,
  idOf: (_, position) => numberedId(position),
  render(_, feature, breakdown) {
    const phases = breakdown.phases.filter(({ tasks }) => tasks.length > 0)
    const tasks = tasksOf(breakdown)
    const content = renderYaml({
      tasks: { branch: feature.name, spec_path: breakdown.specFile, plan_path: breakdown.planFile },
      summary: { total_tasks: tasks.length, total_phases: phases.length, parallel_opportunities: parallelCount(tasks) },
      phases: phases.map(phaseEntry),
      dependencies: {
        // A task that reads another story's work says so itself, which holds up less than ordering the stories would.
        user_story_order: phases.flatMap(({ story }) =>
          story ? { story_id: story.id, depends_on: [], blocks: [] } : [],
        ),
        phase_order: phases.map((_, index) => ({ phase: index + 1, blocks: blockedBy(index, phases) })),
      },
      parallel_execution: phases.flatMap((phase, index) => {
        const groups = parallelRunsOf(phase).map((run) => ({
          tasks: run.map(({ id }) => id),
          rationale: 'No shared file or dependency',
        }))
        return groups.length > 0 ? { phase: index + 1, parallel_groups: groups } : []
      }),
      implementation_strategy: strategyOf(phases),
      notes: breakdown.notes.length > 0 ? breakdown.notes : undefined,
      // No time of creation, so that the same documents give the same bytes.
      _meta: { version: SCHEMA_VERSION, generator: 'specboard', artifact_type: 'tasks' },
    })
    return [{ path: joinPath(folderFor(feature, 'specs'), 'tasks.yaml'), content }]
  },
}
