import { ITEM_CAP } from '../../checklists/vocabulary'
import type { Rule } from '../rule'
import { reviewItems } from './review-items'

export const tooLong: Rule = {
  id: 'checklist-too-long',
  severity: 'info',
  summary: 'A checklist is over the cap',
  *check({ checklists }) {
    for (const items of checklists.map(reviewItems)) {
      const firstOver = items[ITEM_CAP]
      if (!firstOver) continue
      const message = `The checklist has ${items.length} items; expected at most ${ITEM_CAP}. Merge minor ones, or split it by domain.`
      yield { file: firstOver.file, line: firstOver.line, message }
    }
  },
}
