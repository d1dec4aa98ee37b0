import { referenceResolver } from '../../checklists/citations'
import type { Rule } from '../rule'
import { nameOf } from './review-items'

/** Other words in an item's brackets may be the author's own labels. */
const IS_MEANT_AS_REFERENCE = /§|^spec\b|^[A-Z]{1,6}-?\d/i

export const unknownReference: Rule = {
  id: 'checklist-unknown-reference',
  severity: 'warning',
  summary: 'A checklist item cites something that does not exist',
  *check({ files, feature, design, checklists }) {
    if (!design.spec) return
    const resolve = referenceResolver(files, feature, design.spec)
    for (const item of checklists.flatMap(({ items }) => items)) {
      for (const ref of item.refs.filter((one) => IS_MEANT_AS_REFERENCE.test(one))) {
        const { missing } = resolve(ref)
        if (missing.length === 0) continue
        const message = `${nameOf(item)} cites "${ref}", but ${missing.join(' and ')} cannot be found; expected a requirement, story or section that exists.`
        yield { file: item.file, line: item.line, message }
      }
    }
  },
}
