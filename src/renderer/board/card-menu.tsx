import type { MouseEvent } from 'react'
import { create } from 'zustand'
import { TaskMenuItems } from '../inspector/task-commands'
import { selectTask } from '../store'
import { Menu } from '../ui'
import { focusCard } from './board-state'

const useCardMenu = create<{ open: { taskKey: string; left: number; top: number } | null }>(() => ({ open: null }))

export function openCardMenu(event: MouseEvent, taskKey: string): void {
  event.preventDefault()
  selectTask(taskKey)
  useCardMenu.setState({ open: { taskKey, left: event.clientX, top: event.clientY } })
}

/** One context menu serves all cards. */
export function CardMenu() {
  const open = useCardMenu((state) => state.open)
  if (!open) return null
  const { taskKey, ...position } = open
  const close = () => {
    useCardMenu.setState({ open: null })
    setTimeout(() => document.activeElement === document.body && focusCard(taskKey))
  }
  const anchor = (
    <button type="button" aria-label="Task actions" tabIndex={-1} style={{ position: 'fixed', ...position }} />
  )
  return (
    <Menu trigger={anchor} onClose={close}>
      <TaskMenuItems />
    </Menu>
  )
}
