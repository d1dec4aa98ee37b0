import { existsSync } from 'node:fs'
import { basename, resolve } from 'node:path'
import type { Command } from 'commander'
import { ARTIFACT_TYPES } from '../../core/formats/autospec/artifact'
import { STAGES } from '../../core/formats/prerequisites'
import { UserError } from '../../core/model/errors'
import type { Problem } from '../../core/model/problem'
import type { ResultOf } from '../../engine/operations'
import { Context } from '../context'
import { dryRunOption } from '../options'
import { colorDiff, colors, problemLine, table } from '../output'

function printVerdict(context: Context, result: { file: string; valid: boolean; problems: Problem[] }, kind: string) {
  const verdict = result.valid ? colors.green(`is valid ${kind}`) : colors.red(`is not valid ${kind}`)
  context.print(result, () => [...result.problems.map(problemLine), `${result.file} ${verdict}.`].join('\n'))
  if (!result.valid) process.exitCode = 1
}

function migrationText({ files, kept, notes, diff }: ResultOf<'artifacts.migrate'>): string {
  const made = files.map(({ path, from }) => [
    `Wrote ${path}`,
    colors.dim(`from ${from.map((file) => basename(file)).join(', ')}`),
  ])
  return [
    diff === undefined ? table(made) : colorDiff(diff),
    ...kept.map((file) => `Left ${file} as it is.`),
    ...notes.map(({ file, line, kind, message }) => `${file}:${line}: ${colors.yellow(kind)}: ${message}`),
    files.length === 0
      ? 'Nothing to convert.'
      : diff === undefined && 'The YAML files are now in use. The originals stay.',
  ]
    .filter(Boolean)
    .join('\n')
}

export function register(program: Command): void {
  program
    .command('artifact')
    .usage('[options] [type] <file>')
    .description('check an autospec YAML file against its schema')
    .argument('[type]', `${ARTIFACT_TYPES.join(', ')}; told from the file if left out`)
    .argument('[file]', 'the file to check')
    .action(async (first: string | undefined, second: string | undefined, _, command) => {
      const typed = second ?? first
      if (typed === undefined) throw new UserError('usage', 'Name the file to check.')
      const type = ARTIFACT_TYPES.find((known) => second !== undefined && known === first)
      if (second !== undefined && !type) {
        throw new UserError('usage', `"${first}" is not one of ${ARTIFACT_TYPES.join(', ')}.`)
      }
      const context = await Context.of(command)
      const result = await context.call('artifacts.validate', { file: await context.reach(typed), type })
      printVerdict(context, result, result.type ? `${result.type} YAML` : 'YAML')
    })

  program
    .command('yaml')
    .description('work with YAML files')
    .command('check <file>')
    .description('check the syntax alone')
    .action(async (typed, _, command) => {
      const context = await Context.of(command)
      printVerdict(context, await context.call('artifacts.checkSyntax', { file: await context.reach(typed) }), 'YAML')
    })

  program
    .command('prereqs')
    .description("print a feature's paths, and fail if a required document is missing")
    .option('--require-spec', 'fail without a spec')
    .option('--require-plan', 'fail without a plan; the default where nothing else is required')
    .option('--require-tasks', 'fail without a task list')
    .option('--include-tasks', 'list the task list in AVAILABLE_DOCS')
    .option('--paths-only', 'require nothing')
    .action(async ({ requireSpec, requirePlan, requireTasks, includeTasks, pathsOnly }, command) => {
      const context = await Context.of(command)
      const wanted = { spec: requireSpec, plan: requirePlan || !(requireSpec || requireTasks), tasks: requireTasks }
      const require = STAGES.filter((stage) => wanted[stage] && !pathsOnly)
      const result = await context.call('artifacts.prerequisites', { feature: context.feature, require, includeTasks })
      const { AVAILABLE_DOCS: available, ...values } = result
      const lines = Object.entries(values).map(([key, value]) => `${key}:${pathsOnly ? ' ' : ''}${value}`)
      const listed = pathsOnly ? [] : ['AVAILABLE_DOCS:', ...available.map((name) => `  ✓ ${name}`)]
      context.print(result, () => [...lines, ...listed].join('\n'))
    })

  program
    .command('migrate')
    .description('convert a feature to another format')
    .command('md-to-yaml [folder]')
    .description("write a feature's Markdown as autospec YAML; the originals stay")
    .addOption(dryRunOption())
    .action(async (folder: string | undefined, { dryRun }, command) => {
      const context = await Context.of(command)
      const isPath = folder !== undefined && existsSync(resolve(context.folder, folder))
      const feature = isPath ? await context.reach(folder) : (folder ?? context.feature)
      const result = await context.call('artifacts.migrate', { feature, dryRun })
      context.print(result, () => migrationText(result))
    })
}
