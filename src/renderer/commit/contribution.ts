import { FileDiff, GitCommitHorizontal, GitGraph, Undo2 } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'
import { useStore } from '../store'
import { openDialog } from '../ui'
import { offerRepository, openCommitDialog, openRevertDialog } from './actions'

const ChangesDialog = lazy(() => import('./changes-dialog'))
const hasFolder = () => useStore.getState().folder !== null

export default {
  commands: [
    {
      id: 'commit.task',
      title: 'Complete and commit',
      group: 'Git',
      icon: GitCommitHorizontal,
      shortcut: 'C',
      placement: 'task',
      enabled: ({ task }) => task !== null,
      run: ({ feature, task }) => feature && task && openCommitDialog(feature.path, task.key),
    },
    {
      id: 'revert.task',
      title: 'Revert…',
      group: 'Git',
      icon: Undo2,
      placement: 'task',
      enabled: ({ task }) => task?.status === 'done',
      run: ({ feature, task }) => feature && task && openRevertDialog({ feature: feature.path, task: task.key }),
    },
    {
      id: 'git.changes',
      title: 'Show uncommitted changes',
      group: 'Git',
      icon: FileDiff,
      enabled: hasFolder,
      run: () => openDialog(ChangesDialog, {}),
    },
    {
      id: 'git.init',
      title: 'Create a git repository',
      group: 'Git',
      icon: GitGraph,
      enabled: hasFolder,
      run: offerRepository,
    },
  ],
  statusItems: [{ id: 'changes', order: 30, component: lazy(() => import('./changes-status')) }],
} satisfies Contribution
