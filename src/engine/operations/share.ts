import * as z from 'zod'
import { readFeatureSpec } from '../../core/formats/design'
import { findTask } from '../../core/model/find'
import { promptFor } from '../../core/share/prompt'
import { EXPORT_FORMATS, type ExportFormat, renderTable } from '../../core/share/table'
import { contextOf } from '../lint-context'
import { taskRows } from '../task-rows'
import type { Workspace } from '../workspace'
import { featureInput, operation, taskInput } from './define'

export const prompt = operation({
  summary: 'One task in full: its text, files and criteria, and the requirements that it cites.',
  input: taskInput,
  run({ workspace }, input) {
    const feature = workspace.feature(input.feature)
    return { prompt: promptFor(feature, findTask(feature, input), readFeatureSpec(workspace.files, feature)) }
  },
})

function tasksTable(workspace: Workspace, path: string, format: ExportFormat): string {
  const feature = workspace.feature(path)
  const columns = [
    'id',
    'title',
    'status',
    'phase',
    'parallel',
    'story',
    'files',
    'refs',
    'dependsOn',
    'file',
    'line',
  ] as const
  return renderTable({ name: 'tasks', columns, rows: taskRows(feature, feature.tasks) }, format)
}

function traceTable(workspace: Workspace, path: string, format: ExportFormat): string {
  const rows = contextOf(workspace, path).trace.requirements.map(
    ({ id, kind, title, coverage, file, line, ...row }) => ({
      ...{ id, kind, title, coverage, file, line },
      tasks: row.tasks.filter((task) => task.via === coverage).map((task) => task.id || task.title),
      done: row.progress.done,
      total: row.progress.total,
      checklistItems: row.checklistItems.map((item) => item.id || item.question),
    }),
  )
  const columns = [
    'id',
    'kind',
    'title',
    'coverage',
    'tasks',
    'done',
    'total',
    'checklistItems',
    'file',
    'line',
  ] as const
  return renderTable({ name: 'requirements', columns, rows }, format)
}

export const table = operation({
  summary: 'The tasks or the trace table as Markdown, JSON or CSV.',
  input: featureInput.extend({ table: z.enum(['tasks', 'trace']), format: z.enum(EXPORT_FORMATS) }),
  run: ({ workspace }, { feature, table, format }) => ({
    name: `${workspace.locate(feature).name}-${table}.${format === 'markdown' ? 'md' : format}`,
    content: { tasks: tasksTable, trace: traceTable }[table](workspace, feature, format),
  }),
})
