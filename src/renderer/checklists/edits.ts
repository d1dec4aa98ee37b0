import type { Checklist, ChecklistCategory, ChecklistItem } from '../../core/model/checklist'
import { counted } from '../../core/text/counted'
import { call } from '../api'
import { TitleDialog } from '../shell/title-dialog'
import { inTurn, offerUndo, write } from '../store'
import { confirm, openDialog } from '../ui'
import { ItemDialog } from './item-dialog'
import type { Move } from './moves'
import { useReview } from './state'
import { addressOf } from './use-checklists'

const FIRST_CATEGORY = 'Requirement Completeness'

function follow({ item }: { item: { key: string } | null }): void {
  if (item) useReview.setState({ itemKey: item.key })
}

/** The changes to a checklist's structure, each with the dialog or question that it needs. */
export function editsOf(feature: string, checklist: Checklist) {
  const at = { feature, file: checklist.file }

  async function lastCategory(): Promise<string> {
    const last = checklist.categories.at(-1)
    if (!last) await call('checklists.addCategory', { ...at, title: FIRST_CATEGORY })
    return last?.key ?? FIRST_CATEGORY
  }

  return {
    addItem: (place?: { after: string } | { category: string }) =>
      openDialog(ItemDialog, {
        onSave: async (values) =>
          follow(await call('checklists.addItem', { ...at, ...(place ?? { category: await lastCategory() }), values })),
      }),

    editItem: (item: ChecklistItem) =>
      openDialog(ItemDialog, {
        item,
        onSave: async (values) => follow(await call('checklists.editItem', { ...addressOf(feature, item), values })),
      }),

    async removeItem(item: ChecklistItem) {
      const removed = await inTurn(() => write('checklists.removeItem', addressOf(feature, item)))
      if (removed) offerUndo(`Deleted ${item.id || 'the item'}.`)
    },

    addCategory: () =>
      openDialog(TitleDialog, {
        heading: 'New category',
        action: 'Add category',
        onSave: (title) => call('checklists.addCategory', { ...at, title }),
      }),

    renameCategory: ({ key, title }: ChecklistCategory) =>
      openDialog(TitleDialog, {
        heading: 'Rename category',
        action: 'Rename',
        title,
        onSave: (title) => call('checklists.renameCategory', { ...at, category: key, title }),
      }),

    async removeCategory({ key, title }: ChecklistCategory) {
      const count = checklist.items.filter(({ categoryKey }) => categoryKey === key).length
      const message = `“${title}” is deleted with its ${counted(count, 'item')}.`
      if (count > 0 && !(await confirm({ title: 'Delete category?', message, action: 'Delete', danger: true }))) return
      if (await inTurn(() => write('checklists.removeCategory', { ...at, category: key })))
        offerUndo(`Deleted “${title}”.`)
    },

    move(move: Move | null) {
      if (!move) return
      inTurn(() =>
        'item' in move
          ? write('checklists.moveItem', { ...addressOf(feature, move.item), ...move.place })
          : write('checklists.moveCategory', { ...at, category: move.category.key, before: move.before }),
      )
    },
  }
}

export type Edits = ReturnType<typeof editsOf>
