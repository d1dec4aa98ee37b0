import type { Command } from 'commander'
import { UserError } from '../../core/model/errors'
import { UNREADABLE_FILE } from '../../core/model/feature'
import { Context } from '../context'
import { commaList, dryRunOption, lineOption, repeated } from '../options'
import { problemLine, warn } from '../output'
import { taskTable } from '../task-table'

function withPlace(command: Command): Command {
  return command
    .option('--before <id>', 'put it before this task')
    .option('--after <id>', 'put it after this task')
    .option('--phase <phase>', 'put it at the end of this phase, named by number or title')
}

function withValues(command: Command): Command {
  return command
    .argument('[title]', 'the wording')
    .option('--title <text>', 'the wording')
    .option('--parallel', 'mark it [P]')
    .option('--no-parallel', 'do not mark it [P]')
    .option('--story <id>', 'its user story; empty for none')
    .option('--files <paths>', 'the files that it writes, with commas', commaList)
    .option('--refs <ids>', 'the requirements that it cites, with commas', commaList)
    .option('--depends-on <ids>', 'the tasks that it waits for, with commas', commaList)
    .option('--acceptance <text>', 'an acceptance criterion; may be repeated', repeated)
    .option('--description <text>')
    .option('--commit <message>')
    .option('--type <type>')
    .option('--notes <text>')
}

/** Only the options that were given, so that the rest of the task stays as it is. */
function valuesFrom(title: string | undefined, options: Record<string, unknown>) {
  const { before, after, phase, line, dryRun, ...values } = options
  return { ...values, ...(title === undefined ? {} : { title }), ...(values.story === '' ? { story: null } : {}) }
}

function warnOf({ warnings }: { warnings: string[] }): void {
  for (const warning of warnings) warn(`Warning: ${warning}`)
}

export function register(program: Command): void {
  program
    .command('tasks')
    .description("list a feature's tasks in file order")
    .option('--file <path>', 'only the tasks in this file, which may be any task list')
    .option('--status <status>', 'only the tasks with this status')
    .action(async ({ file, status }, command) => {
      const context = await Context.of(command)
      const result =
        file === undefined
          ? await context.call('tasks.list', { feature: context.feature, status })
          : await context.call('tasks.listFile', { file: await context.reach(file), status })
      for (const problem of result.problems) warn(problemLine(problem))
      context.print(result, () => taskTable(result.tasks) || 'No tasks.')
      if (result.problems.some((problem) => problem.rule === UNREADABLE_FILE)) process.exitCode = 1
    })

  program
    .command('update-task <id> <status>')
    .description("set a task's status: todo, doing, blocked, done or skipped")
    .option('--reason <text>', 'why it is blocked')
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (task, status, options, command) => {
      const context = await Context.of(command)
      const result = await context.call('tasks.setStatus', { ...options, feature: context.feature, task, status })
      context.printChange(result, `${result.task.id || 'The task'} is ${result.task.status}.`)
    })

  withPlace(withValues(program.command('add-task')))
    .description('add a task with the next free ID')
    .addOption(dryRunOption())
    .action(async (title, options, command) => {
      const values = { title: '', ...valuesFrom(title, options) }
      if (!values.title) throw new UserError('usage', 'Give the task its wording, as in add-task "Add the form".')
      const context = await Context.of(command)
      const result = await context.call('tasks.add', { ...options, feature: context.feature, values })
      warnOf(result)
      context.printChange(result, `Added ${result.task.id || 'a task'} at ${result.task.file}:${result.task.line}.`)
    })

  withValues(program.command('edit-task <id>'))
    .description("change a task's wording or fields")
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (task, title, options, command) => {
      const values = valuesFrom(title, options)
      if (Object.keys(values).length === 0) throw new UserError('usage', 'Say what to change, for example --title.')
      const context = await Context.of(command)
      const result = await context.call('tasks.edit', { ...options, feature: context.feature, task, values })
      warnOf(result)
      context.printChange(result, `Edited ${result.task.id || 'the task'}.`)
    })

  program
    .command('remove-task <id>')
    .description('delete a task with all its lines')
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (task, options, command) => {
      const context = await Context.of(command)
      const result = await context.call('tasks.remove', { ...options, feature: context.feature, task })
      warnOf(result)
      context.printChange(result, `Removed ${result.task.id || 'the task'}.`)
    })

  withPlace(program.command('move-task <id>'))
    .description('move a task; IDs stay as they are')
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (task, options, command) => {
      const context = await Context.of(command)
      const result = await context.call('tasks.move', { ...options, feature: context.feature, task })
      warnOf(result)
      context.printChange(result, `Moved ${result.task.id || 'the task'} to ${result.task.file}:${result.task.line}.`)
    })
}
