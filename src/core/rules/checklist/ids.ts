import { canonicalId } from '../../model/ids'
import type { Rule } from '../rule'

export const duplicateId: Rule = {
  id: 'checklist-duplicate-id',
  severity: 'error',
  summary: 'Two checklist items share an ID',
  *check({ checklists }) {
    for (const { file, items } of checklists) {
      const firstLines = new Map<string, number>()
      for (const { id, line } of items.filter((item) => item.id)) {
        const first = firstLines.get(canonicalId(id))
        if (first)
          yield { file, line, message: `${id} is also on line ${first}; expected each ID once in a checklist.` }
        else firstLines.set(canonicalId(id), line)
      }
    }
  },
}

export const skippedId: Rule = {
  id: 'checklist-skipped-id',
  severity: 'info',
  summary: 'Checklist IDs skip a number',
  *check({ checklists }) {
    for (const { file, items } of checklists) {
      // Items may be dragged into any order, so only numbers that no item has count.
      const numbered = items
        .map(({ id, line }) => ({ id, line, number: Number(/^CHK\D?(\d+)/.exec(id)?.[1]) }))
        .filter(({ number }) => Number.isInteger(number))
        .sort((a, b) => a.number - b.number)
      for (const [index, { id, line, number }] of numbered.entries()) {
        const previous = numbered[index - 1]
        if (!previous || number <= previous.number + 1) continue
        yield {
          file,
          line,
          message: `The numbering jumps from ${previous.id} to ${id}; expected no number to be skipped.`,
        }
      }
    }
  },
}
