import { resolve } from 'node:path'
import type { Command } from 'commander'
import { UserError } from '../../core/model/errors'
import { isFolder } from '../../engine/workspace'
import { Context } from '../context'
import { wholeNumber } from '../options'
import { warn } from '../output'

interface WindowOptions {
  port: number
  open: boolean
  sample?: boolean
  json?: boolean
  C?: string
}

const MAX_PORT = 65535

function namedFolder(typed: string | undefined, { C }: WindowOptions): string | undefined {
  if (typed === undefined && C === undefined) return undefined
  // npm runs `npm start` in the package's folder, and leaves the caller's own in INIT_CWD.
  const base = (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) || '.'
  const folder = resolve(base, C ?? '.', typed ?? '.')
  if (isFolder(folder)) return folder
  throw new UserError('usage', `"${typed ?? C}" is neither a folder nor a command. See "specboard --help".`)
}

async function unnamedFolder(command: Command, { sample }: WindowOptions): Promise<string> {
  if (sample) return (await import('../../engine/sample')).prepareSample()
  const { workspace } = (await Context.of(command)).session
  if (command.name() === 'serve' || workspace.discovery.features.length > 0) return workspace.root
  return (await import('../../engine/launch')).defaultFolder()
}

async function showWindow(typed: string | undefined, _options: unknown, command: Command): Promise<void> {
  const options = command.optsWithGlobals<WindowOptions>()
  if (options.port > MAX_PORT) throw new UserError('usage', `The port must be at most ${MAX_PORT}.`)
  const folder = namedFolder(typed, options) ?? (await unnamedFolder(command, options))
  if (command.name() === 'open') {
    const obstacle = await (await import('../window/electron')).runDesktopWindow(folder)
    if (!obstacle) return
    warn(`${obstacle}, so Specboard is served to a browser.`)
  }
  const { serveFolder, showInBrowser } = await import('../window/browser')
  const url = await serveFolder(folder, options.port)
  process.stdout.write(`${options.json ? JSON.stringify({ version: 1, url }) : url}\n`)
  if (options.open && (await import('../window/electron')).hasDisplay()) await showInBrowser(url)
}

export function register(program: Command): void {
  const commands = [
    program.command('open [folder]', { isDefault: true }).description('open the desktop window, or else a browser'),
    program.command('serve [folder]').description('serve the window to a browser on this machine'),
  ]
  for (const command of commands) {
    command
      .option('--sample', 'with no folder, open the sample project')
      .option('--port <n>', 'the port to serve on; 0 takes a free one', wholeNumber, 0)
      .option('--no-open', 'do not start a browser')
      .action(showWindow)
  }
}
