import type { Checklist, ChecklistCategory, ChecklistItem } from '../../core/model/checklist'

export type Entry = ChecklistItem | ChecklistCategory

export type Move =
  | { item: ChecklistItem; place: { before: string } | { after: string } | { category: string } }
  | { category: ChecklistCategory; before?: string }

export const isItem = (entry: Entry): entry is ChecklistItem => 'question' in entry

/** An item and a category may have the same key. */
export const rowKeyOf = (entry: Entry) => `${isItem(entry) ? 'item' : 'category'}:${entry.key}`

const categoryKeyOf = (entry: Entry) => (isItem(entry) ? entry.categoryKey : entry.key)

function categoryMove({ categories }: Checklist, category: ChecklistCategory, target: number): Move | null {
  const from = categories.findIndex(({ key }) => key === category.key)
  if (target === from || !categories[target]) return null
  return { category, before: categories[target < from ? target : target + 1]?.key }
}

function toStartOf({ items }: Checklist, item: ChecklistItem, { key }: ChecklistCategory): Move | null {
  const first = items.find(({ categoryKey }) => categoryKey === key)
  return first?.key === item.key ? null : { item, place: first ? { before: first.key } : { category: key } }
}

/** What dropping one entry on another does: it takes the other's place, coming from above or from below. */
export function moveByDrop(checklist: Checklist, dragged: Entry, target: Entry): Move | null {
  if (!isItem(dragged)) {
    return categoryMove(
      checklist,
      dragged,
      checklist.categories.findIndex(({ key }) => key === categoryKeyOf(target)),
    )
  }
  if (!isItem(target)) return toStartOf(checklist, dragged, target)
  if (target.key === dragged.key) return null
  return { item: dragged, place: target.line < dragged.line ? { before: target.key } : { after: target.key } }
}

/** One step up (-1) or down (1) among `shown`. An item at the edge of its category steps into the next one. */
export function moveByStep(checklist: Checklist, shown: ChecklistItem[], entry: Entry, step: 1 | -1): Move | null {
  const beside = checklist.categories.findIndex(({ key }) => key === categoryKeyOf(entry)) + step
  if (!isItem(entry)) return categoryMove(checklist, entry, beside)
  const neighbour = shown[shown.findIndex(({ key }) => key === entry.key) + step]
  if (neighbour?.categoryKey === entry.categoryKey) return moveByDrop(checklist, entry, neighbour)
  const category = checklist.categories[beside]
  if (!category) return null
  return step > 0 ? toStartOf(checklist, entry, category) : { item: entry, place: { category: category.key } }
}
