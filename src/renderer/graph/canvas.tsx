import { MiniMap, type OnConnectEnd, ReactFlow } from '@xyflow/react'
import '@xyflow/react/dist/base.css'
import { type FocusEvent, type KeyboardEvent, useMemo, useRef, useState } from 'react'
import type { Graph } from '../../core/graph'
import { groupBy } from '../../core/graph/collect'
import { type Diagram, phaseBox, taskBox } from '../../core/graph/diagram/diagram'
import type { Feature } from '../../core/model/feature'
import { isFinished } from '../../core/model/task'
import { reportError, selectTask, useStore } from '../store'
import { BOX_TYPES } from './boxes'
import { addDependency } from './dependency-edits'
import { type BoxNode, edgeOf, inSight, nodeOf } from './elements'
import styles from './graph.module.css'
import type { Layout } from './layout/arrange'
import { CLOSED_PHASE_SIZE } from './layout/geometry'
import { lightingOf } from './lighting'
import { LineCard, removerOf } from './line-card'
import { Arrowheads, LINE_TYPES } from './lines'
import { boxTowards } from './moves'
import { sceneOf } from './scene'
import { useCamera, ZOOM } from './use-camera'
import { useFraming } from './use-framing'
import { useRequests } from './use-requests'
import { useView } from './view-state'

const FAR_ZOOM = 0.55

/** Nothing is dragged or selected by React Flow itself: the layout places boxes, and the store holds the selection. */
const BEHAVIOUR = {
  nodeTypes: BOX_TYPES,
  edgeTypes: LINE_TYPES,
  nodesDraggable: false,
  nodesFocusable: false,
  edgesFocusable: false,
  elementsSelectable: false,
  disableKeyboardA11y: true,
  deleteKeyCode: null,
  selectionKeyCode: null,
  panActivationKeyCode: null,
  panOnScroll: true,
  zoomOnDoubleClick: false,
  connectOnClick: false,
  minZoom: ZOOM.min,
  maxZoom: ZOOM.max,
  zIndexMode: 'manual',
  attributionPosition: 'bottom-left',
} as const

function colorOnMap({ data: { box } }: BoxNode): string {
  if (box.type === 'task')
    return box.task.status === 'todo' ? 'var(--border-control)' : `var(--status-${box.task.status})`
  return box.type === 'phase' && !box.isOpen && box.cluster.tasks.every(isFinished)
    ? 'var(--success)'
    : 'var(--border-strong)'
}

const boxIdAt = (target: EventTarget | null) =>
  (target instanceof Element && target.closest<HTMLElement>('.react-flow__node')?.dataset.id) || ''

interface Props {
  feature: Feature
  graph: Graph
  diagram: Diagram
  layout: Layout
}

export function Canvas({ feature, graph, diagram, layout }: Props) {
  const frame = useRef<HTMLDivElement>(null)
  const { camera, sight, onViewportChange } = useCamera(frame)
  const { showsMvp, showsRedundant } = useView()
  const selectedId = useStore(({ taskKey }) => taskBox({ key: taskKey ?? '' }))
  const [chosenId, choose] = useState('')

  const scene = useMemo(() => sceneOf(graph, diagram, layout), [graph, diagram, layout])
  const [selected, chosen] = [scene.boxes.get(selectedId), scene.lines.get(chosenId)]
  const task = diagram.tasks.get(selectedId)
  const lighting = useMemo(() => lightingOf(graph, layout, task, showsMvp), [graph, layout, task, showsMvp])
  const first =
    graph.order.find(({ status }) => status === 'doing') ??
    graph.ready[0] ??
    graph.order.find((each) => !isFinished(each)) ??
    graph.order[0]
  const start = first && (scene.boxes.get(taskBox(first)) ?? scene.boxes.get(phaseBox(first.phaseKey)))
  useFraming(camera, scene, start, selected)
  useRequests(feature, graph, scene, camera)

  const { nodes, edges, isPartial } = useMemo(() => {
    // What the selected task is stated to wait for always shows, so that an edge just drawn does not vanish.
    const wanted = [...scene.lines.values()].filter(
      (line) => !line.isRedundant || showsRedundant || line === chosen || line.to === selected,
    )
    const { boxes, lines, isPartial } = inSight(scene, wanted, sight.area, selected ?? start)
    const ready = groupBy(
      graph.ready.flatMap((each) => [taskBox(each), phaseBox(each.phaseKey)]),
      (id) => id,
    )
    return {
      nodes: boxes.map((box) =>
        nodeOf({
          box,
          light: lighting.ofBox(box.id),
          ready: ready.get(box.id)?.length ?? 0,
          isTabStop: box === (selected ?? start),
        }),
      ),
      edges: lines.map((line) => edgeOf({ line, light: lighting.ofLine(line), isChosen: line === chosen })),
      isPartial,
    }
  }, [scene, sight, graph, lighting, selected, start, chosen, showsRedundant])

  // The whole card takes the drop, where React Flow would ask for its small port.
  const onConnectEnd: OnConnectEnd = (event, { fromNode, fromHandle, toNode }) => {
    const origin = diagram.tasks.get(fromNode?.id ?? '')
    const other = diagram.tasks.get(toNode?.id ?? boxIdAt(event.target))
    if (!origin || !other || origin === other) return
    const [waiting, on] = fromHandle?.type === 'source' ? [other, origin] : [origin, other]
    addDependency(waiting, on).then(() => selectTask(waiting.key), reportError)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const from = scene.boxes.get(boxIdAt(event.target)) ?? selected ?? start
    const next = from && event.key.startsWith('Arrow') ? boxTowards(scene, from, event.key) : undefined
    if (chosen && event.key === 'Escape') choose('')
    else if (chosen && (event.key === 'Delete' || event.key === 'Backspace')) {
      if (chosen.wires.length === 1) removerOf(diagram, chosen.wires[0])?.()
    } else if (next) {
      if (next.type === 'task') selectTask(next.task.key)
      requestAnimationFrame(() =>
        frame.current
          ?.querySelector<HTMLElement>(`[data-box="${CSS.escape(next.id)}"]`)
          ?.focus({ preventScroll: true }),
      )
    } else return
    event.preventDefault()
  }

  function onFocus({ target }: FocusEvent): void {
    const box = scene.boxes.get(boxIdAt(target))
    if (box && target.matches(':focus-visible'))
      camera?.reveal(box.type === 'task' ? box.rect : { ...box.rect, ...CLOSED_PHASE_SIZE })
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the buttons inside it
    <div
      ref={frame}
      className={styles.canvas}
      tabIndex={-1}
      data-far={sight.zoom < FAR_ZOOM}
      onKeyDown={onKeyDown}
      onFocus={onFocus}
    >
      <Arrowheads />
      <ReactFlow
        {...BEHAVIOUR}
        aria-label="Dependency graph"
        nodes={nodes}
        edges={edges}
        onViewportChange={onViewportChange}
        onConnectEnd={onConnectEnd}
        onEdgeClick={(_, edge) => {
          choose(edge.id)
          frame.current?.focus()
        }}
        onNodeClick={() => choose('')}
        onPaneClick={() => (chosen ? choose('') : selectTask(null))}
      >
        <MiniMap
          className={styles.map}
          width={120}
          height={96}
          nodeColor={colorOnMap}
          ariaLabel="Map of the graph"
          pannable
          zoomable
        />
      </ReactFlow>
      {chosen && <LineCard line={chosen} diagram={diagram} onClose={() => choose('')} />}
      {isPartial && <p className={styles.hint}>Zoom in to see the tasks.</p>}
    </div>
  )
}
