import type { Command, Selection } from '../shell/contribution'
import { reportError } from './report'
import { selectedTask, useStore } from './state'

const commands = new Map<string, Command>()

export function registerCommands(added: readonly Command[]): void {
  for (const command of added) commands.set(command.id, command)
}

export function allCommands(): Command[] {
  return [...commands.values()]
}

export function findCommand(id: string): Command | undefined {
  return commands.get(id)
}

function currentSelection(): Selection {
  const state = useStore.getState()
  return { feature: state.feature, task: selectedTask(state) }
}

export function isEnabled(command: Command): boolean {
  return command.enabled?.(currentSelection()) ?? true
}

/** Does nothing for a command that is not enabled, and reports what the command throws. */
export async function runCommand(id: string): Promise<void> {
  const command = commands.get(id)
  try {
    if (command && isEnabled(command)) await command.run(currentSelection())
  } catch (error) {
    reportError(error)
  }
}
