import { type Breakdown, type PlannedPhase, type PlannedTask, tasksOf } from '../../../model/breakdown'
import { escapeItem } from '../../markdown/tasks/escape'
import { blocks, bullets, escaped, idsOf, marksOf, table } from '../../markdown/writer/blocks'

/** What only reading the list back can tell, since the order of the phases counts as well as stated dependencies. */
interface Schedule {
  waves: readonly (readonly { id: string }[])[]
  criticalPath: readonly { id: string }[]
}

function taskBlock(task: PlannedTask): string {
  const { id, title, files, commit, acceptance, refs, dependsOn, revert, review } = task
  const paths = files.length > 0 ? ` | ${files.map((path) => `\`${path}\``).join(', ')}` : ''
  const fields = [
    `**Commit:** \`${commit}\``,
    `**Acceptance:**\n${bullets(acceptance.map(escapeItem), '    ')}`,
    `**Refs:** ${refs.join(', ')}`,
    `**Blocked-by:** ${dependsOn.join(', ') || 'None'}`,
    `**Revert:** ${revert.class} — ${revert.note}`,
    `**Review:**\n${bullets(
      review.map(({ text }) => `[ ] ${text}`),
      '    ',
    )}`,
  ]
  return `- [ ] ${id} ${marksOf(task)}${escaped(title, 'outside-code')}${paths}\n${bullets(fields, '  ')}`
}

function phaseSection({ title, goal, checkpoint, tasks }: PlannedPhase, index: number): string {
  return blocks(
    `## Phase ${index + 1}: ${title}`,
    `**Purpose:** ${goal}\n**Checkpoint:** ${checkpoint}`,
    tasks.map(taskBlock).join('\n\n') || 'The plan calls for no work in this phase.',
  )
}

export function traceabilityRows(tasks: readonly { id: string; refs: string[] }[]): [string, string][] {
  const citing = new Map<string, string[]>()
  for (const { id, refs } of tasks) {
    for (const ref of refs.filter((ref) => !/^FASE-\d+$/.test(ref)))
      if (!citing.get(ref)?.push(id)) citing.set(ref, [id])
  }
  return [...citing]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([ref, ids]) => [ref, ids.join(', ')])
}

function graph(tasks: readonly PlannedTask[]): string {
  const edges = tasks.flatMap(({ id, dependsOn }) => dependsOn.map((other) => `  ${other} --> ${id}`))
  const lead = 'Each phase follows the one above it.'
  return edges.length > 0
    ? blocks(
        `${lead} These tasks also read or change another's files:`,
        `\`\`\`mermaid\ngraph TD\n${edges.join('\n')}\n\`\`\``,
      )
    : lead
}

export function renderList(
  name: string,
  breakdown: Breakdown,
  waitsFor: readonly string[],
  schedule?: Schedule,
): string {
  const tasks = tasksOf(breakdown)
  const { waves = [], criticalPath = [] } = schedule ?? {}
  const head = [
    `**Input:** ${[...new Set([breakdown.specFile, breakdown.planFile])].join(' + ')}`,
    `**Total tasks:** ${tasks.length}`,
    ...(waitsFor.length > 0 ? [`**Dependencies:** ${waitsFor.join(', ')}`] : []),
  ]
  const summary = [
    ['Total tasks', tasks.length],
    ['Parallelizable', tasks.filter(({ parallel }) => parallel).length],
    ...breakdown.phases.map(({ title, tasks }) => [`${title} phase`, tasks.length]),
  ]
  return `${blocks(
    `# Tasks: ${name} - ${breakdown.title.replace(/^FASE[ -]?\d+\s*[:：—–-]\s*/i, '')}`,
    head.map((line) => `> ${line}`).join('\n'),
    '## Summary',
    table(['Metric', 'Value'], summary),
    '## Traceability',
    table(['Spec Reference', 'Task Coverage'], traceabilityRows(tasks)),
    ...breakdown.phases.map(phaseSection),
    '## Dependencies',
    '### Task Dependency Graph',
    graph(tasks),
    '### Critical Path',
    `The longest chain has ${criticalPath.length} tasks: ${idsOf(criticalPath)}.`,
    '### Parallel Execution Plan',
    bullets(waves.map((wave, index) => `**Wave ${index + 1}:** ${idsOf(wave)}`)),
    breakdown.notes.length > 0 && blocks('## Notes', bullets(breakdown.notes)),
  )}\n`
}
