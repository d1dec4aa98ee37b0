import { type Command, InvalidArgumentError, Option } from 'commander'
import { UserError } from '../../core/model/errors'
import { FORMAT_IDS, type FormatId } from '../../core/model/feature'
import { Context } from '../context'
import { registerChecklistGenerator } from '../generate-checklist'
import { askQuestions } from '../generate-questions'
import { generatedText } from '../generate-report'
import { dryRunOption } from '../options'
import { colorDiff, warn } from '../output'

interface Options {
  format?: FormatId
  tests?: boolean
  answer?: Record<string, string>
  defaults?: boolean
  indexOnly?: boolean
  write?: boolean
  dryRun?: boolean
}

function answerPair(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=')
  if (equals < 1) throw new InvalidArgumentError('It must be <id>=<value>.')
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) }
}

async function refreshIndexes(context: Context, { write, dryRun }: Options): Promise<void> {
  // The index covers the whole project, so any of its features leads to it.
  const { features } = context.session.workspace.discovery
  const isOneProject = features.every(
    ({ project, format }) => project === features[0]?.project && format === features[0].format,
  )
  const feature = (context.options.feature === undefined && isOneProject && features[0]?.path) || context.feature
  const result = await context.call('generate.indexes', { feature, write, dryRun })
  for (const warning of result.warnings) warn(`warning: ${warning}`)
  context.print({ ...result, tasks: [], gaps: [], questions: [] }, () => {
    if (result.files.length === 0) return 'Nothing to change.'
    if (result.written) return `Wrote ${result.changed.join(', ')}.`
    return `${colorDiff(result.diff ?? '')}\nNothing was written. Pass --write to save this.`
  })
}

async function generateTasks(context: Context, { format, tests, answer = {}, defaults, write, dryRun }: Options) {
  const input = { feature: context.feature, format, tests, answers: answer }
  const asks = process.stdin.isTTY && !defaults && !context.options.json
  if (asks || Object.keys(answer).length > 0) {
    const { questions, isUpdate } = await context.call('generate.tasks', input)
    const unknown = Object.keys(answer).find((id) => !questions.some((question) => question.id === id))
    // An existing list has settled some questions, and their answers do no harm.
    if (unknown && !isUpdate) {
      const items = questions.map(({ id, question }) => `${id}: ${question}`)
      throw new UserError('usage', `There is no question "${unknown}".`, { items })
    }
    if (asks) input.answers = { ...answer, ...(await askQuestions(questions)) }
  }
  const result = await context.call('generate.tasks', { ...input, write, dryRun })
  for (const warning of result.warnings) warn(`warning: ${warning}`)
  context.print(result, () => generatedText(result, dryRun === true))
}

export function register(program: Command): void {
  const generate = program.command('generate').description('generate tasks or a checklist from the design documents')

  generate
    .command('tasks')
    .description('break the spec and plan into tasks, or add those that the list lacks')
    .addOption(new Option('--format <format>', "by default the feature's own").choices(FORMAT_IDS))
    .option('--tests', 'give tests tasks even if the spec asks for none')
    .option('--no-tests', 'give tests no tasks')
    .option(
      '--answer <id=value>',
      "answer a question with an option's value or your own words; may be repeated",
      answerPair,
    )
    .option('--defaults', 'ask nothing and take the defaults')
    .option('--index-only', 'only make TASK-INDEX.md and TASK-ORDER.md anew')
    .option('--write', 'save the files')
    .addOption(dryRunOption())
    .action(async (options: Options, command) => {
      const context = await Context.of(command)
      await (options.indexOnly ? refreshIndexes : generateTasks)(context, options)
    })

  registerChecklistGenerator(generate)
}
