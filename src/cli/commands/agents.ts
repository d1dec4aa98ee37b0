import { basename, join } from 'node:path'
import type { Command } from 'commander'
import { Context } from '../context'
import { dryRunOption } from '../options'
import { colors, table, warn } from '../output'

const STATUS_COLORS = { current: colors.green, outdated: colors.yellow, missing: colors.red }

export function register(program: Command): void {
  const commands = program.command('commands').description('manage the command templates for coding agents')
  const subcommand = (name: string, description: string) =>
    commands.command(name).description(description).option('--target <folder>', 'by default .claude/commands')

  subcommand('install', 'write the templates that are missing or outdated')
    .option('--force', 'also replace those that you have changed')
    .addOption(dryRunOption())
    .action(async (options, command) => {
      const context = await Context.of(command)
      const target = options.target && (await context.reach(options.target))
      const result = await context.call('agents.installCommands', { ...options, target })
      // A target outside the project opens another folder, so its files are named as the person typed it.
      const shown = (file: string) => (options.target ? join(options.target, basename(file)) : file)
      context.printChange(result, result.changed.map((file) => `Wrote ${shown(file)}`).join('\n'))
      for (const file of result.kept)
        warn(`${shown(file)}: You have changed this, so it was kept. --force replaces it.`)
      if (result.kept.length > 0) process.exitCode = 1
    })

  const descriptions = { check: 'say whether each is current, outdated or missing', info: 'list their versions' }
  for (const [name, description] of Object.entries(descriptions)) {
    subcommand(name, description).action(async (options, command) => {
      const context = await Context.of(command)
      const result = await context.call('agents.commands', {
        target: options.target && (await context.reach(options.target)),
      })
      const rows = result.commands.map((each) => [
        each.name,
        STATUS_COLORS[each.status](each.status) + (each.modified ? ', changed by you' : ''),
        ...(name === 'info'
          ? [`installed ${each.installedVersion ?? 'none'}`, `shipped ${each.version}`, each.description ?? '']
          : []),
      ])
      context.print(result, () => table(rows))
    })
  }

  program
    .command('mcp')
    .description('serve the same operations to coding agents, over MCP on standard input and output')
    .action(async (_options, command) => {
      const { serveMcp } = await import('../mcp/server')
      await serveMcp(await Context.of(command))
    })
}
