import { buildGraph } from '../../../graph'
import type { YamlNode } from '../../yaml/node'
import { autospec } from '..'
import { phaseNodes, readTaskList, taskNodes } from '../tasks/read'
import { NOTES_LIMIT, TASK_STATUSES, TASK_TYPES } from '../vocabulary'
import {
  advised,
  boolean,
  type Check,
  error,
  integer,
  list,
  map,
  oneOf,
  shapedLike,
  text,
  uniqueIds,
  warning,
} from './checks'

const notes: Check = (node) => {
  const { length } = [...node.text]
  if (length <= NOTES_LIMIT) return text(node)
  return error(node, 'notes-too-long', `${node.path} is too long: ${length} characters (max ${NOTES_LIMIT}).`)
}

const saysWhyBlocked: Check = (task) => {
  const reason = task.get('blocked_reason')
  if (task.get('status').text !== 'Blocked' || reason.wording) return []
  return warning(
    reason,
    'missing-blocked-reason',
    `Blocked task ${task.get('id').wording} is missing a blocked_reason.`,
  )
}

const task = map(
  {
    id: (node) => (node.isCollection ? text(node) : advised(shapedLike(/^T\d+[a-z]?$/, 'TNNN'))(node)),
    title: text,
    status: oneOf(...TASK_STATUSES.official),
    type: oneOf(...TASK_TYPES),
    'parallel?': boolean,
    'story_id?': text,
    'file_path?': text,
    'dependencies?': list(text),
    'acceptance_criteria?': list(),
    'blocked_reason?': text,
    'notes?': notes,
  },
  saysWhyBlocked,
)

function unknownIn(references: readonly YamlNode[], known: ReadonlySet<string>, what: string) {
  return references
    .filter((node) => !node.isCollection && !known.has(node.text))
    .flatMap((node) =>
      error(node, 'invalid-reference', `Invalid ${what} in ${node.path}: ${node.text || 'null'} does not exist.`),
    )
}

const dependenciesResolve: Check = (root) => {
  const tasks = phaseNodes(root).flatMap(taskNodes)
  const ids = new Set(tasks.map((node) => node.get('id').text))
  const ofTask = (node: YamlNode) => {
    const id = node.get('id').text
    const { items } = node.get('dependencies')
    const itself = items.find((item) => item.text === id)
    return [
      ...unknownIn(items, ids, 'dependency'),
      ...(itself
        ? error(itself, 'invalid-reference', `Invalid dependency in ${itself.path}: ${id} cannot depend on itself.`)
        : []),
    ]
  }
  return uniqueIds(tasks).concat(tasks.flatMap(ofTask))
}

/** The orders and groups are advice, and real files let them fall behind. */
const ordersResolve: Check = (root) => {
  const phases = phaseNodes(root)
  const numbers = new Set(phases.map((phase) => phase.get('number').text))
  const ids = new Set(phases.flatMap(taskNodes).map((node) => node.get('id').text))
  const order = root.get('dependencies').get('phase_order').items
  const groups = root.get('parallel_execution').items.flatMap((entry) => entry.get('parallel_groups').items)
  return [
    ...uniqueIds(phases, 'number'),
    ...unknownIn(
      order.flatMap((entry) => [...entry.get('phase').members, ...entry.get('blocks').members]),
      numbers,
      'phase',
    ),
    ...unknownIn(
      groups.flatMap((group) => group.get('tasks').items),
      ids,
      'task',
    ),
  ]
}

const hasNoCycle: Check = (root) => {
  const list = readTaskList(root)
  const dependencies = list.dependencies.filter(({ waiting }) => waiting.every(({ kind }) => kind === 'task'))
  const nodes = phaseNodes(root).flatMap(taskNodes)
  const nodeOf = new Map(list.tasks.map((entry, index) => [entry, nodes[index]]))
  return buildGraph({ ...list, dependencies }, autospec.traits).cycles.flatMap(({ tasks }) => {
    const [first, second] = tasks
    const node = first && second && nodeOf.get(first)?.get('dependencies')
    const path = [...tasks, first].map((entry) => entry?.id).join(' → ')
    return node ? error(node, 'circular-dependency', `Circular dependency: ${path}.`) : []
  })
}

export const tasks = map(
  {
    tasks: map({ branch: text, 'created?': text, 'spec_path?': text, 'plan_path?': text }),
    summary: map({ 'total_tasks?': integer, 'total_phases?': integer, 'parallel_opportunities?': integer }),
    phases: list(map({ number: integer, title: text, 'purpose?': text, 'story_reference?': text, tasks: list(task) })),
    'dependencies?': map({ 'user_story_order?': list(map()), 'phase_order?': list(map()) }),
    'parallel_execution?': list(),
    'implementation_strategy?': map(),
  },
  dependenciesResolve,
  advised(ordersResolve),
  hasNoCycle,
)
