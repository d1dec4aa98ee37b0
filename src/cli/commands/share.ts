import { Argument, type Command, Option } from 'commander'
import { Context } from '../context'
import { lineOption } from '../options'

export function register(program: Command): void {
  program
    .command('prompt <id>')
    .description('print a task as a prompt, with its files, criteria and requirements')
    .addOption(lineOption())
    .action(async (task, { line }, command) => {
      const context = await Context.of(command)
      const result = await context.call('share.prompt', { feature: context.feature, task, line })
      context.print(result, () => result.prompt)
    })

  program
    .command('export')
    .description('print the tasks or the trace table, for an issue tracker or a spreadsheet')
    .addArgument(new Argument('[table]').choices(['tasks', 'trace']).default('tasks'))
    .addOption(new Option('--format <format>').choices(['markdown', 'json', 'csv']).default('markdown'))
    .action(async (table, { format }, command) => {
      const context = await Context.of(command)
      const result = await context.call('share.table', { feature: context.feature, table, format })
      context.print(result, () => result.content)
    })
}
