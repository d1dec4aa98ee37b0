import { type Command, Option } from 'commander'
import { AUDIENCES, DEPTHS, DOMAINS, LANGUAGES } from '../core/generate/checklist/options'
import type { InputOf, ResultOf } from '../engine/operations'
import { ask } from './ask'
import { Context } from './context'
import { commaList, dryRunOption, repeated } from './options'
import { colorDiff, colors, table, warn } from './output'

type Input = InputOf<'checklists.generate'>
type Result = ResultOf<'checklists.generate'>

async function askOne({ field, text, options, defaults }: Result['questions'][number]): Promise<string[]> {
  warn(
    `\n${text}\n${table(
      options.map(({ value, hint }, index) => [`${index + 1}.`, value, colors.dim(hint)]),
      '  ',
    )}`,
  )
  for (;;) {
    const typed = (await ask(`${field === 'focus' ? 'One or more numbers' : 'Number'} [${defaults.join(', ')}]: `))
      .split(/[\s,]+/)
      .filter(Boolean)
    const chosen = typed.flatMap((word) =>
      options.filter(({ value }, index) => word === value || word === String(index + 1)),
    )
    if (chosen.length === typed.length) return typed.length ? chosen.map(({ value }) => value) : defaults
  }
}

async function interview(context: Context, given: Input): Promise<Input> {
  const preview = (input: Input) => context.call('checklists.generate', { ...input, write: false, dryRun: false })
  let input = given
  for (const question of (await preview(input)).questions) {
    const values = await askOne(question)
    input = { ...input, [question.field]: question.field === 'focus' ? values : values[0] }
  }
  for (const { text, scenarioClass } of (await preview(input)).followUps) {
    if (/^n/i.test(await ask(`${text} [Y/n] `)))
      input = { ...input, exclude: [...(input.exclude ?? []), scenarioClass] }
  }
  return input
}

function outcomeOf({ path, count, appended, alreadyListed, changed, diff }: Result): string {
  const items = `${count} ${count === 1 ? 'item' : 'items'}`
  if (count === 0)
    return alreadyListed
      ? `Nothing new for ${path}: all ${alreadyListed} items are there.`
      : 'Nothing to ask of this spec in this domain, so no file is written.'
  if (changed.length > 0 && diff === undefined) return `${appended ? 'Appended' : 'Wrote'} ${items} to ${path}.`
  return `${items} for ${path}. Nothing was written; pass --write to ${appended ? 'append them' : 'write it'}.`
}

function reportOf(result: Result): string {
  const { items, focus, depth, audience, omitted, diff, changed } = result
  const lines = table(
    items.map(({ id, text, markers }) => [
      id,
      text + (markers.length ? colors.yellow(` [${markers.join(', ')}]`) : ''),
    ]),
    '  ',
  ).split('\n')
  const listing = items.flatMap(({ category }, index) => [
    ...(category === items[index - 1]?.category ? [] : [colors.bold(category)]),
    lines[index],
  ])
  const shown = diff ? colorDiff(diff) : changed.length === 0 && listing.join('\n')
  return [
    shown && `${shown}\n`,
    outcomeOf(result),
    `Focus: ${focus.join(', ') || 'none'}. Depth: ${depth}. Audience: ${audience}.`,
    omitted > 0 && `${omitted} more of lower risk did not fit.`,
    ...result.notes,
  ]
    .filter(Boolean)
    .join('\n')
}

export function registerChecklistGenerator(generate: Command): void {
  generate
    .command('checklist')
    .description("analyse the spec and write questions about its requirements' quality")
    .argument('<domain...>', `${DOMAINS.join(', ')}, or your own words`)
    .addOption(new Option('--depth <depth>', 'standard unless given').choices(DEPTHS))
    .addOption(new Option('--audience <audience>', 'reviewer unless given').choices(AUDIENCES))
    .addOption(new Option('--lang <lang>', "the items' language; the spec's unless given").choices(LANGUAGES))
    .option('--focus <areas>', 'focus areas, with commas; the top two unless given', commaList)
    .option('--must-have <text>', 'a question or subject that the list must include; may be repeated', repeated)
    .option('--exclude <classes>', 'scenario classes that are out of scope, with commas', commaList)
    .option('--new', 'start <domain>-2 where the checklist exists')
    .option('-y, --yes', 'ask nothing and take the defaults')
    .option('--write', 'write the checklist; without this it is only shown')
    .addOption(dryRunOption())
    .action(async (domain: string[], { yes, ...options }, command) => {
      const context = await Context.of(command)
      const given: Input = { ...options, feature: context.feature, domain: domain.join(' ') }
      const isAttended = process.stdin.isTTY && !yes && !context.options.json
      const result = await context.call('checklists.generate', isAttended ? await interview(context, given) : given)
      context.print(result, () => reportOf(result))
    })
}
