import type { Passage } from '../../../model/source'
import type { Requirement, RequirementKind, Spec, Story } from '../../../model/spec'
import type { YamlNode } from '../../yaml/node'
import { earsOf, headerOf } from '../artifact'
import { passageOf, rootOf, sectionsOf } from './sections'

const OPEN_QUESTION = /\[NEEDS CLARIFICATION ?[:：]/i

/** `Given …, when …, then …` from the keys that are there. */
function sentenceOf(node: YamlNode, ...leads: string[]): string {
  const clause = (lead: string) => node.get(lead.toLowerCase().replace(' ', '_')).wording
  return leads
    .filter(clause)
    .map((lead) => `${lead} ${clause(lead)}`)
    .join(', ')
}

function readStory(node: YamlNode): Story {
  const scenario = (entry: YamlNode) => entry.passage(sentenceOf(entry, 'Given', 'when', 'then') || entry.wording)
  const wish = sentenceOf(node, 'As a', 'I want', 'so that')
  return {
    ...node.passage(node.get('description').wording || wish),
    id: node.get('id').wording,
    title: node.kind === 'map' ? node.get('title').wording : node.wording,
    priority: node.get('priority').wording || null,
    independentTest: node.get('independent_test').wording || null,
    scenarios: node.get('acceptance_scenarios').members.map(scenario),
  }
}

function readRequirements(root: YamlNode): Requirement[] {
  const requirements = root.get('requirements')
  const criteria = root.get('success_criteria')
  const lists: [YamlNode, RequirementKind][] = [
    [requirements.kind === 'list' ? requirements : requirements.get('functional'), 'functional'],
    [requirements.get('non_functional'), 'non-functional'],
    [requirements.get('other'), 'other'],
    [earsOf(root), 'functional'],
    ...(criteria.kind === 'map' ? criteria.entries : [criteria]).map((list): [YamlNode, RequirementKind] => [
      list,
      'criterion',
    ]),
  ]
  return lists.flatMap(([list, kind]) =>
    list.members.map((node) => ({
      ...passageOf(node, 'description', 'text', 'measurable_target', 'metric', 'target', 'acceptance_criteria'),
      id: node.get('id').wording,
      kind,
      story: node.get('story_id').wording || undefined,
    })),
  )
}

function openQuestionsIn(node: YamlNode): Passage[] {
  if (node.isAlias) return []
  const isOpen = node.key === 'clarification_needed' ? node.wording : OPEN_QUESTION.test(node.text)
  return isOpen ? [passageOf(node)] : node.children.flatMap(openQuestionsIn)
}

export function readYamlSpec(file: string, text: string): Spec {
  const root = rootOf(file, text)
  const entities = [root, root.get('requirements')].flatMap((map) => map.get('key_entities').members)
  return {
    file,
    title: headerOf(root).first('title', 'name').wording,
    stories: root.get('user_stories').items.map(readStory),
    requirements: readRequirements(root),
    entities: entities.map((node) => ({
      ...passageOf(node, 'description', 'attributes'),
      name: node.get('name').wording || node.wording,
    })),
    edgeCases: root
      .get('edge_cases')
      .members.map((node) => passageOf(node, 'scenario', 'question', 'expected_behavior', 'answer')),
    assumptions: ['assumptions', 'dependencies'].flatMap((key) => root.get(key).members.map((node) => passageOf(node))),
    openQuestions: openQuestionsIn(root),
    sections: sectionsOf(root),
  }
}
