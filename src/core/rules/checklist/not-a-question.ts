import type { Rule } from '../rule'
import { nameOf, reviewItems } from './review-items'

export const notAQuestion: Rule = {
  id: 'checklist-not-a-question',
  severity: 'warning',
  summary: 'A checklist item is not a question',
  check: ({ checklists }) =>
    checklists
      .flatMap(reviewItems)
      .filter(({ id, question }) => id && !/[?？]/.test(question))
      .map((item) => ({
        file: item.file,
        line: item.line,
        message: `${nameOf(item)} is a statement; expected a question that the spec answers with yes or no.`,
      })),
}
