import type { Checklist } from '../../../model/checklist'
import type { YamlMap } from '../../yaml/render'
import { itemEntry } from '../checklist/items'
import { checklistSummary } from '../checklist/render'
import { ownIds } from './ids'
import type { Ledger } from './ledger'

export function checklistBody({ file, title, categories, items }: Checklist, header: YamlMap, ledger: Ledger): YamlMap {
  const ids = ownIds(ledger, items, () => 'CHK001')
  const entries = new Map(
    categories.map(({ key, title: name }) => [key, { name: name || title || 'Items', items: [] as YamlMap[] }]),
  )
  for (const item of items) {
    const id = ids.get(item) ?? item.id
    const note = [item.remark, item.note].filter(Boolean).join('\n')
    const entry = itemEntry(id, { ...item, question: item.question || id }, item.state, note)
    ledger.take(item, [entry, item.dimension, item.markers, item.id, item.state])
    entries.get(item.categoryKey)?.items.push(entry)
  }
  return {
    checklist: { title, ...header },
    categories: [...entries.values()],
    summary: checklistSummary(items),
    other_sections: ledger.otherSections(file),
  }
}
