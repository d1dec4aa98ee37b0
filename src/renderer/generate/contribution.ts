import { ListRestart, WandSparkles } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'
import { openDialog } from '../ui'

const GenerateDialog = lazy(() => import('./generate-dialog'))
const IndexDialog = lazy(() => import('./index-dialog'))

export default {
  commands: [
    {
      id: 'generate.tasks',
      title: 'Generate tasks…',
      group: 'Feature',
      icon: WandSparkles,
      placement: 'feature',
      enabled: ({ feature }) => feature !== null,
      run: ({ feature }) => feature && openDialog(GenerateDialog, { feature }),
    },
    {
      id: 'generate.indexes',
      title: 'Refresh task index and order…',
      group: 'Feature',
      icon: ListRestart,
      // An index sums up features that are each one file.
      enabled: ({ feature }) => feature?.path.endsWith('.md') ?? false,
      run: ({ feature }) => feature && openDialog(IndexDialog, { feature }),
    },
  ],
} satisfies Contribution
