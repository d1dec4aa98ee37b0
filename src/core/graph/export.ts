import { phaseName } from '../model/find'
import { isFinished, type Task } from '../model/task'
import type { Graph } from './build'
import { groupBy } from './collect'
import { bundlesOf } from './edges'
import type { EdgeKind } from './link'

const MAX_TITLE = 60

/** A title as plain text, short enough for a box. */
export function labelOf(text: string, limit = MAX_TITLE): string {
  const characters = [
    ...text
      .slice(0, limit * 4)
      .replace(/`|\*\*|~~/g, '')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
  ]
  return characters.length > limit ? `${characters.slice(0, limit - 1).join('')}…` : characters.join('')
}

/** The graph under names that are safe in any diagram language, with a milestone wherever many wait for many. */
function sketch(graph: Graph) {
  const names = new Map<Task, string>()
  const taken = new Set<string>()
  for (const [index, task] of graph.tasks.entries()) {
    const plain = task.id.replace(/\W/g, '_')
    const name = /^[A-Z]\w*\d/.test(plain) && !taken.has(plain) ? plain : `task${index + 1}`
    taken.add(name)
    names.set(task, name)
  }
  const arrows = new Map<string, { from: string; to: string; kind: EdgeKind }>()
  const milestones = new Map<string, string>()
  for (const bundle of bundlesOf(graph)) {
    const [sources = [], targets = []] = [bundle.from, bundle.to].map((side) =>
      side.map((task) => names.get(task) ?? ''),
    )
    const join = (starts: string[], ends: string[]) => {
      for (const from of starts) {
        for (const to of ends)
          if (!arrows.has(`${from} ${to}`)) arrows.set(`${from} ${to}`, { from, to, kind: bundle.link.kind })
      }
    }
    if (sources.length * targets.length <= 2 * (sources.length + targets.length)) join(sources, targets)
    else {
      const key = `${sources} ${targets}`
      const milestone = milestones.get(key) ?? `milestone${milestones.size + 1}`
      milestones.set(key, milestone)
      join(sources, [milestone])
      join([milestone], targets)
    }
  }
  const critical = new Set(graph.criticalPath)
  const inPhase = groupBy(graph.tasks, (task) => task.phaseKey)
  const boxOf = (task: Task) => ({
    name: names.get(task) ?? '',
    label: labelOf(`${task.id} ${task.title}`),
    isCritical: critical.has(task),
    isDone: isFinished(task),
  })
  const groups = graph.phases
    .map((phase, index) => ({
      name: `phase${index + 1}`,
      label: labelOf(phaseName(phase)),
      boxes: (inPhase.get(phase.key) ?? []).map(boxOf),
    }))
    .filter(({ boxes }) => boxes.length > 0)
  return { groups, milestones: [...milestones.values()], arrows: [...arrows.values()] }
}

const MERMAID_ARROWS: Record<EdgeKind, string> = { stated: '-->', structural: '-.->', inferred: '-.->|same file|' }

export function toMermaid(graph: Graph): string {
  const { groups, milestones, arrows } = sketch(graph)
  const quoted = (text: string) => `"${text.replace(/["#%&<>\\$]/g, (sign) => `#${sign.charCodeAt(0)};`) || ' '}"`
  const boxes = groups.flatMap((group) => group.boxes)
  const inClass = (name: string, members: typeof boxes) =>
    members.length > 0 ? `  class ${members.map((box) => box.name).join(',')} ${name}` : []
  return [
    'flowchart TD',
    groups.flatMap((group) => [
      `  subgraph ${group.name}[${quoted(group.label)}]`,
      ...group.boxes.map(({ name, label }) => `    ${name}[${quoted(label)}]`),
      '  end',
    ]),
    milestones.map((name) => `  ${name}((" "))`),
    arrows.map(({ from, to, kind }) => `  ${from} ${MERMAID_ARROWS[kind]} ${to}`),
    '  classDef done fill:#e4f5ea,color:#17703c',
    '  classDef critical stroke:#c2410c,stroke-width:3px',
    inClass(
      'done',
      boxes.filter((box) => box.isDone),
    ),
    inClass(
      'critical',
      boxes.filter((box) => box.isCritical),
    ),
    '',
  ]
    .flat()
    .join('\n')
}

const DOT_STYLES: Record<EdgeKind, string> = { stated: 'solid', structural: 'dashed', inferred: 'dotted' }

export function toDot(graph: Graph): string {
  const { groups, milestones, arrows } = sketch(graph)
  const quoted = (text: string) => `"${text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`
  return [
    'digraph tasks {',
    '  node [shape=box, style="rounded,filled", fillcolor=white];',
    groups.flatMap((group) => [
      `  subgraph cluster_${group.name} {`,
      `    label=${quoted(group.label)};`,
      ...group.boxes.map(({ name, label, isDone, isCritical }) => {
        const marks = `${isDone ? ', fillcolor="#e4f5ea"' : ''}${isCritical ? ', color="#c2410c", penwidth=3' : ''}`
        return `    ${name} [label=${quoted(label)}${marks}];`
      }),
      '  }',
    ]),
    milestones.map((name) => `  ${name} [shape=point];`),
    arrows.map(({ from, to, kind }) => `  ${from} -> ${to} [style=${DOT_STYLES[kind]}];`),
    '}',
    '',
  ]
    .flat()
    .join('\n')
}
