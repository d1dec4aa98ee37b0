import { isTraceable } from '../../checklists/vocabulary'
import type { Rule } from '../rule'
import { reviewItems } from './review-items'

const LEAST_PERCENT = 80

export const traceability: Rule = {
  id: 'checklist-traceability',
  severity: 'warning',
  summary: 'Too few checklist items are traceable',
  *check({ checklists }) {
    for (const items of checklists.map(reviewItems)) {
      const untraced = items.filter((item) => !isTraceable(item))
      const percent = Math.floor(100 - (100 * untraced.length) / items.length)
      if (!untraced[0] || percent >= LEAST_PERCENT) continue
      const message = `${percent}% of the items carry a reference, [Gap], [Ambiguity], [Conflict] or [Assumption]; expected at least ${LEAST_PERCENT}%.`
      yield { file: untraced[0].file, line: untraced[0].line, message }
    }
  },
}
