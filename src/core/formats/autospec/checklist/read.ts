import type { Checklist, ChecklistItem, CheckState } from '../../../model/checklist'
import { UserError } from '../../../model/errors'
import { stableKeys } from '../../../model/keys'
import { baseName } from '../../../text/paths'
import type { YamlNode } from '../../yaml/node'
import { problemAt } from '../artifact'
import { type Counts, staleCounts } from '../summary'
import { CHECK_STATUSES } from '../vocabulary'
import { readItemValues } from './items'

export const categoryNodes = (root: YamlNode) => root.get('categories').items
export const itemNodes = (category: YamlNode) => category.get('items').items

export function itemCounts(items: readonly { state: CheckState }[]): Counts {
  const count = (state: CheckState) => items.filter((item) => item.state === state).length
  const passed = count('pass')
  const rate = (passed * 100) / Math.max(1, items.length)
  return {
    total_items: items.length,
    passed,
    failed: count('fail'),
    pending: count('pending'),
    // Rounding must not make an unfinished list read 100%.
    pass_rate: rate < 100 ? Math.min(rate, 99.4) : rate,
  }
}

/** Items that cannot be seen may be open, so such a file must not pass the gate as an empty list. */
function requireShape(root: YamlNode): void {
  const categories = root.get('categories')
  const lists = [categories, ...categories.items.map((category) => category.get('items'))]
  const wrong = root.isNull ? undefined : lists.find((list) => !list.exists || (list.kind !== 'list' && !list.isNull))
  if (wrong) throw new UserError('invalid', `${wrong.path} should be a list.`, wrong.place)
}

function readItem(node: YamlNode, categoryKey: string): ChecklistItem {
  const values = readItemValues(node)
  const notes = node.get('notes')
  return {
    ...node.passage(),
    ...values,
    question: node.kind === 'map' ? values.question : node.wording,
    key: '',
    id: node.get('id').wording,
    state: CHECK_STATUSES.read(node.get('status')) ?? 'pending',
    note: notes.paragraphs || null,
    categoryKey,
  }
}

/** Categories and items come in the order of `categoryNodes` and `itemNodes`, by which an edit finds them again. */
export function readChecklist(root: YamlNode): Checklist {
  requireShape(root)
  const { file } = root.source
  const nodes = categoryNodes(root)
  const titled = nodes.map((node) => ({ ...node.place, title: node.get('name').wording }))
  const categoryKeys = stableKeys(titled.map(({ title }) => ({ id: '', title })))
  const items = nodes.flatMap((node, index) => itemNodes(node).map((item) => readItem(item, categoryKeys[index] ?? '')))
  const keys = stableKeys(items.map(({ id, question }) => ({ id, title: question })))
  const unknown = nodes
    .flatMap(itemNodes)
    .map((item) => item.get('status'))
    .filter((status) => !status.isNull && !CHECK_STATUSES.read(status))
    .map((status) => problemAt(status, 'unknown-status', 'warning', `"${status.wording}" is counted as pending.`))
  const header = root.get('checklist')
  const described = [header.get('feature').wording, header.get('domain').wording].filter(Boolean).join(': ')
  return {
    file,
    title: header.get('title').wording || described || baseName(file),
    categories: titled.map((category, index) => ({ ...category, key: categoryKeys[index] ?? '' })),
    items: items.map((item, index) => ({ ...item, key: keys[index] ?? '' })),
    problems: [...unknown, ...staleCounts(root, itemCounts(items))],
  }
}
