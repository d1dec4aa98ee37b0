import { groupBy } from '../../graph/collect'
import { canonicalId } from '../../model/ids'
import { at } from '../findings'
import type { Rule } from '../rule'

export const duplicateRequirement: Rule = {
  id: 'duplicate-requirement',
  severity: 'warning',
  summary: 'Two requirements or stories share an ID',
  *check({ design: { spec } }) {
    if (!spec) return
    // Several contracts may stem from one decision, and carry its ID.
    const defined = [...spec.stories, ...spec.requirements.filter(({ id, kind }) => id && kind !== 'contract')]
    for (const [first, ...others] of groupBy(defined, ({ id }) => canonicalId(id)).values()) {
      for (const other of others)
        yield at(other, `${other.id} is already defined on line ${first?.line}; expected a unique ID.`)
    }
  },
}
