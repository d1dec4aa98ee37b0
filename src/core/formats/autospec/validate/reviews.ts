import { categoryNodes, itemNodes } from '../checklist/read'
import { CHECK_STATUSES, QUALITY_DIMENSIONS } from '../vocabulary'
import {
  advised,
  boolean,
  type Check,
  integer,
  list,
  map,
  olderShape,
  oneOf,
  required,
  text,
  uniqueIds,
} from './checks'

const namesItsFeature: Check = (header) => {
  const missing = required(header, 'feature', 'branch', 'domain')
  if (missing.length === 0 || !header.get('title').wording || header.get('domain').exists) return missing
  return olderShape(
    header,
    'A checklist section with a title is the older form of one with feature, branch and domain.',
  )
}

const item = map({
  id: text,
  description: text,
  'quality_dimension?': oneOf(...QUALITY_DIMENSIONS.official),
  'spec_reference?': text,
  status: oneOf(...CHECK_STATUSES.official),
  'notes?': text,
})

export const checklist = map(
  {
    checklist: map(
      {
        'audience?': oneOf('author', 'reviewer', 'qa', 'release'),
        'depth?': oneOf('lightweight', 'standard', 'comprehensive'),
      },
      namesItsFeature,
    ),
    categories: list(map({ name: text, 'description?': text, items: list(item) })),
    'summary?': map({
      'total_items?': integer,
      'passed?': integer,
      'failed?': integer,
      'pending?': integer,
      'pass_rate?': text,
    }),
  },
  (root) => uniqueIds(categoryNodes(root).flatMap(itemNodes)),
)

const finding = map({
  id: text,
  category: oneOf('duplication', 'ambiguity', 'coverage', 'constitution', 'inconsistency', 'underspecification'),
  severity: oneOf('CRITICAL', 'HIGH', 'MEDIUM', 'LOW'),
  location: text,
  summary: text,
})

export const analysis = map(
  {
    analysis: map({ branch: text, timestamp: text }),
    findings: list(finding),
    'coverage?': map({ 'requirements?': list(), 'user_stories?': list() }),
    'constitution_alignment?': map({ 'status?': oneOf('PASS', 'FAIL'), 'violations?': list() }),
    'unmapped_tasks?': list(),
    'metrics?': map(),
    summary: map({
      overall_status: oneOf('PASS', 'WARN', 'FAIL'),
      'blocking_issues?': integer,
      'ready_for_implementation?': boolean,
    }),
  },
  (root) => uniqueIds(root.get('findings').items),
)

const principle = map({
  id: text,
  name: text,
  'category?': advised(oneOf('quality', 'architecture', 'process', 'security')),
  priority: oneOf('NON-NEGOTIABLE', 'MUST', 'SHOULD', 'MAY'),
  description: text,
  'enforcement?': list(),
  'exceptions?': list(),
})

export const constitution = map(
  {
    constitution: map({ project_name: text, version: text }),
    'preamble?': text,
    principles: list(principle),
    'sections?': list(map({ name: text, content: text })),
    'governance?': map(),
    'sync_impact?': map(),
  },
  (root) => uniqueIds(root.get('principles').items),
)
