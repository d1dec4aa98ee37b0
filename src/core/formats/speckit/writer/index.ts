import {
  type Breakdown,
  mvpOf,
  type PlannedPhase,
  type PlannedTask,
  parallelRunsOf,
  tasksOf,
} from '../../../model/breakdown'
import { counted } from '../../../text/counted'
import { joinPath, parentOf } from '../../../text/paths'
import { blocks, bullets, describe, idsOf, marksOf } from '../../markdown/writer/blocks'
import { folderFor, numberedId, type TaskWriter } from '../../writer'
import { type Part, slotsOf } from './template'

const numberOf = ({ phases }: Breakdown, phase: PlannedPhase) => phases.indexOf(phase) + 1

function phaseSection(phase: PlannedPhase, breakdown: Breakdown): string {
  const { title, story, goal, checkpoint, tasks } = phase
  // Beyond these, the order of the phases says what a task waits for.
  const unordered = new Set((story ? tasksOf(breakdown).filter((task) => task.story) : tasks).map(({ id }) => id))
  const row = (task: PlannedTask) => {
    const stated = task.dependsOn.filter((id) => unordered.has(id))
    return `[ ] ${task.id} ${marksOf(task)}${describe(task)}${stated.length > 0 ? ` (depends on ${stated.join(', ')})` : ''}`
  }
  const priority = story?.priority ? ` (Priority: ${story.priority})` : ''
  const isMvp = story && phase === breakdown.phases.find((other) => other.story)
  return blocks(
    `## Phase ${numberOf(breakdown, phase)}: ${title}${priority}${isMvp ? ' 🎯 MVP' : ''}`,
    `**${story ? 'Goal' : 'Purpose'}**: ${goal}`,
    story ? `**Independent Test**: ${story.independentTest}` : undefined,
    bullets(tasks.map(row)) || 'The plan calls for no work in this phase.',
    tasks.length > 0 && `**Checkpoint**: ${checkpoint}`,
  )
}

function dependencies(breakdown: Breakdown): string {
  const { phases } = breakdown
  const storyOf = new Map(tasksOf(breakdown).map(({ id, story }) => [id, story]))
  const named = (list: readonly PlannedPhase[]) => list.map((phase) => `Phase ${numberOf(breakdown, phase)}`).join(', ')
  return bullets(
    phases.map((phase, index) => {
      const previous =
        index < 2 ? phases.slice(0, index) : index < phases.length - 1 ? phases.slice(1, 2) : phases.slice(2, -1)
      const borrowed = phase.tasks.flatMap(({ dependsOn }) =>
        dependsOn.filter((id) => ![null, phase.story?.id].includes(storyOf.get(id))),
      )
      const aside =
        phase.story && borrowed.length > 0 ? '. Some of its tasks also wait for another story, as their rows say' : ''
      const name = phase.story?.id ?? phase.title
      return `**Phase ${index + 1}** (${name}): ${previous.length > 0 ? `depends on ${named(previous)}` : 'no dependencies'}${aside}`
    }),
  )
}

function parallelExamples({ phases }: Breakdown): string {
  const runs = phases.flatMap((phase) =>
    parallelRunsOf(phase).map((run) => `${phase.story?.id ?? phase.title}, together: ${idsOf(run)}`),
  )
  return bullets(runs) || 'No two tasks of a phase are independent of each other.'
}

function strategy(breakdown: Breakdown): string {
  const mvp = mvpOf(breakdown)
  const [first, ...later] = breakdown.phases.flatMap(({ story }) => story ?? [])
  const scope = `${mvp.map((phase) => phase.story?.id ?? phase.title).join(', ')} (${counted(tasksOf({ phases: mvp }).length, 'task')})`
  return bullets([
    `**MVP**: ${scope}.${first ? ' Stop there and run its independent test.' : ''}`,
    ...later.map(({ id, title, priority }) => `**Then ${id}**${priority ? ` (${priority})` : ''}: ${title}`),
  ])
}

function pathConventions(breakdown: Breakdown): string {
  return `Paths are relative to the project's root and follow \`${breakdown.planFile}\`.`
}

const SECTIONS: Partial<Record<Part, [heading: string, body: (breakdown: Breakdown) => string]>> = {
  format: [
    'Format',
    () => 'A row gives the ID, `[P]` where it can run beside its neighbours, the story, the work and its files.',
  ],
  paths: ['Path Conventions', pathConventions],
  dependencies: ['Dependencies & Execution Order', dependencies],
  parallel: ['Parallel Examples', parallelExamples],
  strategy: ['Implementation Strategy', strategy],
  notes: ['Notes', ({ notes }) => bullets(notes) || 'No question was open when this list was generated.'],
}

function phasesOf(part: Part | null, { phases }: Breakdown): PlannedPhase[] {
  if (part === 'setup') return phases.slice(0, 1)
  if (part === 'foundational') return phases.slice(1, 2)
  if (part === 'stories') return phases.slice(2, -1)
  return part === 'polish' ? phases.slice(-1) : []
}

export const writer: TaskWriter = {
  keepsPlannedTests: false,
  idOf: (_, position) => numberedId(position),
  render(files, feature, breakdown) {
    const sections = slotsOf(files, feature.project).flatMap(({ part, heading }) => {
      const [usual, body] = (part && SECTIONS[part]) ?? []
      if (part && !body) return phasesOf(part, breakdown).map((phase) => phaseSection(phase, breakdown))
      return blocks(`## ${heading ?? usual}`, body?.(breakdown) ?? 'Nothing recorded yet.')
    })
    const input = `**Input**: the design documents in \`${parentOf(breakdown.planFile)}/\``
    const content = `${blocks(`# Tasks: ${breakdown.title}`, input, ...sections)}\n`
    return [{ path: joinPath(folderFor(feature, 'specs'), 'tasks.md'), content }]
  },
}
