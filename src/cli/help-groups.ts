import type { Command } from 'commander'

const GROUPS = {
  'The window:': 'open serve',
  'Starting:': 'init new-feature generate',
  'Tasks:': 'features tasks next update-task add-task edit-task move-task remove-task export',
  'Order:': 'graph add-dependency remove-dependency renumber',
  'Review:': 'lint trace analyze checklists check gaps gate',
  'Git:': 'commit revert history checkpoint',
  'autospec:': 'artifact yaml prereqs migrate',
  'Coding agents:': 'prompt commands mcp',
}

/** Orders the help by topic. A command that is not named here is listed last. */
export function groupCommands(program: Command): void {
  const named = Object.entries(GROUPS).flatMap(([heading, names]) =>
    names
      .split(' ')
      .flatMap((name) => program.commands.find((command) => command.name() === name)?.helpGroup(heading) ?? []),
  )
  Object.assign(program, { commands: [...new Set([...named, ...program.commands])] })
}
