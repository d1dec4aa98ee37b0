import { STATUSES } from '../../core/model/task'
import { CommandButton, CommandIcon, CommandItem, useCommand } from '../shell/command-button'
import { allCommands } from '../store'
import { MenuSeparator } from '../ui'

function placedTaskCommands(): string[] {
  return allCommands().flatMap(({ id, placement }) => (placement === 'task' ? id : []))
}

const items = (ids: string[]) => ids.map((id) => <CommandItem key={id} command={id} />)

/** All that can be done with the selected task. */
export function TaskMenuItems() {
  return (
    <>
      {items(['task.edit', 'task.source', 'task.copy', ...placedTaskCommands()])}
      <MenuSeparator />
      {items(STATUSES.map((status) => `task.status.${status}`))}
      <MenuSeparator />
      <CommandItem command="task.delete" danger />
    </>
  )
}

const MAIN_COMMAND = 'commit.task'

/** Beside the main command, the others shrink to icons so that all fit one row. */
export function TaskButtons() {
  const hasMain = Boolean(useCommand(MAIN_COMMAND))
  const others = placedTaskCommands().filter((id) => id !== MAIN_COMMAND)
  return (
    <>
      <CommandButton command={MAIN_COMMAND} variant="primary" />
      {others.map((id) =>
        hasMain ? <CommandIcon key={id} command={id} /> : <CommandButton key={id} command={id} size="small" />,
      )}
    </>
  )
}
