import {
  DndContext,
  type DragEndEvent,
  DragOverlay,
  MouseSensor,
  pointerWithin,
  useSensor,
  useSensors,
} from '@dnd-kit/core'
import { useState } from 'react'
import { tallyOf } from '../../core/checklists/gate'
import { groupBy } from '../../core/graph/collect'
import type { Checklist, ChecklistItem } from '../../core/model/checklist'
import { CategoryHeading } from './category-heading'
import type { Edits } from './edits'
import { ItemRow } from './item-row'
import styles from './list.module.css'
import { type Entry, isItem, moveByDrop, moveByStep } from './moves'
import type { Judge } from './use-checklists'

interface Props {
  checklist: Checklist
  shown: ChecklistItem[]
  selected: ChecklistItem | undefined
  /** Empty categories are left out of a filtered list. */
  isFiltered: boolean
  edits: Edits
  judge: Judge
}

const DRAG_OPTIONS = { activationConstraint: { distance: 5 } }

const byCategory = (items: ChecklistItem[]) => groupBy(items, ({ categoryKey }) => categoryKey)

export function ItemList({ checklist, shown, selected, isFiltered, edits, judge }: Props) {
  const sensors = useSensors(useSensor(MouseSensor, DRAG_OPTIONS))
  const [dragged, setDragged] = useState<Entry | null>(null)
  const [all, visible] = [byCategory(checklist.items), byCategory(shown)]

  function drop({ over }: DragEndEvent) {
    const target: Entry | undefined = over?.data.current?.entry
    if (dragged && target) edits.move(moveByDrop(checklist, dragged, target))
    setDragged(null)
  }

  return (
    <DndContext
      sensors={sensors}
      collisionDetection={pointerWithin}
      onDragStart={({ active }) => setDragged(active.data.current?.entry)}
      onDragEnd={drop}
      onDragCancel={() => setDragged(null)}
    >
      {checklist.categories
        .filter(({ key }) => !isFiltered || visible.has(key))
        .map((category) => (
          <div key={category.key}>
            <CategoryHeading
              category={category}
              tally={tallyOf(all.get(category.key) ?? [])}
              edits={edits}
              up={moveByStep(checklist, shown, category, -1)}
              down={moveByStep(checklist, shown, category, 1)}
            />
            <ul aria-label={category.title}>
              {visible.get(category.key)?.map((item) => (
                <ItemRow
                  key={item.key}
                  item={item}
                  isSelected={item === selected}
                  judge={judge}
                  onEdit={() => edits.editItem(item)}
                />
              ))}
            </ul>
          </div>
        ))}
      <DragOverlay dropAnimation={null}>
        {dragged && (
          <div className={`${styles.ghost} truncate`}>
            {isItem(dragged) ? `${dragged.id} ${dragged.question}` : dragged.title}
          </div>
        )}
      </DragOverlay>
    </DndContext>
  )
}
