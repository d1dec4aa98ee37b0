import { describeReplacement } from '../core/generate/tasks/replacement'
import { counted } from '../core/text/counted'
import type { ResultOf } from '../engine/operations'
import { colorDiff, colors, table } from './output'
import { taskTable } from './task-table'

type Result = ResultOf<'generate.tasks'>

function section(title: string, body: string): string {
  return body && `${colors.bold(title)}\n${body}`
}

function questionLines({ id, question, options, custom, answer, isDefault }: Result['questions'][number]): string {
  const isCustom = !options.some(({ value }) => value === answer)
  const rows = options.map(({ value, label }) => [value === answer ? '●' : '○', value, label])
  const own = [isCustom ? '●' : '○', isCustom ? answer : '<text>', custom]
  return `  ${colors.cyan(id)}: ${question}${isDefault ? colors.dim(' (default taken)') : ''}\n${table([...rows, own], '    ')}`
}

function summary({ report, isUpdate }: Result): string {
  const { total, byStory, parallel, mvp } = report
  return table(
    [
      [isUpdate ? 'New tasks' : 'Tasks', String(total)],
      ...byStory.map(({ story, title, tasks }) => [story, `${tasks} ${colors.dim(title)}`]),
      ['Parallel', `${counted(parallel.flat().length, 'task')} in ${counted(parallel.length, 'group')}`],
      ...(isUpdate ? [] : [['MVP', `${counted(mvp.tasks, 'task')}: ${mvp.phases.join(', ')}`]]),
    ],
    '  ',
  )
}

function outcome({ files, written, objection, isUpdate }: Result): string {
  if (objection) return `Nothing can be written. ${objection.message}`
  if (files.length === 0) return isUpdate ? 'The list lacks nothing. Nothing to change.' : 'Nothing to change.'
  const paths = files.map(({ path }) => path).join(', ')
  return written ? `Wrote ${paths}.` : `Nothing was written. Pass --write to save ${paths}.`
}

/** The draft for people: a new list as a table, and an addition or a dry run as a diff. */
export function generatedText(result: Result, showsDiff: boolean): string {
  const { tasks, gaps, questions, replacements, diff } = result
  if (tasks.length === 0) return outcome(result)
  const rows = tasks.map((task) => ({ ...task, file: task.file ?? '', line: task.line ?? 0 }))
  return [
    diff !== undefined && (showsDiff || result.isUpdate) ? colorDiff(diff).trimEnd() : taskTable(rows),
    section(
      'Plan gaps',
      table(
        gaps.map(({ task, message, file, line }) => [task, `${message} ${colors.dim(`${file}:${line}`)}`]),
        '  ',
      ),
    ),
    section('Technologies', replacements.map((replacement) => `  ${describeReplacement(replacement)}`).join('\n')),
    section('Questions (answer with --answer <id>=<value>)', questions.map(questionLines).join('\n')),
    section('Summary', summary(result)),
    outcome(result),
  ]
    .filter(Boolean)
    .join('\n\n')
}
