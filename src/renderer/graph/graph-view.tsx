import { ReactFlowProvider } from '@xyflow/react'
import { Workflow } from 'lucide-react'
import { useEffect, useMemo, useState } from 'react'
import type { Graph } from '../../core/graph'
import { type Diagram, diagramOf, phaseBox } from '../../core/graph/diagram/diagram'
import type { Feature } from '../../core/model/feature'
import { isFinished } from '../../core/model/task'
import { CommandButton } from '../shell/command-button'
import { selectedTask, useStore } from '../store'
import { EmptyState, Spinner } from '../ui'
import { Canvas } from './canvas'
import styles from './graph.module.css'
import { GraphToolbar, Legend, ViewTools } from './graph-toolbar'
import { requestFor } from './layout/request'
import { useLayout } from './layout/use-layout'
import { Notices } from './notices'
import { setOpen, useView } from './view-state'

const MOST_TASKS_OPEN = 120

/** A large plan opens as an outline, with only the phase that is being worked on open. */
function firstOpen(graph: Graph, { clusters }: Diagram): (id: string) => boolean {
  if (graph.tasks.length <= MOST_TASKS_OPEN || clusters.length === 1) return () => true
  const current = graph.ready[0] ?? graph.order.find((task) => !isFinished(task))
  return (id) => !!current && id === phaseBox(current.phaseKey)
}

function Drawing({ feature, graph }: { feature: Feature; graph: Graph }) {
  const diagram = useMemo(() => diagramOf(graph), [graph])
  const [isOpenAtFirst] = useState(() => firstOpen(graph, diagram))
  const chosen = useView((state) => state.openPhases[feature.path])
  const request = useMemo(
    () => requestFor(diagram, (id) => chosen?.[id] ?? isOpenAtFirst(id)),
    [diagram, chosen, isOpenAtFirst],
  )
  const { layout, isCurrent } = useLayout(request)

  const taskKey = useStore((state) => state.taskKey)
  useEffect(() => {
    const task = taskKey === null ? null : selectedTask(useStore.getState())
    if (task) setOpen(feature.path, { [phaseBox(task.phaseKey)]: true })
  }, [feature.path, taskKey])

  return (
    <>
      <GraphToolbar graph={graph} />
      <Notices graph={graph} />
      <div className={styles.stage}>
        <ViewTools />
        {layout && (
          <ReactFlowProvider>
            <Canvas feature={feature} graph={graph} diagram={diagram} layout={layout} />
          </ReactFlowProvider>
        )}
        {!isCurrent && (
          <div className={styles.busy}>
            <Spinner label="Laying out…" />
          </div>
        )}
      </div>
      <Legend hasSelection={taskKey !== null} />
    </>
  )
}

export default function GraphView({ feature }: { feature: Feature }) {
  const graph = useStore((state) => state.graph)
  if (!graph) return <Spinner fill />
  if (graph.tasks.length > 0) return <Drawing key={feature.path} feature={feature} graph={graph} />
  return (
    <EmptyState
      icon={Workflow}
      title="No tasks to draw yet"
      actions={<CommandButton command="generate.tasks" variant="primary" />}
    >
      Once this feature has tasks, the graph shows their order and what can start now.
    </EmptyState>
  )
}
