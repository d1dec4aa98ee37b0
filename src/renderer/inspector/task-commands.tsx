import { STATUSES } from '../../core/model/task'
import { CommandButton, CommandIcon, CommandItem } from '../shell/command-button'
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
export function TaskButtons({ isDone }: { isDone: boolean }) {
  const others = placedTaskCommands().filter((id) => id !== MAIN_COMMAND)
  return (
    <>
      <CommandButton command={MAIN_COMMAND} variant={isDone ? 'secondary' : 'primary'}>
        {isDone ? 'Commit…' : undefined}
      </CommandButton>
      {others.map((id) => (
        <CommandIcon key={id} command={id} />
      ))}
    </>
  )
}
