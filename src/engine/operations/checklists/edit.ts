import * as z from 'zod'
import { findCategory, findItem } from '../../../core/checklists/find'
import { changeChecklist } from '../../../core/formats/checklists'
import { CHECK_STATES, type Checklist, type ChecklistChange, type ItemPlace } from '../../../core/model/checklist'
import { UserError } from '../../../core/model/errors'
import { nextId } from '../../../core/model/ids'
import type { Workspace } from '../../workspace'
import { operation, requiredLine } from '../define'
import { checklistInput, itemInput, openChecklist } from './inputs'
import { itemRow } from './read'

const valuesInput = z.object({
  question: requiredLine,
  dimension: requiredLine.nullable(),
  refs: z.array(requiredLine),
  markers: z.array(requiredLine),
})

const placeInput = z.object({
  before: z.string().optional().describe('Put it before this item'),
  after: z.string().optional().describe('Put it after this item'),
  category: z.string().optional().describe('Put it at the end of this category'),
})

const categoryInput = checklistInput.extend({ category: z.string().describe("The category's key or title") })

const noteInput = z.string().refine((text) => !/[^\P{Cc}\t\r\n]/u.test(text), 'must not hold control characters')

function findPlace(checklist: Checklist, { before, after, category }: z.output<typeof placeInput>): ItemPlace {
  if (before !== undefined) return { before: findItem(checklist, { item: before }) }
  if (after !== undefined) return { after: findItem(checklist, { item: after }) }
  if (category !== undefined) return { endOf: findCategory(checklist, category) }
  throw new UserError('usage', 'Say where the item goes: before, after or category.')
}

/** The result names the item that the change was made to or has added, as it then reads. */
function change(
  workspace: Workspace,
  input: z.output<typeof checklistInput>,
  label: string,
  describe: (checklist: Checklist) => ChecklistChange,
) {
  return workspace.change({ label, dryRun: input.dryRun }, (draft) => {
    const { checklist } = openChecklist(workspace, draft, input)
    const made = describe(checklist)
    const changed = changeChecklist(draft, checklist, made)
    const others = new Set(checklist.items.map(({ key }) => key))
    if ('item' in made) others.delete(made.item.key)
    const item = changed.items.find(({ key }) => !others.has(key))
    return { item: item ? { key: item.key, ...itemRow(item, changed) } : null }
  })
}

export const check = operation({
  summary: 'Pass or fail a checklist item, or make it pending again.',
  input: itemInput.extend({
    state: z.enum(CHECK_STATES),
    note: noteInput.optional().describe('Replaces the note; empty removes it'),
  }),
  run: ({ workspace }, { state, note, ...input }) =>
    change(workspace, input, `Mark checklist item as ${state}`, (checklist) => ({
      kind: 'set-state',
      item: findItem(checklist, input),
      state,
      note: note?.trim(),
    })),
})

export const addItem = operation({
  summary: 'Add a checklist item. It gets the next free ID, unless the other items have none.',
  input: checklistInput.extend({ ...placeInput.shape, values: valuesInput }),
  run: ({ workspace }, input) =>
    change(workspace, input, 'Add checklist item', (checklist) => {
      const ids = checklist.items.map(({ id }) => id)
      const id = ids.length > 0 && !ids.some(Boolean) ? '' : nextId(ids, 'CHK001')
      return { kind: 'add-item', id, values: input.values, place: findPlace(checklist, input) }
    }),
})

export const editItem = operation({
  summary: "Change a checklist item's question or tags.",
  input: itemInput.extend({ values: valuesInput.partial() }),
  run: ({ workspace }, { values, ...input }) =>
    change(workspace, input, 'Edit checklist item', (checklist) => ({
      kind: 'edit-item',
      item: findItem(checklist, input),
      values,
    })),
})

export const removeItem = operation({
  summary: 'Delete a checklist item with its note.',
  input: itemInput,
  run: ({ workspace }, input) =>
    change(workspace, input, 'Delete checklist item', (checklist) => ({
      kind: 'remove-item',
      item: findItem(checklist, input),
    })),
})

export const moveItem = operation({
  summary: 'Move a checklist item. IDs stay as they are.',
  input: itemInput.extend(placeInput.shape),
  run: ({ workspace }, input) =>
    change(workspace, input, 'Move checklist item', (checklist) => ({
      kind: 'move-item',
      item: findItem(checklist, input),
      place: findPlace(checklist, input),
    })),
})

export const addCategory = operation({
  summary: 'Add a category at the end of a checklist.',
  input: checklistInput.extend({ title: requiredLine }),
  run: ({ workspace }, { title, ...input }) =>
    change(workspace, input, 'Add category', () => ({ kind: 'add-category', title })),
})

export const renameCategory = operation({
  summary: "Rename a checklist's category.",
  input: categoryInput.extend({ title: requiredLine }),
  run: ({ workspace }, { title, ...input }) =>
    change(workspace, input, 'Rename category', (checklist) => ({
      kind: 'rename-category',
      category: findCategory(checklist, input.category),
      title,
    })),
})

export const removeCategory = operation({
  summary: "Delete a checklist's category with its items.",
  input: categoryInput,
  run: ({ workspace }, input) =>
    change(workspace, input, 'Delete category', (checklist) => ({
      kind: 'remove-category',
      category: findCategory(checklist, input.category),
    })),
})

export const moveCategory = operation({
  summary: "Move a checklist's category before another, or to the end.",
  input: categoryInput.extend({ before: z.string().optional() }),
  run: ({ workspace }, { before, ...input }) =>
    change(workspace, input, 'Move category', (checklist) => ({
      kind: 'move-category',
      category: findCategory(checklist, input.category),
      before: before === undefined ? undefined : findCategory(checklist, before),
    })),
})
