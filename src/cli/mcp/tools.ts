import type { OperationName, ResultOf } from '../../engine/operations'
import type { TaskRow } from '../../engine/task-rows'
import type { ChangeReport } from '../../engine/workspace'

export interface Tool {
  operation: OperationName
  writes?: boolean
  /** Inputs of the operation that only the window has a use for. */
  hidden?: string[]
  /** Leaves out what an agent would pay for and not use. */
  compact?(result: never): unknown
}

function tool<Name extends OperationName>(
  operation: Name,
  options: Pick<Tool, 'writes' | 'hidden'> & { compact?(result: ResultOf<Name>): unknown } = {},
): Tool {
  return { operation, ...options }
}

const withoutKey = ({ key, ...task }: TaskRow) => (key === task.id ? task : { ...task, key })

const taskChange = {
  writes: true,
  compact({ task, changed, diff, warnings }: ChangeReport & Pick<ResultOf<'tasks.edit'>, 'task' | 'warnings'>) {
    const { id, title, status, file, line } = task
    return { task: { id, title, status, file, line }, changed, diff, ...(warnings.length > 0 && { warnings }) }
  },
}

/** The names, inputs and result fields are a published interface: add to them, never rename. */
export const TOOLS: Record<string, Tool> = {
  features: tool('features.list', {
    hidden: ['rescan'],
    compact: ({ features }) => ({ features: features.map(({ formatLabel, project, ...feature }) => feature) }),
  }),
  tasks: tool('tasks.list', { compact: (result) => ({ ...result, tasks: result.tasks.map(withoutKey) }) }),
  task: tool('share.prompt'),
  next: tool('graph.next', { compact: (result) => ({ ...result, tasks: result.tasks.map(withoutKey) }) }),
  update_task: tool('tasks.setStatus', taskChange),
  add_task: tool('tasks.add', taskChange),
  edit_task: tool('tasks.edit', taskChange),
  move_task: tool('tasks.move', taskChange),
  remove_task: tool('tasks.remove', taskChange),
  lint: tool('lint.run', {
    compact: ({ problems, counts }) => ({ counts, problems: problems.map(({ key, taskKey, ...problem }) => problem) }),
  }),
  trace: tool('trace.read', {
    compact: ({ summary, requirements }) => ({
      summary,
      requirements: requirements.map(({ id, title, coverage, tasks }) => ({
        id,
        title,
        coverage,
        tasks: tasks.filter((task) => task.via === coverage).map((task) => task.id),
      })),
    }),
  }),
  generate_tasks: tool('generate.tasks', {
    writes: true,
    compact: ({ files, tasks, ...result }) => ({
      ...result,
      files: files.map(({ path }) => path),
      tasks: tasks.map(({ id, key, title, phase, parallel, story }) => ({ id, key, title, phase, parallel, story })),
      diff: undefined,
    }),
  }),
  generate_checklist: tool('checklists.generate', {
    writes: true,
    compact: ({ files, ...result }) => ({ ...result, diff: undefined }),
  }),
  checklists: tool('checklists.list', {
    compact: (result) => ({
      ...result,
      checklists: result.checklists.map((list) => ({ ...list, items: list.items.map(({ file, ...item }) => item) })),
    }),
  }),
  check: tool('checklists.check', { writes: true }),
  gaps: tool('checklists.gaps'),
  resolve_gap: tool('checklists.resolveGap', { writes: true }),
  gate: tool('checklists.gate'),
  commit: tool('git.commit', { writes: true, hidden: ['identity'] }),
}
