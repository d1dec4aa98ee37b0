import { phaseName } from '../../core/model/find'
import type { Phase, Task } from '../../core/model/task'
import type { Column } from './columns'

export type Row =
  | { kind: 'task'; key: string; task: Task }
  | { kind: 'group' | 'goal' | 'test' | 'checkpoint'; key: string; text: string }

function taskRows(tasks: readonly Task[], groupOf: (task: Task) => string | null): Row[] {
  const rows: Row[] = []
  let current: string | null = null
  for (const task of tasks) {
    const group = groupOf(task)
    if (group !== current) rows.push({ kind: 'group', key: `#group ${task.key}`, text: group ?? 'Other tasks' })
    rows.push({ kind: 'task', key: task.key, task })
    current = group
  }
  return rows
}

const note = (kind: 'goal' | 'test' | 'checkpoint', text?: string): Row[] =>
  text ? [{ kind, key: `#${kind}`, text }] : []

function phaseRows({ goal, independentTest, checkpoint }: Phase, tasks: Task[]): Row[] {
  const rows = taskRows(tasks, (task) => task.group)
  return note('goal', goal).concat(rows, note('test', independentTest), note('checkpoint', checkpoint))
}

/** Cards stand under their subheading in a phase's column, and under their phase in any other. */
export function rowsOf(column: Column, phases: readonly Phase[]): Row[] {
  if (column.kind === 'phase') return phaseRows(column.phase, column.tasks)
  const isOnePhase = column.tasks.every((task) => task.phaseKey === column.tasks[0]?.phaseKey)
  // The heading of a story's column is already that of its phase.
  if (column.kind === 'story' && column.story?.title && isOnePhase) return taskRows(column.tasks, (task) => task.group)
  const names = new Map(phases.map((phase) => [phase.key, phaseName(phase)]))
  return taskRows(column.tasks, (task) => names.get(task.phaseKey) || null)
}
