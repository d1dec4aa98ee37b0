import type { ChecklistChange, ItemPlace } from '../../../model/checklist'
import { UserError } from '../../../model/errors'
import type { Source } from '../../../model/source'
import type { ChecklistFormat } from '../../format'
import { addCategory, moveCategory, renameCategory } from './edit-categories'
import { addItem, cut, editItem, moveItem, type Patch, type RowPlace, setState } from './edit-items'
import { readLayout } from './layout'
import { readMarkdownChecklist } from './read'
import { renderMarkdownChecklist } from './render'

function startingAt<Part extends { first: { number: number } }>(parts: Part[], { file, line }: Source): Part {
  const part = parts.find(({ first }) => first.number === line)
  if (!part) throw new UserError('stale', 'The checklist was changed elsewhere. Nothing was written.', { file, line })
  return part
}

function patchesFor(text: string, change: ChecklistChange): Patch[] {
  const layout = readLayout(text)
  const rows = layout.groups.flatMap((group) => group.rows)
  const rowOf = (item: Source) => startingAt(rows, item)
  const groupOf = (category: Source) => startingAt(layout.groups, category)
  function placeOf(place: ItemPlace): RowPlace {
    if ('endOf' in place) return { endOf: groupOf(place.endOf) }
    return 'before' in place ? { before: rowOf(place.before) } : { after: rowOf(place.after) }
  }
  switch (change.kind) {
    case 'set-state':
      return setState(text, layout, rowOf(change.item), change.state, change.note)
    case 'edit-item':
      return editItem(rowOf(change.item), change.item, change.values)
    case 'add-item':
      return [addItem(text, layout, change.id, change.values, placeOf(change.place))]
    case 'remove-item': {
      const { first, note, wordingEnd } = rowOf(change.item)
      return [cut(layout.lines, first, note.at(-1) ?? wordingEnd)]
    }
    case 'move-item':
      return moveItem(text, layout, rowOf(change.item), placeOf(change.place))
    case 'add-category':
      return [addCategory(text, layout, change.title)]
    case 'rename-category':
      return [renameCategory(text, groupOf(change.category), change.title)]
    case 'remove-category': {
      const { first, last } = groupOf(change.category)
      return [cut(layout.lines, first, last)]
    }
    case 'move-category':
      return moveCategory(text, layout, groupOf(change.category), change.before && groupOf(change.before))
  }
}

export const markdownChecklist: ChecklistFormat = {
  read: readMarkdownChecklist,
  edit: (text, { file }, change) => patchesFor(text, change).map((patch) => ({ file, ...patch })),
  render: renderMarkdownChecklist,
}
