import { type Command, InvalidArgumentError, Option } from 'commander'
import { shortHash } from '../../core/commits/model'
import { subjectOf } from '../../core/commits/trailers'
import { reportOf, UserError } from '../../core/model/errors'
import type { InputOf, ResultOf } from '../../engine/operations'
import { agrees, ask } from '../ask'
import { Context } from '../context'
import { dryRunOption, lineOption } from '../options'
import { colorDiff, colors, warn } from '../output'

type Identity = InputOf<'git.commit'>['identity']

function parseAuthor(text: string): Identity {
  const [, name, email] = /^([^<>]+)<([^<>]+)>\s*$/.exec(text) ?? []
  if (!name || !email) throw new InvalidArgumentError('It must look like "Name <email>".')
  return { name, email }
}

const authorOption = () => new Option('--author <who>', 'commit as "Name <email>"').argParser(parseAuthor)
const declined = () => new UserError('refused', 'Nothing was changed.')
const isInteractive = ({ options }: Context) => process.stdin.isTTY && !options.json && !options.dryRun

async function askIdentity(): Promise<Identity> {
  warn('Git has no name and email to commit under.')
  const name = await ask('Name: ')
  const email = name && (await ask('Email: '))
  if (!email) throw declined()
  return { name, email, remember: await agrees('Remember them for this repository?') }
}

async function confirm(question: string): Promise<void> {
  if (!(await agrees(question))) throw declined()
}

function printCommit(context: Context, result: ResultOf<'git.commit'> | ResultOf<'git.revert'>, preview: string): void {
  const { commit, backend, reason, output, warnings, message, files } = result
  if (output) warn(output)
  for (const warning of warnings) warn(`warning: ${warning}`)
  context.print(result, () => {
    if (commit === null) return `${preview}${message}\n${colorDiff('diff' in result ? (result.diff ?? '') : '')}`
    const by = `Committed by ${backend}${reason ? `, because ${reason}` : ''}.`
    return [
      `${preview}${colors.yellow(shortHash(commit))} ${subjectOf(message)}`,
      ...files.map((file) => `  ${file}`),
      colors.dim(by),
    ].join('\n')
  })
}

async function commit(context: Context, input: InputOf<'git.commit'>): Promise<ResultOf<'git.commit'>> {
  if (!isInteractive(context)) return context.call('git.commit', input)
  const { identity, refusal } = await context.call('git.prepareCommit', input)
  const signed = { ...input, identity: input.identity ?? (identity || refusal ? undefined : await askIdentity()) }
  return context.call('git.commit', signed).catch(async (error) => {
    const { code, message, items = [] } = reportOf(error)
    if (code !== 'confirm') throw error
    for (const item of items) warn(`  ${item}`)
    await confirm(message)
    return context.call('git.commit', { ...signed, force: true })
  })
}

function revertSummary(revertClass: string, tasks: readonly string[], dependents: readonly string[]): string {
  const lines = [`Class: ${colors.bold(revertClass)}`, `Reverts: ${tasks.join(', ')}`]
  return `${[...lines, `Finished dependents: ${dependents.join(', ') || 'none'}`].join('\n')}\n\n`
}

/** At a terminal, the preview comes first. */
async function revert(context: Context, input: InputOf<'git.revert'>): Promise<ResultOf<'git.revert'>> {
  if (!isInteractive(context) || input.force) return context.call('git.revert', input)
  const { head, identity, doubts } = await context.call('git.prepareRevert', input)
  const planned = await context.call('git.revert', { ...input, dryRun: true })
  printCommit(context, planned, revertSummary(planned.class, planned.tasks, planned.dependents))
  const leavesDependents = planned.class !== 'SAFE' && planned.dependents.length > 0 && !input.withDependents
  if (leavesDependents) return context.call('git.revert', input)
  await confirm('Revert?')
  const signed = { ...input, identity: input.identity ?? (identity ? undefined : await askIdentity()) }
  return context.call('git.revert', { ...signed, head, force: doubts.length > 0 })
}

export function register(program: Command): void {
  program
    .command('commit <id> [paths...]')
    .description('tick a task and commit it with its changed files, or with the given ones')
    .option(
      '-m, --message <text>',
      'the message, to which the trailers are added; repeat it for more paragraphs',
      (text, earlier: string[] = []) => [...earlier, text],
    )
    .option('--force', 'proceed despite unfinished dependencies or an open checklist gate')
    .addOption(authorOption())
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (task, typed: string[], { author, message, ...options }, command) => {
      const context = await Context.of(command)
      const paths = typed.length > 0 ? typed.map((path) => context.path(path)) : undefined
      const input = {
        ...options,
        feature: context.feature,
        task,
        paths,
        identity: author,
        message: message?.join('\n\n'),
      }
      printCommit(context, await commit(context, input), '')
    })

  program
    .command('revert [id]')
    .description("take back a task's commits in a new commit, and reopen the task")
    .option('--with-dependents', 'also revert the finished tasks that depend on it, last first')
    .option('--since <phase>', 'in place of one task, all those committed since this checkpoint')
    .option('--force', 'do not ask; also revert a task without its dependents, or a commit that is only guessed')
    .addOption(authorOption())
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (task, { author, ...options }, command) => {
      const context = await Context.of(command)
      const result = await revert(context, { ...options, feature: context.feature, task, identity: author })
      printCommit(context, result, revertSummary(result.class, result.tasks, result.dependents))
    })
}
