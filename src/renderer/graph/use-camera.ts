import { useReactFlow, type Viewport } from '@xyflow/react'
import { type RefObject, useEffect, useMemo, useState } from 'react'
import type { Rect, Size } from './layout/geometry'

export const ZOOM = { min: 0.05, max: 1.5, readable: 0.9 }
const MARGIN = 32
/** The area to draw moves in steps of this many pixels, so that panning seldom renders. */
const STEP = 300

export interface Camera {
  /** Shows all of the scene, or where that would be smaller than `least`, the part around `focus` and its `phase`. */
  fit(scene: Size, least?: number, focus?: Rect, phase?: Rect): void
  /** Pans just far enough for a box, or its head, to show. */
  reveal(rect: Rect): void
  /** Keeps a box where it is on the screen while the layout moves it. */
  follow(from: Rect, to: Rect): void
}

export function useCamera(frame: RefObject<HTMLElement | null>) {
  const flow = useReactFlow()
  const [size, setSize] = useState<Size | null>(null)
  const [view, setView] = useState('0 0 1')

  useEffect(() => {
    let width = 0
    const observer = new ResizeObserver(([entry]) => {
      if (!entry) return
      // The middle stays the middle as the inspector opens and closes.
      const { x, y, zoom } = flow.getViewport()
      if (width) flow.setViewport({ x: x + (entry.contentRect.width - width) / 2, y, zoom })
      width = entry.contentRect.width
      setSize(entry.contentRect)
    })
    if (frame.current) observer.observe(frame.current)
    return () => observer.disconnect()
  }, [frame, flow])

  const camera = useMemo((): Camera | null => {
    if (!size) return null
    /** Where a length starts on screen: centred if it fits, else with `focus` near the given share of the room. */
    const offset = (length: number, room: number, focus: number, share: number) =>
      length + 2 * MARGIN <= room
        ? (room - length) * share
        : Math.max(room - MARGIN - length, Math.min(MARGIN, room * share - focus))
    const shift = (start: number, length: number, room: number) =>
      Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length))
    return {
      fit({ width, height }, least = ZOOM.min, focus, phase) {
        const zoom = Math.max(
          least,
          Math.min(1, (size.width - 2 * MARGIN) / width, (size.height - 2 * MARGIN) / height),
        )
        const centred = phase && phase.width * zoom <= size.width ? phase : focus
        const middle = centred ? centred.x + centred.width / 2 : width / 2
        const x = offset(width * zoom, size.width, middle * zoom, 0.5)
        flow.setViewport({
          x,
          y: offset(height * zoom, size.height, (focus?.y ?? 0) * zoom, 0.35),
          zoom,
        })
      },
      reveal(rect) {
        const { x, y, zoom } = flow.getViewport()
        const dx = shift(x + rect.x * zoom, rect.width * zoom, size.width)
        const dy = shift(y + rect.y * zoom, rect.height * zoom, size.height)
        if (dx || dy) flow.setViewport({ x: x + dx, y: y + dy, zoom })
      },
      follow(from, to) {
        const { x, y, zoom } = flow.getViewport()
        const dx = from.x + from.width / 2 - to.x - to.width / 2
        flow.setViewport({ x: x + dx * zoom, y: y + (from.y - to.y) * zoom, zoom })
      },
    }
  }, [flow, size])

  const sight = useMemo(() => {
    const [x = 0, y = 0, zoom = 1] = view.split(' ').map(Number)
    const { width = 0, height = 0 } = size ?? {}
    const area = {
      x: x - STEP / zoom,
      y: y - STEP / zoom,
      width: (width + 2 * STEP) / zoom,
      height: (height + 2 * STEP) / zoom,
    }
    return { area, zoom }
  }, [view, size])

  function onViewportChange({ x, y, zoom }: Viewport): void {
    const rough = 1.2 ** Math.floor(Math.log(zoom) / Math.log(1.2))
    const snapped = (offset: number) => (Math.round((-offset / zoom) * (rough / STEP)) * STEP) / rough
    setView(`${snapped(x)} ${snapped(y)} ${rough}`)
  }

  return { camera, sight, onViewportChange }
}
