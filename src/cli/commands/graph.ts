import { type Command, Option } from 'commander'
import type { ResultOf } from '../../engine/operations'
import { Context } from '../context'
import { dryRunOption, lineOption, wholeNumber } from '../options'
import { colors, table, warn } from '../output'

const cycleLines = (cycles: string[][]) => cycles.map((ids) => colors.red(`Cycle: ${[...ids, ids[0]].join(' → ')}`))
const listLine = (label: string, ids: string[], joiner = ', ') =>
  ids.length > 0 ? `${colors.bold(`${label}:`)} ${ids.join(joiner)}` : []

function nextText({ tasks, remaining, doing, blocked, waiting, cycles }: ResultOf<'graph.next'>): string {
  if (remaining === 0) return 'Nothing is left to do.'
  const rows = tasks.map(({ id, line, parallel, story, critical, title }) => [
    id || `line ${line}`,
    colors.dim([parallel && '[P]', story, critical && 'critical'].filter(Boolean).join(' ')),
    title.replaceAll('\n', ' '),
  ])
  const held = waiting.slice(0, 5).map(({ id, waitsFor }) => `  ${id} waits for ${waitsFor.join(', ')}`)
  const ready = rows.length > 0 ? table(rows) : ['No task can start now.', ...held]
  return [ready, listLine('In progress', doing), listLine('Blocked', blocked), cycleLines(cycles)].flat().join('\n')
}

function graphText({ waves, criticalPath, cycles, mvp, outside }: ResultOf<'graph.read'>): string {
  if (waves.length === 0) return 'No tasks.'
  return [
    table(waves.map((ids, index) => [colors.dim(`Wave ${index + 1}`), ids.join(', ')])),
    '',
    listLine('Critical path', criticalPath, ' → '),
    listLine('MVP', mvp),
    listLine('Comes after', [...new Set(outside.map(({ name, finished }) => `${name}${finished ? ' (done)' : ''}`))]),
    cycleLines(cycles),
  ]
    .flat()
    .join('\n')
}

function dependencyCommand(program: Command, name: string): Command {
  return program
    .command(`${name} <id> <prerequisite>`)
    .addOption(lineOption())
    .option('--on-line <n>', 'choose among prerequisites that share an ID', wholeNumber)
    .addOption(dryRunOption())
}

export function register(program: Command): void {
  program
    .command('next')
    .description('list the tasks that can start now, best first')
    .option('--limit <n>', 'at most this many', wholeNumber)
    .action(async ({ limit }, command) => {
      const context = await Context.of(command)
      const result = await context.call('graph.next', { feature: context.feature, limit })
      context.print(result, () => nextText(result))
    })

  program
    .command('graph')
    .description('show the waves, the critical path and any cycles')
    .addOption(new Option('--format <format>', 'print it as a diagram').choices(['mermaid', 'dot']))
    .action(async ({ format }, command) => {
      const context = await Context.of(command)
      const result = await context.call('graph.read', { feature: context.feature, format })
      context.print(result, () => result.diagram ?? graphText(result))
    })

  dependencyCommand(program, 'add-dependency')
    .description('state that a task waits for another')
    .action(async (task, on, options, command) => {
      const context = await Context.of(command)
      const result = await context.call('graph.addDependency', { ...options, feature: context.feature, task, on })
      context.printChange(result, `${result.task} now waits for ${result.on}.`)
    })

  dependencyCommand(program, 'remove-dependency')
    .description('remove a stated dependency')
    .action(async (task, on, options, command) => {
      const context = await Context.of(command)
      const result = await context.call('graph.removeDependency', { ...options, feature: context.feature, task, on })
      const { file, line } = result.stillStated ?? {}
      if (file) warn(`${file}:${line}: warning: This still states the dependency, and must be changed by hand.`)
      context.printChange(result, `Removed ${result.on} from what ${result.task} waits for.`)
    })

  program
    .command('renumber')
    .description('renumber the tasks in execution order, and rewrite every reference')
    .addOption(dryRunOption())
    .action(async ({ dryRun }, command) => {
      const context = await Context.of(command)
      const result = await context.call('graph.renumber', { feature: context.feature, dryRun })
      for (const warning of result.warnings) warn(`Warning: ${warning}`)
      context.printChange(result, table(result.renamed.map(({ from, to }) => [from, '→', to])))
    })
}
