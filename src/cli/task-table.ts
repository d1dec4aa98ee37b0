import type { TaskRow } from '../engine/task-rows'
import { colors, table } from './output'

const STATUS_COLORS = {
  todo: (text: string) => text,
  doing: colors.blue,
  blocked: colors.red,
  done: colors.green,
  skipped: colors.dim,
}

/** Tasks under their phases' names, aligned across all of them. */
export function taskTable(tasks: readonly TaskRow[]): string {
  const cells = tasks.map(({ id, line, status, parallel, story, title }) => [
    id || colors.dim(`line ${line}`),
    STATUS_COLORS[status](status),
    colors.dim([parallel && '[P]', story].filter(Boolean).join(' ')),
    title.replaceAll('\n', ' '),
  ])
  const rows = table(cells, '  ').split('\n')
  return tasks
    .map(({ phase }, index) => (phase === tasks[index - 1]?.phase ? '' : `${colors.bold(phase)}\n`) + rows[index])
    .join('\n')
}
