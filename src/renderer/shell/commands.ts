import {
  ChevronDown,
  ChevronUp,
  FolderOpen,
  LayoutDashboard,
  PanelLeft,
  Redo2,
  RefreshCw,
  Sparkles,
  Undo2,
} from 'lucide-react'
import { lazy } from 'react'
import { call, chooseFolder } from '../api'
import { inTurn, refreshAll, selectFeature, showView, toggleSidebar, useStore, write } from '../store'
import { openDialog, toast } from '../ui'
import type { Command } from './contribution'
import { views } from './contributions'

const OpenFolderDialog = lazy(() => import('./open-folder-dialog'))

const hasFolder = () => useStore.getState().folder !== null

function travel(direction: 'undo' | 'redo') {
  // An edit that is still being written is not on the undo stack yet, so the stack is looked at in turn.
  return inTurn(async () => {
    const { folder } = await call('app.state', {})
    if (!folder?.undoState[direction]) return toast(`There is nothing to ${direction}.`)
    const result = await write(`app.${direction}`, {})
    return result && toast(`${direction === 'undo' ? 'Undone' : 'Redone'}: ${result.label}`)
  })
}

function stepFeature(step: number): void {
  const { features, featurePath } = useStore.getState()
  const next = features[features.findIndex(({ path }) => path === featurePath) + step]
  if (next) selectFeature(next.path)
}

export const SHELL_COMMANDS: Command[] = [
  {
    id: 'folder.open',
    title: 'Open folder…',
    group: 'Folder',
    icon: FolderOpen,
    shortcut: 'Mod+O',
    run: () => (chooseFolder ? chooseFolder() : openDialog(OpenFolderDialog, {})),
  },
  {
    id: 'folder.sample',
    title: 'Open the sample project',
    group: 'Folder',
    icon: Sparkles,
    run: () => write('app.openSample', {}),
  },
  {
    id: 'folder.rescan',
    title: 'Look for features again',
    group: 'Folder',
    icon: RefreshCw,
    enabled: hasFolder,
    run: refreshAll,
  },
  {
    id: 'edit.undo',
    title: 'Undo',
    group: 'Edit',
    icon: Undo2,
    shortcut: 'Mod+Z',
    enabled: hasFolder,
    run: () => travel('undo'),
  },
  {
    id: 'edit.redo',
    title: 'Redo',
    group: 'Edit',
    icon: Redo2,
    shortcut: 'Mod+Shift+Z',
    enabled: hasFolder,
    run: () => travel('redo'),
  },
  ...views.map(
    ({ id, title, icon }, index): Command => ({
      id: `view.${id}`,
      title: `Go to ${title}`,
      group: 'Go to',
      icon,
      shortcut: `Mod+${index + 1}`,
      enabled: ({ feature }) => feature !== null,
      run: () => showView(id),
    }),
  ),
  {
    id: 'view.overview',
    title: 'Go to Overview',
    group: 'Go to',
    icon: LayoutDashboard,
    enabled: hasFolder,
    run: () => selectFeature(null),
  },
  {
    id: 'feature.next',
    title: 'Next feature',
    group: 'Go to',
    icon: ChevronDown,
    shortcut: ']',
    enabled: hasFolder,
    run: () => stepFeature(1),
  },
  {
    id: 'feature.previous',
    title: 'Previous feature',
    group: 'Go to',
    icon: ChevronUp,
    shortcut: '[',
    enabled: hasFolder,
    run: () => stepFeature(-1),
  },
  {
    id: 'sidebar.toggle',
    title: 'Show or hide the sidebar',
    group: 'Window',
    icon: PanelLeft,
    shortcut: 'Mod+B',
    enabled: hasFolder,
    run: toggleSidebar,
  },
]
