import { ListChecks, ListPlus, Puzzle } from 'lucide-react'
import { lazy } from 'react'
import type { Command, Contribution } from '../shell/contribution'
import { openDialog } from '../store'
import { GateStatus } from './gate-status'
import { type ReviewAction, useReview } from './state'

const GeneratorDialog = lazy(() => import('./generator-dialog'))
const GapsDialog = lazy(() => import('./gaps-dialog'))

const group = 'Checklists'

function reviewCommand(action: ReviewAction, title: string, shortcut?: string): Command {
  return {
    id: `checklists.${action}`,
    title,
    group,
    shortcut,
    enabled: () => useReview.getState().actions !== null,
    run: () => useReview.getState().actions?.[action](),
  }
}

const contribution: Contribution = {
  views: [
    {
      id: 'checklists',
      title: 'Checklists',
      icon: ListChecks,
      order: 30,
      component: lazy(() => import('./checklists-view')),
    },
  ],
  statusItems: [{ id: 'gate', order: 10, component: GateStatus }],
  panels: [{ id: 'gate', order: 20, component: lazy(() => import('./gate-panel')) }],
  commands: [
    {
      id: 'generate.checklist',
      title: 'Generate checklist…',
      group,
      icon: ListPlus,
      placement: 'feature',
      enabled: ({ feature }) => feature !== null,
      run: ({ feature }) => feature && openDialog(GeneratorDialog, { feature: feature.path }),
    },
    {
      id: 'checklists.gaps',
      title: 'Resolve gaps…',
      group,
      icon: Puzzle,
      enabled: ({ feature }) => feature !== null,
      run: ({ feature }) => feature && openDialog(GapsDialog, { feature: feature.path }),
    },
    reviewCommand('next', 'Next item', 'J'),
    reviewCommand('previous', 'Previous item', 'K'),
    reviewCommand('pass', 'Pass item and go on', 'P'),
    reviewCommand('fail', 'Fail item, with a note', 'F'),
    reviewCommand('reset', 'Make item pending', 'U'),
    reviewCommand('note', "Edit item's note", 'M'),
    reviewCommand('add', 'Add checklist item…'),
    reviewCommand('edit', 'Edit checklist item…'),
    reviewCommand('remove', 'Delete checklist item'),
    reviewCommand('addCategory', 'Add checklist category…'),
  ],
  keyHints: [
    { group, shortcut: 'Space', title: 'Tick or untick the item' },
    { group, shortcut: 'E', title: 'Edit the item' },
    { group, shortcut: 'N', title: 'Add an item below' },
    { group, shortcut: 'Delete', title: 'Delete the item' },
    { group, shortcut: 'Alt+ArrowUp', title: 'Move the item up' },
    { group, shortcut: 'Alt+ArrowDown', title: 'Move the item down' },
  ],
}

export default contribution
