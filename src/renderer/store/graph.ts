import { buildGraph } from '../../core/graph'
import { useStore } from './state'

function rebuild(): void {
  const { feature, traits, outside } = useStore.getState()
  useStore.setState({ graph: feature && traits && buildGraph(feature, traits, outside) })
}

/** The graph of a large plan takes longer than a frame, so after an edit it is rebuilt once the edit has painted. */
export function keepGraph(): void {
  let isScheduled = false
  useStore.subscribe(({ feature }, previous) => {
    if (feature === previous.feature) return
    if (!feature || !previous.feature) rebuild()
    else if (!isScheduled) {
      isScheduled = true
      requestAnimationFrame(() =>
        setTimeout(() => {
          isScheduled = false
          rebuild()
        }),
      )
    }
  })
}
