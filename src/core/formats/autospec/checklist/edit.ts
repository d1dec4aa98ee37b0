import type {
  Checklist,
  ChecklistCategory,
  ChecklistChange,
  ChecklistItem,
  CheckState,
  ItemPlace,
} from '../../../model/checklist'
import type { Edit } from '../../../model/edit'
import { YamlEditor } from '../../yaml/editor'
import type { YamlNode } from '../../yaml/node'
import { parseYaml } from '../../yaml/parse'
import { nodeOf } from '../artifact'
import { updateSummary } from '../summary'
import { CHECK_STATUSES } from '../vocabulary'
import { ITEM_KEYS, itemEntry, writeItemValues } from './items'
import { categoryNodes, itemCounts, itemNodes } from './read'

class ChecklistEditor {
  readonly #items: YamlNode[]

  constructor(
    private readonly editor: YamlEditor,
    private readonly checklist: Checklist,
  ) {
    this.#items = categoryNodes(editor.root).flatMap(itemNodes)
  }

  /** Returns the items as the summary will then count them. */
  apply(change: ChecklistChange): readonly { state: CheckState }[] {
    const { editor } = this
    const { items } = this.checklist
    switch (change.kind) {
      case 'set-state':
        this.#setState(change.item, change.state, change.note)
        return items.map((item) => (item.key === change.item.key ? change : item))
      case 'add-item': {
        const { category, index } = this.#resolve(change.place)
        const notes = this.#keepsEmptyNotes() ? '' : undefined
        const entry = { ...itemEntry(change.id, change.values), status: this.#spell('pending'), notes }
        editor.insert(category, 'items', entry, index)
        return [...items, { state: 'pending' }]
      }
      case 'remove-item':
        editor.remove(this.#item(change.item))
        return items.filter((item) => item.key !== change.item.key)
      case 'remove-category':
        editor.remove(this.#category(change.category))
        return items.filter((item) => item.categoryKey !== change.category.key)
      case 'edit-item':
        writeItemValues(editor, this.#item(change.item), change.values)
        break
      case 'move-item': {
        const { category, index } = this.#resolve(change.place)
        editor.move(this.#item(change.item), category, 'items', index)
        break
      }
      case 'add-category':
        editor.insert(editor.root, 'categories', { name: change.title, items: [] })
        break
      case 'rename-category':
        editor.set(this.#category(change.category), 'name', change.title)
        break
      case 'move-category': {
        const index = change.before && Number(this.#category(change.before).key)
        editor.move(this.#category(change.category), editor.root, 'categories', index)
      }
    }
    return items
  }

  #item({ key }: ChecklistItem): YamlNode {
    return nodeOf(key, this.checklist.items, this.#items)
  }

  #category({ key }: Pick<ChecklistCategory, 'key'>): YamlNode {
    return nodeOf(key, this.checklist.categories, categoryNodes(this.editor.root))
  }

  #resolve(place: ItemPlace): { category: YamlNode; index?: number } {
    if ('endOf' in place) return { category: this.#category(place.endOf) }
    const neighbour = 'before' in place ? place.before : place.after
    const index = Number(this.#item(neighbour).key) + ('after' in place ? 1 : 0)
    return { category: this.#category({ key: neighbour.categoryKey }), index }
  }

  #spell(state: CheckState, current?: YamlNode): string {
    return CHECK_STATUSES.spell(
      state,
      current,
      this.#items.map((item) => item.get('status')),
    )
  }

  #keepsEmptyNotes(): boolean {
    const notes = this.#items.map((item) => item.get('notes'))
    return notes.every((note) => note.exists) || notes.some((note) => note.value === '')
  }

  #setState(item: ChecklistItem, state: CheckState, note: string | undefined): void {
    const node = this.#item(item)
    if (state !== item.state) this.editor.set(node, 'status', this.#spell(state, node.get('status')), ITEM_KEYS)
    if (note === undefined || note === (item.note ?? '')) return
    if (note || this.#keepsEmptyNotes()) this.editor.set(node, 'notes', note, ITEM_KEYS)
    else this.editor.unset(node, 'notes')
  }
}

export function editChecklist(text: string, checklist: Checklist, change: ChecklistChange): Edit[] {
  const editor = new YamlEditor(parseYaml(checklist.file, text))
  const after = new ChecklistEditor(editor, checklist).apply(change)
  updateSummary(editor, itemCounts(checklist.items), itemCounts(after))
  return editor.splices()
}
