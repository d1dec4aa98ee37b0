import type { ComponentProps } from 'react'
import { findCommand, isEnabled, runCommand, useStore } from '../store'
import { Button, IconButton, MenuItem } from '../ui'

/** The command, while it is enabled. */
function useCommand(id: string) {
  const command = findCommand(id)
  return useStore(() => (command && isEnabled(command) ? command : undefined))
}

/** Shows only while its command is enabled. The children replace the command's title. */
export function CommandButton({
  command: id,
  children,
  ...props
}: ComponentProps<typeof Button> & { command: string }) {
  const command = useCommand(id)
  if (!command) return null
  return (
    <Button icon={command.icon} {...props} onClick={() => runCommand(id)}>
      {children ?? command.title}
    </Button>
  )
}

export function CommandIcon({ command: id }: { command: string }) {
  const command = useCommand(id)
  if (!command?.icon) return <CommandButton command={id} />
  const { icon, title, shortcut } = command
  return <IconButton variant="secondary" icon={icon} label={title} shortcut={shortcut} onClick={() => runCommand(id)} />
}

export function CommandItem({ command: id, danger }: { command: string; danger?: boolean }) {
  const command = useCommand(id)
  if (!command) return null
  return (
    <MenuItem icon={command.icon} shortcut={command.shortcut} danger={danger} onSelect={() => runCommand(id)}>
      {command.title}
    </MenuItem>
  )
}
