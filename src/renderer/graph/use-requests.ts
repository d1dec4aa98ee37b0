import { useReactFlow } from '@xyflow/react'
import { useEffect } from 'react'
import type { Graph } from '../../core/graph'
import { toMermaid } from '../../core/graph/export'
import type { Feature } from '../../core/model/feature'
import { download } from '../ui/download'
import type { Scene } from './scene'
import type { Camera } from './use-camera'
import { type Request, setOpen, useView } from './view-state'

/** Carries out what the toolbar and the palette ask of the view. */
export function useRequests(feature: Feature, graph: Graph, scene: Scene, camera: Camera | null): void {
  const flow = useReactFlow()
  const request = useView((state) => state.request)
  useEffect(() => {
    if (!request || !camera) return
    useView.setState({ request: null })
    function setAllOpen(isOpen: boolean): void {
      const phases = [...scene.boxes.values()].filter(({ type }) => type === 'phase')
      setOpen(feature.path, Object.fromEntries(phases.map(({ id }) => [id, isOpen])))
    }
    async function exportSvg(): Promise<void> {
      const { svgOf } = await import('./svg')
      const lines = [...scene.lines.values()].filter((line) => !line.isRedundant || useView.getState().showsRedundant)
      download(`${feature.name}-graph.svg`, svgOf(feature.title, scene, lines), 'image/svg+xml')
    }
    const actions: Record<Request, () => unknown> = {
      fit: () => camera.fit(scene),
      'zoom-in': flow.zoomIn,
      'zoom-out': flow.zoomOut,
      expand: () => setAllOpen(true),
      collapse: () => setAllOpen(false),
      'export-svg': exportSvg,
      'export-mermaid': () => download(`${feature.name}-graph.mmd`, toMermaid(graph), 'text/plain'),
    }
    actions[request]()
  }, [request, camera, feature, graph, scene, flow])
}
