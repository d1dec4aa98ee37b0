import { useEffect, useLayoutEffect, useRef } from 'react'
import { phaseBox } from '../../core/graph/diagram/diagram'
import type { Box, Scene } from './scene'
import { type Camera, ZOOM } from './use-camera'

const isFlipped = (box: Box, earlier: Box | undefined) =>
  box.type === 'phase' && earlier?.type === 'phase' && box.isOpen !== earlier.isOpen

/** Opens on the work at hand, and keeps the person's place as phases open and close and the selection moves. */
export function useFraming(camera: Camera | null, scene: Scene, start: Box | undefined, selected: Box | undefined) {
  const shown = useRef<Scene | null>(null)
  useLayoutEffect(() => {
    const earlier = shown.current
    if (!camera || earlier === scene) return
    shown.current = scene
    const flipped = earlier ? [...scene.boxes.values()].filter((box) => isFlipped(box, earlier.boxes.get(box.id))) : []
    const anchor = flipped[0] ?? selected
    const before = anchor && earlier?.boxes.get(anchor.id)
    const focus = selected ?? start
    const phase = focus?.type === 'task' ? scene.boxes.get(phaseBox(focus.task.phaseKey)) : undefined
    if (!earlier || flipped.length > 1) camera.fit(scene, ZOOM.readable, focus?.rect, phase?.rect)
    else if (anchor && before) camera.follow(before.rect, anchor.rect)
  }, [camera, scene, start, selected])

  // The camera changes with the room, as when the inspector opens over the task that was just clicked.
  const id = selected?.id
  useEffect(() => {
    const box = shown.current?.boxes.get(id ?? '')
    if (box) camera?.reveal(box.rect)
  }, [camera, id])
}
