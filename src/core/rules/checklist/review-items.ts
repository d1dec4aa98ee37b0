import type { Checklist, ChecklistItem } from '../../model/checklist'

/**
 * The items that are held to the rules for review questions. The stock `requirements.md` is a list of statements
 * with no CHK numbers and no tags, and is right as it is.
 */
export function reviewItems({ items }: Checklist): ChecklistItem[] {
  const isReview = items.some(
    ({ id, dimension, refs, markers }) => /^CHK/.test(id) || dimension || refs.length > 0 || markers.length > 0,
  )
  return isReview ? items : []
}

export const nameOf = ({ id }: ChecklistItem) => id || 'The item'
