import { Argument, type Command, Option } from 'commander'
import { CHECK_STATES } from '../../core/model/checklist'
import { UserError } from '../../core/model/errors'
import { addedText, guideThroughGaps } from '../checklists/guided-gaps'
import { locateChecklist } from '../checklists/locate'
import { checklistText, gapText, gateText } from '../checklists/text'
import { Context } from '../context'
import { dryRunOption, wholeNumber } from '../options'

interface GapOptions {
  list?: boolean
  resolve?: string
  option?: number
  text?: string
  kind?: 'functional' | 'non-functional'
  line?: number
  dryRun?: boolean
}

const lineOption = () => new Option('--line <n>', 'choose among items that share an ID').argParser(wholeNumber)

async function resolveByFlags(
  context: Context,
  where: { feature: string; file?: string },
  item: string,
  options: GapOptions,
) {
  const { gaps } = await context.call('checklists.gaps', where)
  const holders = new Set(
    gaps.filter(({ id, line }) => id === item.toUpperCase() || String(line) === item).map(({ file }) => file),
  )
  const files = where.file ? [where.file] : [...(holders.size ? holders : new Set(gaps.map(({ file }) => file)))]
  const [file] = files
  if (!file) throw new UserError('refused', `${where.feature} has no open gaps.`)
  if (files.length > 1) throw new UserError('usage', `Name the checklist that holds ${item}:`, { items: files })
  const result = await context.call('checklists.resolveGap', { ...options, feature: where.feature, file, item })
  const open = gaps.length - 1
  context.printChange(
    { ...result, resolved: 1, open },
    `${addedText(result.requirement)}\n1 resolved, ${open} still open.`,
  )
}

export function register(program: Command): void {
  program
    .command('checklists')
    .description("list a feature's checklists and their items")
    .action(async (_, command) => {
      const context = await Context.of(command)
      const result = await context.call('checklists.list', { feature: context.feature })
      context.print(
        result,
        () =>
          result.checklists.map(checklistText).join('\n\n') ||
          'No checklists. Make one with: specboard generate checklist requirements',
      )
      if (result.checklists.some(({ unreadable }) => unreadable)) process.exitCode = 1
    })

  program
    .command('check')
    .description('pass or fail a checklist item, or make it pending')
    .argument('<file>', "the checklist's path or name")
    .argument('<item>', "the item's ID, its line number, or words of it")
    .addArgument(new Argument('<state>').choices(CHECK_STATES))
    .option('--note <text>', 'replace the note; empty removes it')
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (file, item, state, options, command) => {
      const context = await Context.of(command)
      const result = await context.call('checklists.check', {
        ...options,
        ...locateChecklist(context, file),
        item,
        state,
      })
      context.printChange(result, `${result.item?.id || 'The item'} is marked ${state}.`)
    })

  program
    .command('gaps')
    .description('list the open [Gap] items and resolve them, guided on a terminal')
    .argument('[file]', 'only the gaps of this checklist')
    .option('--list', 'only list them, even on a terminal')
    .option('--resolve <item>', 'resolve this gap, with --option or --text')
    .addOption(new Option('--option <n>', 'add this suggested requirement').argParser(wholeNumber).conflicts('text'))
    .option('--text <requirement>', 'add a requirement in your own words')
    .addOption(new Option('--kind <kind>', 'the kind of requirement').choices(['functional', 'non-functional']))
    .addOption(lineOption())
    .addOption(dryRunOption())
    .action(async (file: string | undefined, options: GapOptions, command) => {
      const context = await Context.of(command)
      const where = file === undefined ? { feature: context.feature } : locateChecklist(context, file)
      if (options.resolve !== undefined) return resolveByFlags(context, where, options.resolve, options)
      if (options.option !== undefined || options.text !== undefined)
        throw new UserError('usage', 'Name the gap with --resolve <item>.')
      const result = await context.call('checklists.gaps', where)
      const isGuided = process.stdin.isTTY && !options.list && !context.options.json && result.gaps.length > 0
      if (isGuided) return guideThroughGaps(context, where.feature, result.gaps)
      const summary = `${result.gaps.length} open. Resolve one with: specboard gaps [file] --resolve <item> --option <n> | --text <requirement>`
      context.print(result, () =>
        result.gaps.length ? [...result.gaps.map(gapText), summary].join('\n\n') : 'No open gaps.',
      )
    })

  program
    .command('gate')
    .description('exit 1 unless every checklist item has passed')
    .action(async (_, command) => {
      const context = await Context.of(command)
      const gate = await context.call('checklists.gate', { feature: context.feature })
      context.print(gate, () => gateText(gate))
      if (!gate.passed) process.exitCode = 1
    })
}
