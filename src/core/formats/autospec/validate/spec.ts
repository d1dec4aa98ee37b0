import type { YamlNode } from '../../yaml/node'
import { earsOf } from '../artifact'
import { PRIORITIES, SPEC_STATUSES } from '../vocabulary'
import {
  advised,
  boolean,
  type Check,
  list,
  map,
  olderShape,
  oneOf,
  required,
  shapedLike,
  text,
  uniqueIds,
  warning,
} from './checks'

const EARS_PATTERNS = new Map([
  ['ubiquitous', { opening: 'The', fields: [], testType: 'invariant' }],
  ['event-driven', { opening: 'When', fields: ['trigger', 'expected'], testType: 'property' }],
  ['state-driven', { opening: 'While', fields: ['state'], testType: 'state-machine' }],
  ['unwanted', { opening: 'If', fields: ['condition'], testType: 'exception' }],
  ['optional', { opening: 'Where', fields: ['feature'], testType: 'feature-flag' }],
])
const TEST_TYPES = [...EARS_PATTERNS.values()].map(({ testType }) => testType)

function followsPattern(node: YamlNode) {
  const name = node.get('pattern').text
  const pattern = EARS_PATTERNS.get(name)
  if (!pattern) return []
  const [sentence, testType] = [node.get('text'), node.get('test_type')]
  const isWorded = new RegExp(`^${pattern.opening}\\b`, 'i').test(sentence.wording) && /\bshall\b/i.test(sentence.text)
  const hasOtherType = testType.text !== pattern.testType && (testType.isNull || TEST_TYPES.includes(testType.text))
  return [
    ...required(node, ...pattern.fields),
    ...(isWorded || !sentence.text
      ? []
      : warning(
          sentence,
          'ears-pattern',
          `${sentence.path} should read "${pattern.opening} … shall …" for the ${name} pattern.`,
        )),
    ...(hasOtherType
      ? warning(testType, 'ears-pattern', `${testType.path} should be ${pattern.testType} for the ${name} pattern.`)
      : []),
  ]
}

const ears = list(
  map(
    {
      id: shapedLike(/^EARS-\d{3}$/, 'EARS-NNN'),
      pattern: oneOf(...EARS_PATTERNS.keys()),
      text,
      'test_type?': oneOf(...TEST_TYPES),
    },
    followsPattern,
  ),
)

const header = map({ branch: text, created: text, 'status?': oneOf(...SPEC_STATUSES), 'input?': text })

const hasHeader: Check = (root) => {
  const older = root.get('spec')
  if (root.get('feature').exists || older.isNull) return required(root, 'feature')
  return [...olderShape(older, '"spec" is the older name of the "feature" section.'), ...header(older)]
}

const saysWhoAndWhy: Check = (story) => {
  const missing = required(story, 'as_a', 'i_want', 'so_that')
  const description = story.get('description')
  if (missing.length === 0 || !description.wording) return missing
  return olderShape(description, `${description.path} is the older form of as_a, i_want and so_that.`)
}

const story = map(
  {
    id: advised(shapedLike(/^US-\d+$/, 'US-NNN')),
    title: text,
    priority: oneOf(...PRIORITIES),
    'acceptance_scenarios?': list(),
  },
  saysWhoAndWhy,
)

const requirement = map({ id: text, description: text, 'testable?': boolean })

const hasUniqueIds: Check = (root) => {
  const requirements = root.get('requirements')
  const lists = [requirements.get('functional'), requirements.get('non_functional'), earsOf(root)]
  return [...uniqueIds(root.get('user_stories').items), ...uniqueIds(lists.flatMap(({ items }) => items))]
}

export const spec = map(
  {
    'feature?': header,
    user_stories: list(story),
    requirements: map({
      functional: list(requirement),
      'non_functional?': list(requirement),
      'ears_requirements?': ears,
    }),
    'ears_requirements?': ears,
    'key_entities?': list(),
    // Documented as a list, and in most files a mapping of lists.
    'success_criteria?': (node) => (node.kind === 'map' ? [] : list()(node)),
    'edge_cases?': list(),
    'assumptions?': list(),
    'constraints?': list(),
    'out_of_scope?': list(),
  },
  hasHeader,
  hasUniqueIds,
)
