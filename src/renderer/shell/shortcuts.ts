import { onEvent } from '../api'
import { allCommands, isEnabled, runCommand, selectTask } from '../store'
import { isTextField, matchesShortcut } from '../ui'
import { isDialogOpen } from '../ui/dialog-stack'
import type { Command } from './contribution'

/** What people's fingers know from Windows. */
const SECOND_SHORTCUTS: Record<string, string> = { 'edit.redo': 'Mod+Y' }

/** Their keys work only where the task has the focus: Delete in a checklist must not delete a task beside it. */
const NOT_GLOBAL = ['task.delete']

const TEXT_COMMANDS: Record<string, 'undo' | 'redo'> = { 'edit.undo': 'undo', 'edit.redo': 'redo' }

/** While nothing has the focus, an arrow key takes it into the view. */
function enterView(event: KeyboardEvent): void {
  const view = document.querySelector('[role=tabpanel]')
  const entry = view?.querySelector<HTMLElement>('[data-entry]') ?? view?.querySelector<HTMLElement>('[data-row]')
  if (entry) event.preventDefault()
  entry?.focus()
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing || isDialogOpen()) return
  if (event.target === document.body && event.key.startsWith('Arrow')) enterView(event)
  const isTyping = isTextField(event.target)
  const isChoosing = event.target instanceof Element && event.target.closest('select, [role=menu]') !== null
  if ((isTyping || isChoosing) && !event.ctrlKey && !event.metaKey) return
  if (event.key === 'Escape') selectTask(null)
  const isPressed = ({ id, shortcut }: Command) =>
    [shortcut, SECOND_SHORTCUTS[id]].some((keys) => keys && matchesShortcut(event, keys))
  const command = allCommands().find((candidate) => isPressed(candidate) && isEnabled(candidate))
  if (!command || NOT_GLOBAL.includes(command.id) || (isTyping && command.id in TEXT_COMMANDS)) return
  event.preventDefault()
  runCommand(command.id)
}

function travelInText(field: Element, direction: 'undo' | 'redo'): void {
  // An editor with a history of its own takes the event; for a plain field only `execCommand` reaches the history.
  const inputType = direction === 'undo' ? 'historyUndo' : 'historyRedo'
  const event = new InputEvent('beforeinput', { inputType, bubbles: true, cancelable: true })
  if (field.dispatchEvent(event)) document.execCommand(direction)
}

function onMenuCommand(id: string): void {
  const field = document.activeElement
  const direction = TEXT_COMMANDS[id]
  if (direction && field && isTextField(field)) travelInText(field, direction)
  else if (!isDialogOpen()) runCommand(id)
}

export function listenForCommands(): void {
  window.addEventListener('keydown', onKeyDown)
  onEvent((event) => event.type === 'command' && onMenuCommand(event.id))
}
