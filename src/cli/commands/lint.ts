import type { Command } from 'commander'
import { UserError } from '../../core/model/errors'
import { counted } from '../../core/text/counted'
import { Context } from '../context'
import { dryRunOption } from '../options'
import { colorDiff, table } from '../output'
import { problemReport } from '../problem-report'

async function listRules(context: Context): Promise<void> {
  const result = await context.call('lint.rules', {})
  context.print(result, () => table(result.rules.map(({ id, severity, summary }) => [id, severity, summary])))
}

async function report(context: Context, feature: string | undefined, isVerbose: boolean) {
  const result = await context.call('lint.run', { feature })
  const fixable = result.problems.filter((problem) => problem.fix).length
  const advice = fixable > 0 ? `; --fix mends ${fixable} (preview with --fix --dry-run)` : ''
  context.print(result, () => problemReport(result, isVerbose) + advice)
  return result.counts
}

async function fix(context: Context, feature: string | undefined, isVerbose: boolean) {
  const result = await context.call('lint.fix', { feature, dryRun: context.options.dryRun })
  const done = `${result.diff === undefined ? 'Fixed' : 'Would fix'} ${counted(result.fixed.length, 'problem')}.`
  context.print(result, () =>
    [colorDiff(result.diff ?? ''), problemReport(result, isVerbose), done].filter(Boolean).join('\n'),
  )
  return result.counts
}

export function register(program: Command): void {
  program
    .command('lint')
    .description('list what is wrong with the plan; exits 1 on an error')
    .option('--fix', 'apply the safe fixes')
    .option('--all', 'check every feature')
    .option('--verbose', 'list every warning and hint, not the first few of each rule')
    .option('--rules', 'list the rules')
    .addOption(dryRunOption())
    .action(async (options, command) => {
      const context = await Context.of(command, { writes: !!options.fix })
      if (options.rules) return listRules(context)
      if (options.all && context.options.feature !== undefined)
        throw new UserError('usage', 'Give --all or --feature, not both.')
      const counts = await (options.fix ? fix : report)(
        context,
        options.all ? undefined : context.feature,
        !!options.verbose,
      )
      if (counts.error > 0) process.exitCode = 1
    })
}
