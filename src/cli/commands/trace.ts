import type { Command } from 'commander'
import { counted } from '../../core/text/counted'
import { Context } from '../context'
import { dryRunOption } from '../options'
import { colorDiff } from '../output'
import { analysisText, traceText } from '../trace-report'

export function register(program: Command): void {
  program
    .command('trace')
    .description('list stories and requirements with their tasks and commits, uncovered ones first')
    .action(async (_, command) => {
      const context = await Context.of(command)
      const result = await context.call('trace.withCommits', { feature: context.feature })
      context.print(result, () => traceText(result))
    })

  program
    .command('analyze')
    .description('report problems and coverage across the files; exits 1 on an error')
    .option('--write', "write the report to the feature's analysis.yaml")
    .option('--force', 'replace a report that Specboard did not write')
    .addOption(dryRunOption())
    .action(async ({ write, force, dryRun }, command) => {
      const context = await Context.of(command, { writes: !!write })
      const { feature } = context
      const written = write ? await context.call('trace.writeAnalysis', { feature, force, dryRun }) : null
      const result = written ?? (await context.call('trace.analyze', { feature }))
      context.print(result, () => {
        if (written?.diff !== undefined) return colorDiff(written.diff)
        return (
          analysisText(result) +
          (written ? `\nWrote ${written.file}, with ${counted(result.findings.length, 'finding')}.` : '')
        )
      })
      if (result.summary.blocking_issues > 0) process.exitCode = 1
    })
}
