import { Flag, History } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'
import { openDialog } from '../ui'

const CheckpointDialog = lazy(() => import('./checkpoint-dialog'))

export default {
  views: [
    { id: 'history', title: 'History', icon: History, order: 60, component: lazy(() => import('./history-view')) },
  ],
  inspectorSections: [{ id: 'commits', order: 60, component: lazy(() => import('./task-commits')) }],
  commands: [
    {
      id: 'git.checkpoint',
      title: 'Tag a checkpoint…',
      group: 'Git',
      icon: Flag,
      placement: 'feature',
      enabled: ({ feature }) => Boolean(feature?.tasks.length),
      run: ({ feature }) => feature && openDialog(CheckpointDialog, { feature }),
    },
  ],
} satisfies Contribution
