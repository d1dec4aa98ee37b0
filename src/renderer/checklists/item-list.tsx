import {
  DndContext,
  type DragEndEvent,
  DragOverlay,
  MouseSensor,
  pointerWithin,
  useSensor,
  useSensors,
} from '@dnd-kit/core'
import { type KeyboardEvent, type ReactNode, useMemo, useState } from 'react'
import { createPortal } from 'react-dom'
import { tallyOf } from '../../core/checklists/gate'
import { groupBy } from '../../core/graph/collect'
import type { Checklist, ChecklistItem } from '../../core/model/checklist'
import { useList } from '../ui/use-list'
import { CategoryHeading } from './category-heading'
import type { Edits } from './edits'
import { ItemRow } from './item-row'
import styles from './list.module.css'
import { type Entry, isItem, moveByDrop, moveByStep, rowKeyOf } from './moves'
import type { Filter } from './state'
import type { Judge } from './use-checklists'
import { useRowFocus } from './use-selected-row'

interface Props {
  checklist: Checklist
  shown: ChecklistItem[]
  selected: ChecklistItem | undefined
  filter: Filter
  edits: Edits
  judge: Judge
  onKeyDown(event: KeyboardEvent): void
  /** Shown under the rows. */
  children: ReactNode
}

const DRAG_OPTIONS = { activationConstraint: { distance: 5 } }
const MAX_WHOLE_ITEMS = 100

const byCategory = (items: ChecklistItem[]) => groupBy(items, ({ categoryKey }) => categoryKey)

/** Each heading, followed by its items. Empty categories are left out of a filtered list. */
function rowsOf({ categories }: Checklist, shown: ChecklistItem[], filter: Filter) {
  const visible = byCategory(shown)
  return categories
    .filter(({ key }) => filter === 'all' || visible.has(key))
    .flatMap((category) =>
      [category, ...(visible.get(category.key) ?? [])].map((entry) => ({ key: rowKeyOf(entry), entry, category })),
    )
}

export function ItemList({ checklist, shown, selected, filter, edits, judge, onKeyDown, children }: Props) {
  const sensors = useSensors(useSensor(MouseSensor, DRAG_OPTIONS))
  const [dragged, setDragged] = useState<Entry | null>(null)
  const all = useMemo(() => byCategory(checklist.items), [checklist])
  const rows = useMemo(() => rowsOf(checklist, shown, filter), [checklist, shown, filter])
  const indexOf = (entry?: Entry | null) => (entry ? rows.findIndex(({ key }) => key === rowKeyOf(entry)) : -1)
  const { scrollerProps, size, mounted, measure, reveal } = useList({
    id: `${checklist.file} ${filter}`,
    items: rows,
    estimate: ({ entry }) => (isItem(entry) ? 64 : 40),
    pinned: [indexOf(selected), indexOf(dragged)],
    isWhole: checklist.items.length <= MAX_WHOLE_ITEMS,
    margin: 48,
  })
  useRowFocus(scrollerProps.ref, selected, () => reveal(indexOf(selected)))
  const placed = ({ index, start }: { index: number; start: number }) => ({
    ref: measure,
    'data-index': index,
    className: styles.place,
    style: { top: start },
  })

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
      <section {...scrollerProps} className={styles.list} aria-label="Checklist items" onKeyDown={onKeyDown}>
        <h2 className="visually-hidden">{checklist.title}</h2>
        <div style={{ height: size }}>
          {[...groupBy(mounted, ({ item }) => item.category)].map(([category, places]) => (
            <div key={category.key}>
              {places[0]?.item.entry === category && (
                <div {...placed(places[0])}>
                  <CategoryHeading
                    category={category}
                    tally={tallyOf(all.get(category.key) ?? [])}
                    edits={edits}
                    up={moveByStep(checklist, shown, category, -1)}
                    down={moveByStep(checklist, shown, category, 1)}
                  />
                </div>
              )}
              <ul aria-label={category.title}>
                {places.map(({ item: { key, entry }, ...place }) =>
                  isItem(entry) ? (
                    <li key={key} {...placed(place)}>
                      <ItemRow
                        item={entry}
                        isSelected={entry === selected}
                        judge={judge}
                        onEdit={() => edits.editItem(entry)}
                      />
                    </li>
                  ) : null,
                )}
              </ul>
            </div>
          ))}
        </div>
        {children}
      </section>
      {/* A size container, as the view is, would shift what is fixed inside it away from the pointer. */}
      {createPortal(
        <DragOverlay dropAnimation={null}>
          {dragged && (
            <div className={`${styles.ghost} truncate`}>
              {isItem(dragged) ? `${dragged.id} ${dragged.question}` : dragged.title}
            </div>
          )}
        </DragOverlay>,
        document.body,
      )}
    </DndContext>
  )
}
