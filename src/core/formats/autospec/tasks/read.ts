import type { Dependency, DependencyEnd } from '../../../model/dependency'
import { UserError } from '../../../model/errors'
import type { TaskList } from '../../../model/feature'
import { stableKeys } from '../../../model/keys'
import { LIMITS } from '../../../model/limits'
import type { Problem } from '../../../model/problem'
import type { Phase, Status, Task } from '../../../model/task'
import type { YamlNode } from '../../yaml/node'
import { problemAt } from '../artifact'
import { TASK_STATUSES } from '../vocabulary'
import { idsIn, readValues } from './values'

const mapsIn = (list: YamlNode) => list.items.filter((item) => item.kind === 'map')

export const phaseNodes = (root: YamlNode) => mapsIn(root.get('phases'))
export const taskNodes = (phase: YamlNode) => mapsIn(phase.get('tasks'))
export const phaseNumber = (phase: YamlNode) => phase.first('number', 'phase')
export const phaseTitle = (phase: YamlNode) => phase.first('title', 'name')

function statusOf(task: YamlNode): Status | undefined {
  const status = task.get('status')
  if (/^(skipped|cancell?ed|deferred)$/i.test(status.text)) return 'skipped'
  const stated = status.isNull ? 'todo' : TASK_STATUSES.read(status)
  return stated === 'done' && task.get('skipped').value === true ? 'skipped' : stated
}

function readPhase(node: YamlNode, key: string): Phase {
  return {
    ...node.place,
    key,
    label: phaseNumber(node).wording,
    title: phaseTitle(node).wording,
    story: node.get('story_reference').wording || null,
    goal: node.first('purpose', 'goal').wording || undefined,
    independentTest: node.get('independent_test').wording || undefined,
    checkpoint: node.get('checkpoint').wording || undefined,
  }
}

/** Everything that stands where a phase or a task should, and is not read as one. */
function unreadParts(root: YamlNode): Problem[] {
  const unread = (node: YamlNode, message: string) => problemAt(node, 'unread-task', 'warning', message)
  const strays = (list: YamlNode, what: string) => {
    if (!list.isNull && list.kind !== 'list') return [unread(list, `${list.path} is not a list, so it is not shown.`)]
    const others = list.items.filter((item) => item.kind !== 'map')
    return others.map((item) => unread(item, `This is not a ${what} with an id and a title, so it is not shown.`))
  }
  const phases = root.get('phases')
  const ofPhase = (phase: YamlNode) => [
    ...strays(phase.get('tasks'), 'task'),
    ...(phase.get('tasks').exists ? [] : [unread(phase, 'This phase has no "tasks" list.')]),
    ...taskNodes(phase)
      .filter((task) => !task.get('title').wording)
      .map((task) => unread(task, 'This task has no title.')),
    ...taskNodes(phase)
      .filter((task) => !statusOf(task))
      .map((task) => task.get('status'))
      .map((status) => unread(status, `"${status.wording}" is not a known status, so the task is shown as to do.`)),
  ]
  return [
    ...(root.isNull || phases.exists ? [] : [unread(root, 'The file has no "phases" list, so no task is shown.')]),
    ...strays(phases, 'phase'),
    ...phaseNodes(root).flatMap(ofPhase),
  ]
}

/** Reads `user_story_order` or `phase_order`, whose entries say what they wait for and what they block. */
function readOrder(order: YamlNode, subjectKey: string, endOf: (name: string) => DependencyEnd): Dependency[] {
  return order.items.flatMap((entry) => {
    const subject = idsIn(entry.get(subjectKey)).map(endOf)
    const [on, blocks] = [entry.get('depends_on'), entry.get('blocks')]
    return [
      ...(on.exists ? [{ ...on.place, waiting: subject, on: idsIn(on).map(endOf) }] : []),
      { ...blocks.place, waiting: idsIn(blocks).map(endOf), on: subject },
    ].filter(({ waiting }) => waiting.length > 0 && subject.length > 0)
  })
}

function readDependencies(root: YamlNode, phases: Phase[], taskKeys: string[]): Dependency[] {
  const keys = new Map(phases.toReversed().map(({ label, key }) => [label, key]))
  const ofTask = (node: YamlNode, index: number): Dependency[] => {
    const waiting: DependencyEnd[] = [{ kind: 'task', id: node.get('id').wording, key: taskKeys[index] }]
    const { members } = node.first('dependencies', 'depends_on')
    return members.map((member) => ({
      ...member.place,
      waiting,
      on: idsIn(member).map((id) => ({ kind: 'task', id })),
    }))
  }
  const orders = root.get('dependencies')
  return [
    ...phaseNodes(root).flatMap(taskNodes).flatMap(ofTask),
    ...readOrder(orders.get('user_story_order'), 'story_id', (id) => ({ kind: 'story', id })),
    ...readOrder(orders.get('phase_order'), 'phase', (label) => ({ kind: 'phase', key: keys.get(label) ?? label })),
  ]
}

/** Phases and tasks come in the order of `phaseNodes` and `taskNodes`, by which an edit finds them again. */
export function readTaskList(root: YamlNode): TaskList {
  const nodes = phaseNodes(root)
  const phaseKeys = stableKeys(
    nodes.map((node) => ({ id: phaseNumber(node).wording, title: phaseTitle(node).wording })),
  )
  const phases = nodes.map((node, index) => readPhase(node, phaseKeys[index] ?? ''))
  const tasks = nodes.flatMap((phase, index) =>
    taskNodes(phase).map(
      (node): Task => ({
        ...node.passage(),
        ...readValues(node),
        key: '',
        id: node.get('id').wording,
        status: statusOf(node) ?? 'todo',
        phaseKey: phaseKeys[index] ?? '',
        group: null,
        tags: [],
      }),
    ),
  )
  const pastLimit = tasks[LIMITS.tasks]
  if (pastLimit) {
    throw new UserError('invalid', `The file is over the limit of ${LIMITS.tasks} tasks.`, { line: pastLimit.line })
  }
  const keys = stableKeys(tasks)
  for (const [index, task] of tasks.entries()) task.key = keys[index] ?? ''
  return { phases, tasks, dependencies: readDependencies(root, phases, keys), problems: unreadParts(root) }
}
