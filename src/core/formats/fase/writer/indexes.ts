import type { Feature } from '../../../model/feature'
import { isFinished, type Task } from '../../../model/task'
import { blocks, bullets, table } from '../../markdown/writer/blocks'
import { traceabilityRows } from './list'
import { wavesOf } from './waves'

/** One FASE of a project. */
export interface Increment extends Pick<Feature, 'phases' | 'tasks' | 'title'> {
  /** `FASE-2` */
  name: string
  /** The names of the FASEs that it waits for. */
  waitsFor: string[]
}

const BOXES: Record<Task['status'], string> = { todo: '[ ]', doing: '[~]', blocked: '[!]', done: '[x]', skipped: '[-]' }

const parallelIn = (tasks: readonly Task[]) => tasks.filter(({ parallel }) => parallel).length

function statusOf({ tasks }: Increment): string {
  if (tasks.length === 0) return 'No tasks yet'
  if (tasks.every(isFinished)) return 'Complete'
  return tasks.every(({ status }) => status === 'todo') ? 'Not started' : 'In progress'
}

function taskTable({ name, title, phases, tasks }: Increment): string {
  const titles = new Map(phases.map((phase) => [phase.key, phase.title]))
  const rows = tasks.map(({ id, phaseKey, title, parallel, files, status }) => [
    id,
    titles.get(phaseKey) ?? '',
    title.replaceAll('\n', ' '),
    parallel ? '[P]' : '-',
    files.map((path) => `\`${path}\``).join(', ') || '-',
    BOXES[status],
  ])
  return blocks(`## ${name}: ${title}`, table(['ID', 'Phase', 'Description', 'Parallel', 'File', 'Status'], rows))
}

export function renderIndex(increments: readonly Increment[]): string {
  const tasks = increments.flatMap((increment) => increment.tasks)
  const summary = increments.map((one) => [one.name, one.title, one.tasks.length, parallelIn(one.tasks), statusOf(one)])
  return `${blocks(
    '# Task Index',
    `> **Total tasks:** ${tasks.length}`,
    '## Summary by FASE',
    table(['FASE', 'Title', 'Tasks', 'Parallelizable', 'Status'], summary),
    ...increments.filter((increment) => increment.tasks.length > 0).map(taskTable),
    '## Traceability Matrix',
    table(['Spec Reference', 'Tasks'], traceabilityRows(tasks)),
  )}\n`
}

function crossDependencies(increments: readonly Increment[]): string {
  const owners = new Map(increments.flatMap(({ name, tasks }) => tasks.map(({ id }) => [id, name] as const)))
  const stated = increments.flatMap(({ name, waitsFor, tasks }) => [
    ...(waitsFor.length > 0 ? [`${name} depends on ${waitsFor.join(', ')}`] : []),
    ...tasks.flatMap(({ id, dependsOn }) => {
      const outside = dependsOn.filter((other) => (owners.get(other) ?? name) !== name)
      return outside.length > 0 ? `${id} depends on ${outside.join(', ')}` : []
    }),
  ])
  return bullets(stated) || 'No FASE waits for another.'
}

/** The first FASE that someone can use from outside, with all that it needs. */
function mvpOf(increments: readonly Increment[], needs: (increment: Increment) => Increment[]): Increment[] {
  const offers = ({ phases, tasks }: Increment) =>
    phases.some(
      ({ key, title }) => /contract|slice|interface/i.test(title) && tasks.some((task) => task.phaseKey === key),
    )
  const goal = increments.find(({ title }) => /\bMVP\b/.test(title)) ?? increments.find(offers) ?? increments.at(-1)
  const needed = new Set(goal ? [goal] : [])
  for (const increment of needed) for (const other of needs(increment)) needed.add(other)
  return increments.filter((increment) => needed.has(increment))
}

export function renderOrder(increments: readonly Increment[]): string {
  const needs = ({ waitsFor }: Increment) => increments.filter(({ name }) => waitsFor.includes(name))
  const waves = wavesOf(increments, needs)
  const mvp = mvpOf(waves.flat(), needs)
  const edges = increments.flatMap((one) =>
    needs(one).length > 0 ? needs(one).map(({ name }) => `${name} --> ${one.name}`) : one.name,
  )
  const described = ({ name, title, tasks }: Increment) => `${name}: ${title} (${tasks.length} tasks)`
  const checkpointOf = ({ name, phases, tasks }: Increment) =>
    `**${name}**: ${phases.findLast(({ key, checkpoint }) => checkpoint && tasks.some((task) => task.phaseKey === key))?.checkpoint ?? 'Its success criteria are met.'}`
  return `${blocks(
    '# Implementation Order',
    '## FASE Dependency Graph',
    `\`\`\`mermaid\ngraph TD\n${edges.map((edge) => `  ${edge}\n`).join('')}\`\`\``,
    '## Recommended Implementation Sequence',
    ...waves.map((wave, index) => blocks(`### Wave ${index + 1}`, bullets(wave.map(described)))),
    '## Cross-FASE Dependencies',
    crossDependencies(increments),
    '## MVP Strategy',
    `The least that can be shipped is ${mvp.map(({ name }) => name).join(' + ')}: ${mvp.flatMap(({ tasks }) => tasks).length} tasks.`,
    '## Incremental Delivery Checkpoints',
    bullets(waves.flat().map(checkpointOf)),
  )}\n`
}
