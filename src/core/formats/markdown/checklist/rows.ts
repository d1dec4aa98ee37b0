import type { ChecklistItemValues } from '../../../model/checklist'
import type { Row } from './layout'
import { writeTags } from './tags'

/** A new unticked row, with the bullet and the ID decoration of the nearest model in `rows`. */
export function writeRow(id: string, values: ChecklistItemValues, rows: readonly Row[]): string {
  const model = rows.find((row) => row.id)
  const bullet = rows[0]?.first.bullet ?? '-'
  const lead = id && (model ? model.lead.replace(model.id, id).trimEnd() : id)
  return [bullet, '[ ]', lead, values.question, writeTags(values)].filter(Boolean).join(' ')
}
