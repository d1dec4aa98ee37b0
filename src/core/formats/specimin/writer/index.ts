import { type Breakdown, type PlannedPhase, tasksOf } from '../../../model/breakdown'
import { joinPath } from '../../../text/paths'
import { blocks, bullets, describe, idsOf, marksOf } from '../../markdown/writer/blocks'
import { folderFor, numberedId, type TaskWriter } from '../../writer'

function phaseText({ title, tasks }: PlannedPhase, index: number, level: string): string {
  const head = [
    `${level} Phase ${index + 1}: ${title}`,
    `**Dependencies**: ${index === 0 ? 'None' : `Phase ${index} complete`}`,
    `**Parallel Opportunities**: ${tasks.filter(({ parallel }) => parallel).length}`,
  ]
  return blocks(head.join('\n'), bullets(tasks.map((task) => `[ ] ${task.id} ${marksOf(task)}${describe(task)}`)))
}

function mapping(breakdown: Breakdown): string {
  const tasks = tasksOf(breakdown)
  const entries = breakdown.requirements.map(({ id, text }) => {
    const serving = tasks.filter(({ refs }) => refs.includes(id))
    return `${id} (${text.replace(/[()]/g, '')}): ${serving.length > 0 ? `Tasks ${idsOf(serving)}` : 'No tasks'}`
  })
  return bullets(entries) || 'The spec lists no requirements.'
}

/** What a task reads from further back than the row above it. */
function criticalDependencies(breakdown: Breakdown): string {
  const tasks = tasksOf(breakdown)
  const stated = tasks.flatMap(({ id, dependsOn }, index) => {
    const further = dependsOn.filter((other) => other !== tasks[index - 1]?.id)
    return further.length > 0 ? `${id} depends on ${further.join(', ')}` : []
  })
  return bullets(stated) || 'The order of the rows says all.'
}

export const writer: TaskWriter = {
  keepsPlannedTests: true,
  idOf: (_, position) => numberedId(position),
  render(_, feature, breakdown) {
    const folder = folderFor(feature, '.specimin/plans')
    const phases = breakdown.phases.filter(({ tasks }) => tasks.length > 0)
    const sections = [
      blocks(
        `# Implementation Tasks: ${breakdown.title}`,
        `**Overview**: The work of \`${breakdown.planFile}\`, with a test ahead of each capability.`,
        `**Total Tasks**: ${tasksOf(breakdown).length} | **Phases**: ${phases.length}`,
      ),
      ...phases.map((phase, index) => phaseText(phase, index, '##')),
      blocks('## Spec Requirement Mapping', mapping(breakdown)),
      blocks('## Critical Dependencies', criticalDependencies(breakdown)),
      ...(breakdown.notes.length > 0 ? [blocks('## Notes', bullets(breakdown.notes))] : []),
    ]
    const manifest = phases.flatMap(({ tasks }, index) =>
      tasks.map((task) => ({
        id: task.id,
        description: marksOf(task) + describe(task),
        phase: index + 1,
        status: 'pending',
      })),
    )
    return [
      { path: joinPath(folder, 'implementation.md'), content: `${sections.join('\n\n---\n\n')}\n` },
      ...phases.map((phase, index) => ({
        path: joinPath(folder, 'tasks', `phase_${index + 1}.md`),
        content: `${phaseText(phase, index, '#')}\n`,
      })),
      { path: joinPath(folder, 'tasks', 'manifest.json'), content: `${JSON.stringify(manifest, null, 2)}\n` },
    ]
  },
}
