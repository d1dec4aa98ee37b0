import type { Command } from 'commander'
import { Context } from '../context'
import { problemLine, table, warn } from '../output'

export function register(program: Command): void {
  program
    .command('features')
    .description('list the features with their format and progress')
    .action(async (_options, command) => {
      const context = await Context.of(command)
      const result = await context.call('features.list', {})
      for (const problem of result.features.flatMap((feature) => feature.unreadable)) warn(problemLine(problem))
      const rows = result.features.map(({ path, formatLabel, tasks, title, forms }) => [
        path,
        forms ? `${formatLabel} (${forms.summary})` : formatLabel,
        tasks.total ? `${tasks.done}/${tasks.total}` : 'no tasks',
        title,
      ])
      context.print(result, () => table(rows) || 'No features here. Make one with "specboard new-feature".')
    })
}
