import { Columns3, Pencil, Play, Plus, Search, SquareKanban, X } from 'lucide-react'
import { documentsOf } from '../../core/model/feature'
import { isFinished } from '../../core/model/task'
import type { Command, Contribution, Selection } from '../shell/contribution'
import { isReadOnly, useStore } from '../store'
import { openDialog } from '../ui'
import { Board } from './board'
import { setFilter, useBoard } from './board-state'
import { FILTER_FIELD_ID, GROUPINGS } from './board-toolbar'
import { NO_FILTER } from './filter'
import { NewTaskDialog } from './new-task-dialog'
import { addPhase, renamePhase } from './phase-edits'

const isOnBoard = ({ feature }: Selection) => Boolean(feature?.phases.length) && useStore.getState().view === 'board'

const canAdd = ({ feature }: Selection) =>
  feature !== null && !isReadOnly(feature, { file: documentsOf(feature, 'tasks')[0] ?? '' })

/** The phase of the task in hand, else the first with work left. */
function phaseInHand({ feature, task }: Selection) {
  const { cursor } = useBoard.getState()
  const tasks = feature?.tasks ?? []
  const near = task ?? tasks.find(({ key }) => key === cursor) ?? tasks.find((other) => !isFinished(other))
  return feature?.phases.find(({ key }) => key === near?.phaseKey)
}

const commands: Command[] = [
  {
    id: 'task.add',
    title: 'New task…',
    group: 'Task',
    icon: Plus,
    shortcut: 'N',
    enabled: canAdd,
    run: (selection) => openDialog(NewTaskDialog, { phase: phaseInHand(selection) }),
  },
  {
    id: 'phase.add',
    title: 'New phase…',
    group: 'Board',
    icon: Columns3,
    placement: 'feature',
    enabled: canAdd,
    run: () => addPhase(),
  },
  {
    id: 'phase.rename',
    title: "Rename the task's phase…",
    group: 'Board',
    icon: Pencil,
    enabled: ({ feature, task }) => task !== null && !isReadOnly(feature, task),
    run(selection) {
      const phase = phaseInHand(selection)
      return phase && renamePhase(phase)
    },
  },
  {
    id: 'board.filter',
    title: 'Filter tasks',
    group: 'Board',
    icon: Search,
    shortcut: '/',
    enabled: isOnBoard,
    run: () => document.getElementById(FILTER_FIELD_ID)?.focus(),
  },
  {
    id: 'board.ready',
    title: 'Toggle “Ready now”',
    group: 'Board',
    icon: Play,
    shortcut: 'R',
    enabled: isOnBoard,
    run: () => setFilter({ isReady: !useBoard.getState().filter.isReady }),
  },
  {
    id: 'board.clearFilters',
    title: 'Clear filters',
    group: 'Board',
    icon: X,
    enabled: isOnBoard,
    run: () => setFilter(NO_FILTER),
  },
  ...GROUPINGS.map(
    ({ value }): Command => ({
      id: `board.group.${value}`,
      title: `Group by ${value}`,
      group: 'Board',
      icon: SquareKanban,
      enabled: ({ feature }) => feature !== null,
      run: () => useStore.setState({ grouping: value, view: 'board' }),
    }),
  ),
]

export default {
  views: [{ id: 'board', title: 'Board', icon: SquareKanban, order: 10, component: Board }],
  commands,
  keyHints: [
    { group: 'Board', shortcut: 'ArrowDown', title: 'Next card (any arrow)' },
    { group: 'Board', shortcut: 'Enter', title: 'Inspect the card' },
    { group: 'Board', shortcut: 'Space', title: 'Pick the card up, or drop it' },
    { group: 'Board', shortcut: 'Escape', title: 'Cancel or close' },
  ],
} satisfies Contribution
