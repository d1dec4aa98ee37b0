import { buildGraph, type Graph } from '../../core/graph'
import { useStore } from './state'

/** Below this many tasks, the first paint can wait for the graph. */
const SMALL_PLAN = 200
/** From this many tasks, building the graph takes longer than a frame. */
const LARGE_PLAN = 1500
const LARGE_PLAN_DELAY = 700

/** The graph of the feature as it shows now, for decisions that cannot go by one that lags behind. */
export function currentGraph(): Graph | null {
  const { feature, traits, outside, graph } = useStore.getState()
  if (graph?.tasks === feature?.tasks) return graph
  const rebuilt = feature && traits && buildGraph(feature, traits, outside)
  useStore.setState({ graph: rebuilt })
  return rebuilt
}

/** A change paints first and the graph follows: at once, or for a large plan when the changes pause. */
export function keepGraph(): void {
  let timer: number | undefined
  useStore.subscribe(({ feature }, previous) => {
    if (feature === previous.feature) return
    const isLarge = feature !== null && feature.tasks.length >= LARGE_PLAN
    if (!feature || (!previous.feature && feature.tasks.length < SMALL_PLAN)) currentGraph()
    else {
      requestAnimationFrame(() => {
        clearTimeout(timer)
        timer = window.setTimeout(currentGraph, isLarge && previous.feature ? LARGE_PLAN_DELAY : 0)
      })
    }
  })
}
