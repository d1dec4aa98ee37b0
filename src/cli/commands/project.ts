import { type Command, Option } from 'commander'
import { FORMAT_IDS } from '../../core/model/feature'
import { Context } from '../context'
import { dryRunOption, wholeNumber } from '../options'
import { table } from '../output'

const formatOption = () =>
  new Option('--format <format>', "by default the project's own, or speckit").choices(FORMAT_IDS)

export function register(program: Command): void {
  program
    .command('init')
    .description('set this folder up for a format; files that exist stay as they are')
    .addOption(formatOption())
    .addOption(dryRunOption())
    .action(async (options, command) => {
      const context = await Context.of(command, { exactFolder: true })
      const result = await context.call('project.init', options)
      const created = result.changed.map((file) => `Created ${file}\n`).join('')
      context.printChange(result, `${created}Next: specboard new-feature "what it should do"`)
    })

  program
    .command('new-feature <description...>')
    .description('make the next numbered feature, with a spec and a plan')
    .option('--short-name <name>', "the folder's name after the number")
    .option('--number <n>', 'by default the highest in use plus one', wholeNumber)
    .option('--branch', 'also create a git branch of that name and switch to it')
    .option('--no-branch', 'stay on this branch, which is the default')
    .addOption(formatOption())
    .addOption(dryRunOption())
    .action(async (words: string[], options, command) => {
      const context = await Context.of(command)
      const result = await context.call('project.newFeature', { ...options, description: words.join(' ') })
      const keys = ['BRANCH_NAME', 'FEATURE_DIR', 'SPEC_FILE', 'FEATURE_NUM'] as const
      context.printChange(result, table(keys.map((key) => [`${key}:`, result[key]])))
    })
}
