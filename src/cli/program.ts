import { Command, CommanderError } from 'commander'
import { version } from '../../package.json'
import { type ErrorReport, reportOf, UserError } from '../core/model/errors'
import { groupCommands } from './help-groups'
import { errorText, warn } from './output'

const EXIT_FAILED = 1
const EXIT_USAGE = 3

const program = new Command('specboard')
  .description('A local-first board for spec-driven development')
  .version(version)
  .option('-C <folder>', 'open this folder instead of the project around the current one')
  .option('--feature <path>', "the feature's path or folder name")
  .option('--json', 'print one JSON object')
  .configureHelp({ showGlobalOptions: true })
  .exitOverride()

const modules = import.meta.glob<{ register(program: Command): void }>('./commands/*.ts', { eager: true })
for (const { register } of Object.values(modules)) register(program)
groupCommands(program)

function fail(error: ErrorReport): void {
  if (process.argv.includes('--json')) process.stdout.write(`${JSON.stringify({ version: 1, error })}\n`)
  process.exitCode = error.code === 'usage' ? EXIT_USAGE : EXIT_FAILED
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
})

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    // Commander has printed its own message, or the help that was asked for.
    if (error.exitCode !== 0) fail({ code: 'usage', message: error.message })
    return
  }
  warn(`specboard: ${errorText(reportOf(error))}`)
  if (process.env.SPECBOARD_DEBUG && !(error instanceof UserError)) console.error(error)
  fail(reportOf(error))
})
