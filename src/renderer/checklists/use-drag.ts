import { useDraggable, useDroppable } from '@dnd-kit/core'
import { type Entry, isItem, rowKeyOf } from './moves'

/** Makes a row both draggable and a place to drop. `edge` is the side on which the dragged row would land. */
export function useDrag(entry: Entry) {
  const options = { id: rowKeyOf(entry), data: { entry } }
  const { setNodeRef: setDragRef, listeners, isDragging, active } = useDraggable(options)
  const { setNodeRef: setDropRef, isOver } = useDroppable(options)
  const dragged: Entry | undefined = active?.data.current?.entry
  const landsBelow = dragged && (dragged.line < entry.line || (isItem(dragged) && !isItem(entry)))
  return {
    ...listeners,
    ref(node: HTMLElement | null) {
      setDragRef(node)
      setDropRef(node)
    },
    'data-dragging': isDragging || undefined,
    'data-edge': isOver && !isDragging ? (landsBelow ? 'below' : 'above') : undefined,
  }
}
