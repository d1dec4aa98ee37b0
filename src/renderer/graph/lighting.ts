import { dependentsOf, type Graph, prerequisitesOf } from '../../core/graph'
import { phaseBox, taskBox } from '../../core/graph/diagram/diagram'
import type { Task } from '../../core/model/task'
import type { Layout } from './layout/arrange'
import type { Line } from './scene'

export type Light = 'selected' | 'before' | 'after' | 'mvp' | 'unlit'

interface Lighting {
  ofBox(id: string): Light | undefined
  ofLine(line: Line): Light | undefined
}

/** Lights what the selected task waits for and what it unblocks, or else the MVP slice. */
export function lightingOf(graph: Graph, layout: Layout, selected: Task | undefined, showsMvp: boolean): Lighting {
  const lights = new Map<string, Light>()
  function light(tasks: readonly Task[], as: Light): void {
    for (const task of tasks) {
      const id = taskBox(task)
      for (const box of [id, layout.frames.get(id) ?? id, phaseBox(task.phaseKey)]) lights.set(box, as)
    }
  }
  if (selected) {
    light(prerequisitesOf(graph, selected), 'before')
    light(dependentsOf(graph, selected), 'after')
    light([selected], 'selected')
  } else if (showsMvp) light(graph.mvp, 'mvp')

  const ofBox = (id: string) => (lights.size > 0 ? (lights.get(id) ?? 'unlit') : undefined)
  function ofLine({ from, to }: Line): Light | undefined {
    const [start, end] = [ofBox(from.id), ofBox(to.id)]
    if (start === end || end === 'selected') return start
    return start === 'selected' ? end : start && 'unlit'
  }
  return { ofBox, ofLine }
}
