import { ListOrdered, Spline, Workflow } from 'lucide-react'
import { lazy } from 'react'
import type { Command, Contribution, Selection } from '../shell/contribution'
import { openDialog, showView } from '../store'
import { ask, type Request, toggle } from './view-state'

const RenumberDialog = lazy(() => import('./renumber-dialog'))
const DependenciesDialog = lazy(() => import('./dependencies-dialog'))

const hasTasks = ({ feature }: Selection) => !!feature?.tasks.length

function inGraph(id: string, title: string, act: () => void): Command {
  function run(): void {
    showView('graph')
    act()
  }
  return { id: `graph.${id}`, title, group: 'Graph', icon: Workflow, enabled: hasTasks, run }
}

const REQUESTS: [Request, string][] = [
  ['fit', 'Fit the whole graph'],
  ['zoom-in', 'Zoom in on the graph'],
  ['zoom-out', 'Zoom out of the graph'],
  ['expand', 'Expand all phases of the graph'],
  ['collapse', 'Collapse all phases of the graph'],
  ['export-svg', 'Export the graph as SVG'],
  ['export-mermaid', 'Export the graph as Mermaid'],
]

export default {
  views: [{ id: 'graph', title: 'Graph', icon: Workflow, order: 20, component: lazy(() => import('./graph-view')) }],
  commands: [
    {
      id: 'graph.dependencies',
      title: 'Edit dependencies…',
      group: 'Task',
      icon: Spline,
      shortcut: 'D',
      placement: 'task',
      enabled: ({ task }) => task !== null,
      run: () => openDialog(DependenciesDialog, {}),
    },
    {
      id: 'graph.renumber',
      title: 'Renumber in execution order…',
      group: 'Graph',
      icon: ListOrdered,
      placement: 'feature',
      enabled: hasTasks,
      run: ({ feature }) => feature && openDialog(RenumberDialog, { feature: feature.path }),
    },
    ...REQUESTS.map(([request, title]) => inGraph(request, title, () => ask(request))),
    inGraph('mvp', 'Light the MVP slice, or stop', () => toggle('showsMvp')),
    inGraph('redundant', 'Show or hide redundant edges', () => toggle('showsRedundant')),
  ],
  keyHints: [
    { group: 'Graph', shortcut: 'ArrowDown', title: 'Go to the nearest task that way (any arrow key)' },
    { group: 'Graph', shortcut: 'Delete', title: 'Remove the selected stated edge' },
  ],
} satisfies Contribution
