import type { Plan, PlannedFile } from '../../../model/plan'
import { readMark } from '../../markdown/plan/marks'
import type { YamlNode } from '../../yaml/node'
import { passageOf, rootOf, sectionsOf, titleOf } from './sections'

const CHANGE_BY_GROUP: [RegExp, PlannedFile['change']][] = [
  [/^new/, 'create'],
  [/^(modif|changed|updated)/, 'modify'],
  [/^(deleted|removed)/, 'delete'],
  [/^(existing|unchanged)/, 'context'],
]

function filesIn(group: YamlNode): PlannedFile[] {
  const byGroup = CHANGE_BY_GROUP.find(([name]) => name.test(String(group.key)))?.[1]
  return group.items.flatMap((node) => {
    const path = node.kind === 'map' ? node.get('path').wording : node.wording
    const { change, note } = readMark(node.first('description', 'purpose').wording)
    return path ? [{ ...node.place, path, note, change: byGroup ?? change, origin: 'tree', label: titleOf(group) }] : []
  })
}

function stackOf(context: YamlNode): Plan['stack'] {
  const nameOf = (node: YamlNode) =>
    node.get('name').exists ? `${node.get('name').wording} ${node.get('version').wording}`.trim() : node.wording
  return context.entries.map((entry) => ({
    ...entry.place,
    name: titleOf(entry),
    value: entry.members.map(nameOf).join(', '),
  }))
}

export function readYamlPlan(file: string, text: string): Plan {
  const root = rootOf(file, text)
  const phases = root.get('implementation_phases').items
  const listed = (section: string, key: string) => {
    const node = root.get(section)
    return node.kind === 'list' ? node.items : node.get(key).items
  }
  return {
    file,
    stack: stackOf(root.get('technical_context')),
    stackConflicts: [],
    phases: phases.map((node, index) => ({
      ...passageOf(node, 'goal', 'deliverables'),
      title: `Phase ${node.get('phase').wording || index + 1}: ${node.first('name', 'title').wording}`,
      depth: 3,
    })),
    steps: phases.flatMap((node) => node.get('deliverables').members.map((step) => passageOf(step))),
    files: root.get('project_structure').entries.flatMap(filesIn),
    entities: listed('data_model', 'entities').map((node) => ({
      ...passageOf(node, 'description', 'fields', 'relationships'),
      name: node.get('name').wording || node.wording,
    })),
    contracts: listed('api_contracts', 'endpoints').map((node) => ({
      ...passageOf(node, 'description', 'request', 'response', 'errors'),
      name: `${node.get('method').wording} ${node.first('path', 'name').wording}`.trim() || node.wording,
    })),
    decisions: listed('research_findings', 'decisions').map((node) => ({
      ...passageOf(node, 'decision', 'rationale'),
      title: node.get('topic').wording,
      depth: 3,
    })),
    sections: sectionsOf(root),
  }
}
