import { STATUSES } from '../../core/model/task'
import { CommandItem } from '../shell/command-button'
import { allCommands } from '../store'
import { MenuSeparator } from '../ui'

export function placedTaskCommands(): string[] {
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
