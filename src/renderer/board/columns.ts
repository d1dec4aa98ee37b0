import { groupBy } from '../../core/graph/collect'
import type { TaskList } from '../../core/model/feature'
import { phaseName } from '../../core/model/find'
import { type Phase, STATUSES, type Status, type Task } from '../../core/model/task'
import type { Grouping } from '../store'
import { STATUS_LABELS } from '../ui'
import { NO_STORY, type Story, storiesOf, storyKeyOf } from './stories'

type Subject =
  { kind: 'phase'; phase: Phase } | { kind: 'status'; status: Status } | { kind: 'story'; story: Story | null }

export type Column = Subject & {
  key: string
  name: string
  /** Whatever the filter. */
  all: Task[]
  /** Those that the filter lets through. */
  tasks: Task[]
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
  return subjects.map((subject) => {
    const all = members.get(subject.key) ?? []
    return { ...subject, all, tasks: all.filter(matches) }
  })
}

export function columnOf(columns: readonly Column[], taskKey: string | null): Column | undefined {
  return taskKey === null ? undefined : columns.find((column) => column.tasks.some((task) => task.key === taskKey))
}

const isSameList = (a: Task[], b: Task[]) => a.length === b.length && a.every((task, index) => task === b[index])

/** An edit leaves other tasks and phases the same objects, so their columns need no render. */
export function isSameColumn(a: Column, b: Column): boolean {
  const isSamePhase = a.kind === 'phase' && b.kind === 'phase' && a.phase === b.phase
  return a === b || (isSamePhase && isSameList(a.all, b.all) && isSameList(a.tasks, b.tasks))
}
