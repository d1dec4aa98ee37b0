import type { Graph } from '../../core/graph'
import { neighbours } from '../../core/graph/collect'
import { type Cluster, type Diagram, pairKey, taskBox, type Wire } from '../../core/graph/diagram/diagram'
import type { Task } from '../../core/model/task'
import type { Layout } from './layout/arrange'
import { around, type Rect, routedPath, type Size, sidePath } from './layout/geometry'

export type Box = { id: string; rect: Rect } & (
  | { type: 'phase'; cluster: Cluster; isOpen: boolean }
  | { type: 'frame' }
  | { type: 'task'; task: Task; isCritical: boolean; isInCycle: boolean }
)

/** What is drawn for one or more wires, between the boxes that show their ends. */
export interface Line {
  id: string
  from: Box
  to: Box
  wires: [Wire, ...Wire[]]
  isRedundant: boolean
  isCritical: boolean
  isInCycle: boolean
  rect: Rect
  path(): string
}

export interface Scene extends Size {
  /** Phases, then frames, then tasks: the order in which they are painted. */
  boxes: Map<string, Box>
  lines: Map<string, Line>
}

function boxesOf(graph: Graph, diagram: Diagram, layout: Layout): Map<string, Box> {
  const critical = new Set(graph.criticalPath)
  const cyclic = new Set(graph.cycles.flatMap((cycle) => cycle.tasks))
  const boxes = new Map<string, Box>()
  for (const cluster of diagram.clusters) {
    const rect = layout.boxes.get(cluster.id)
    const isOpen = cluster.tasks.some((task) => layout.boxes.has(taskBox(task)))
    if (rect) boxes.set(cluster.id, { type: 'phase', id: cluster.id, rect, cluster, isOpen })
  }
  for (const id of layout.frames.values()) {
    const rect = layout.boxes.get(id)
    if (rect) boxes.set(id, { type: 'frame', id, rect })
  }
  for (const [id, task] of diagram.tasks) {
    const rect = layout.boxes.get(id)
    if (rect)
      boxes.set(id, { type: 'task', id, rect, task, isCritical: critical.has(task), isInCycle: cyclic.has(task) })
  }
  return boxes
}

/** The layout may lag behind the diagram, so whatever has no place yet is left out. */
export function sceneOf(graph: Graph, diagram: Diagram, layout: Layout): Scene {
  const { clusterOf } = diagram
  const boxes = boxesOf(graph, diagram, layout)
  const shown = (id: string) => (boxes.has(id) ? id : clusterOf(id))
  const framed = (id: string) => layout.frames.get(id) ?? shown(id)
  const linesAlong = (paths: Task[][]) =>
    new Set(
      paths.flatMap((tasks) =>
        neighbours(tasks.map(taskBox)).flatMap(([a, b]) =>
          [shown, framed, clusterOf].map((at) => pairKey(at(a), at(b))),
        ),
      ),
    )
  const critical = linesAlong([graph.criticalPath])
  const cyclic = linesAlong(graph.cycles.map(({ tasks }) => tasks.concat(tasks.slice(0, 1))))

  const lines = new Map<string, Line>()
  function draw(wire: Wire, at: (id: string) => string): void {
    const { isRedundant } = wire
    const [from, to] = [boxes.get(at(wire.from)), boxes.get(at(wire.to))]
    if (!from || !to || from === to) return
    const id = pairKey(from.id, to.id)
    const known = lines.get(id)
    if (known) {
      if (known.isRedundant && !isRedundant) known.wires.unshift(wire)
      else known.wires.push(wire)
      known.isRedundant &&= isRedundant
      return
    }
    const bends = layout.bends.get(id)
    const path = () => (bends ? routedPath(from.rect, to.rect, bends) : sidePath(from.rect, to.rect))
    const marks = { isRedundant, isCritical: critical.has(id), isInCycle: cyclic.has(id) && wire.kind === 'stated' }
    lines.set(id, { id, from, to, wires: [wire], rect: around(from.rect, to.rect), path, ...marks })
  }
  for (const wire of diagram.wires) {
    const isLaidOut = !wire.isRedundant && clusterOf(wire.from) === clusterOf(wire.to)
    draw(wire, isLaidOut ? framed : shown)
  }
  return { boxes, lines, width: layout.width, height: layout.height }
}
