import { TriangleAlert, Wrench } from 'lucide-react'
import { lazy } from 'react'
import { call } from '../api'
import type { Contribution } from '../shell/contribution'
import { togglePanel } from '../store'
import { ProblemCount } from './problem-count'
import { PANEL_ID, previewFixes } from './problems'

const contribution: Contribution = {
  panels: [{ id: PANEL_ID, order: 10, component: lazy(() => import('./problems-panel')) }],
  statusItems: [{ id: 'problems', order: 20, component: ProblemCount }],
  inspectorSections: [{ id: 'problems', order: 15, component: lazy(() => import('./task-problems')) }],
  commands: [
    {
      id: 'problems.toggle',
      title: 'Show or hide problems',
      group: 'Problems',
      icon: TriangleAlert,
      shortcut: 'Mod+Shift+M',
      enabled: ({ feature }) => feature !== null,
      run: () => togglePanel(PANEL_ID),
    },
    {
      id: 'problems.fix',
      title: 'Fix problems…',
      group: 'Problems',
      icon: Wrench,
      enabled: ({ feature }) => feature !== null,
      async run({ feature }) {
        if (feature) await previewFixes(feature.path, (await call('lint.run', { feature: feature.path })).problems)
      },
    },
  ],
}

export default contribution
