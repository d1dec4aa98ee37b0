import type { Checklist, ChecklistItem } from '../../model/checklist'

/**
 * The items that are held to the rules for review questions. Those of the stock `requirements.md` are statements
 * with no CHK numbers and no tags, and are right as they are.
 */
export function reviewItems({ items }: Checklist): ChecklistItem[] {
  return items.filter(
    ({ id, question, dimension, refs, markers }) =>
      id.startsWith('CHK') || /[?？]$/.test(question) || dimension || refs.length + markers.length > 0,
  )
}

export const nameOf = ({ id }: ChecklistItem) => id || 'The item'
