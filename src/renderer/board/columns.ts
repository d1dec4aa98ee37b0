import { groupBy } from '../../core/graph/collect'
import type { TaskList } from '../../core/model/feature'
import { phaseName } from '../../core/model/find'
import { type Phase, STATUSES, type Status, type Task } from '../../core/model/task'
import { STATUS_LABELS } from '../ui'
import { NO_STORY, type Story, storiesOf, storyKeyOf } from './stories'

export type Grouping = 'phase' | 'status' | 'story'

export type Row =
  | { kind: 'task'; key: string; task: Task }
  | { kind: 'group' | 'goal' | 'test' | 'checkpoint'; key: string; text: string }

type Subject =
  { kind: 'phase'; phase: Phase } | { kind: 'status'; status: Status } | { kind: 'story'; story: Story | null }

export type Column = Subject & {
  key: string
  name: string
  /** Whatever the filter. */
  all: Task[]
  /** Those that the filter lets through. */
  tasks: Task[]
  rows: Row[]
}

function taskRows(tasks: readonly Task[], groupOf: (task: Task) => string | null): Row[] {
  const rows: Row[] = []
  let current: string | null = null
  for (const task of tasks) {
    const group = groupOf(task)
    if (group !== current) rows.push({ kind: 'group', key: `group ${task.key}`, text: group ?? 'Other tasks' })
    rows.push({ kind: 'task', key: `task ${task.key}`, task })
    current = group
  }
  return rows
}

const note = (kind: 'goal' | 'test' | 'checkpoint', text?: string): Row[] => (text ? [{ kind, key: kind, text }] : [])

function phaseRows({ goal, independentTest, checkpoint }: Phase, tasks: Task[]): Row[] {
  const rows = taskRows(tasks, (task) => task.group)
  return note('goal', goal).concat(rows, note('test', independentTest), note('checkpoint', checkpoint))
}

function subjectsOf(list: TaskList, grouping: Grouping, statuses: readonly Status[]) {
  if (grouping === 'phase') {
    const subjects = list.phases.map((phase) => ({
      kind: grouping,
      phase,
      key: phase.key,
      name: phaseName(phase) || 'Tasks',
    }))
    return { subjects, keyOf: (task: Task) => task.phaseKey }
  }
  if (grouping === 'status') {
    const inUse = STATUSES.filter(
      (status) => statuses.includes(status) || list.tasks.some((task) => task.status === status),
    )
    const subjects = inUse.map((status) => ({ kind: grouping, status, key: status, name: STATUS_LABELS[status] }))
    return { subjects, keyOf: (task: Task) => task.status }
  }
  const subjects = [...storiesOf(list), null].map((story) => ({
    kind: grouping,
    story,
    key: story?.key ?? NO_STORY,
    name: story?.id ?? 'No story',
  }))
  return { subjects, keyOf: storyKeyOf(list) }
}

/** `statuses` are those that the format can record. */
export function columnsOf(
  list: TaskList,
  grouping: Grouping,
  statuses: readonly Status[],
  matches: (task: Task) => boolean,
): Column[] {
  const { subjects, keyOf } = subjectsOf(list, grouping, statuses)
  const members = groupBy(list.tasks, keyOf)
  const phaseNames = new Map(list.phases.map((phase) => [phase.key, phaseName(phase) || null]))
  return subjects.map((subject) => {
    const all = members.get(subject.key) ?? []
    const tasks = all.filter(matches)
    const rows =
      subject.kind === 'phase'
        ? phaseRows(subject.phase, tasks)
        : taskRows(tasks, (task) => phaseNames.get(task.phaseKey) ?? null)
    return { ...subject, all, tasks, rows }
  })
}

export function columnOf(columns: readonly Column[], taskKey: string | null): Column | undefined {
  return taskKey === null ? undefined : columns.find((column) => column.tasks.some((task) => task.key === taskKey))
}
