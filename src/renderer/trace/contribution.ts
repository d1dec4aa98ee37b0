import { FileSearch, Waypoints } from 'lucide-react'
import { lazy } from 'react'
import type { Contribution } from '../shell/contribution'
import { openDialog } from '../store'

const AnalysisDialog = lazy(() => import('./analysis-dialog'))

const contribution: Contribution = {
  views: [{ id: 'trace', title: 'Trace', icon: Waypoints, order: 50, component: lazy(() => import('./trace-view')) }],
  commands: [
    {
      id: 'trace.analyze',
      title: 'Write analysis…',
      group: 'Problems',
      icon: FileSearch,
      enabled: ({ feature }) => feature !== null,
      run: ({ feature }) => feature && openDialog(AnalysisDialog, { feature: feature.path }),
    },
  ],
}

export default contribution
