import type { KeyboardEvent } from 'react'
import type { Task } from '../../core/model/task'
import { allCommands, isReadOnly, runCommand, selectTask, useStore } from '../store'
import { matchesShortcut } from '../ui'
import { deleteTask, toggleDone } from './actions'
import { focusCard } from './board-state'
import type { Column } from './columns'
import { cancelDrag, drop, hoverByKey, pickUp, useDrag } from './drag'
import { ARROWS, stepIn } from './slots'

export function isDeleteKey(event: KeyboardEvent): boolean {
  return matchesShortcut(event, 'Delete') || matchesShortcut(event, 'Mod+Backspace')
}

function dragAction(key: string, task: Task, columns: readonly Column[]): (() => void) | null {
  if (key in ARROWS) return () => hoverByKey(key, columns)
  if (key === ' ' || key === 'Enter') return () => drop(columns)
  if (key !== 'Escape') return null
  return () => {
    cancelDrag()
    focusCard(task.key)
  }
}

function cardAction(event: KeyboardEvent, task: Task, columns: readonly Column[]): (() => void) | null {
  const { key, target } = event
  const neighbour = (towards: string) =>
    stepIn(
      columns.map((column) => column.tasks),
      (other) => other.key === task.key,
      towards,
    )
  if (key in ARROWS) {
    return () => {
      const next = neighbour(key) ?? task
      focusCard(next.key)
      if (useStore.getState().taskKey !== null) selectTask(next.key)
    }
  }
  if (key === 'Enter' && useStore.getState().taskKey === task.key)
    return () => document.getElementById('inspector')?.focus()
  if (isReadOnly(useStore.getState().feature, task)) return null
  // For when the card leaves: the keyboard carries on from the one below, else the one above.
  const heir = () => [neighbour('ArrowDown'), neighbour('ArrowUp')].find((other) => other?.key !== task.key) ?? task
  if (key === ' ' && !(target instanceof HTMLInputElement)) return () => pickUp(task, 'keyboard', columns)
  if (key === 'x') {
    return () => {
      const { key: heirKey } = heir()
      toggleDone(task)
      requestAnimationFrame(() => document.activeElement === document.body && focusCard(heirKey))
    }
  }
  if (isDeleteKey(event)) {
    return () => {
      focusCard(heir().key)
      deleteTask(task)
    }
  }
  const command = allCommands().find(
    ({ id, placement, shortcut }) =>
      (placement === 'task' || id === 'task.edit') && shortcut && matchesShortcut(event, shortcut),
  )
  if (!command) return null
  return () => {
    selectTask(task.key)
    runCommand(command.id)
  }
}

/** Keys pressed on a card act on that card, whichever one the inspector shows. */
export function onCardKey(event: KeyboardEvent, task: Task, columns: readonly Column[]): void {
  if ((event.ctrlKey || event.metaKey || event.altKey) && !isDeleteKey(event)) return
  const action = useDrag.getState().drag ? dragAction(event.key, task, columns) : cardAction(event, task, columns)
  if (!action) return
  event.preventDefault()
  // A held Delete must not run down the column.
  if (!event.repeat || event.key in ARROWS) action()
}
