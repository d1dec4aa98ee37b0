import { openQuestionIn } from '../../formats/markdown/design/questions'
import { at, proseLines, quoted } from '../findings'
import type { Rule } from '../rule'

export const openClarification: Rule = {
  id: 'open-clarification',
  severity: 'warning',
  summary: 'A [NEEDS CLARIFICATION] is still open',
  *check(context) {
    const documents = proseLines(
      context,
      ['spec', 'plan', 'tasks', 'data-model', 'contract'],
      /NEEDS CLARIFICATION|澄清|要確認/i,
    )
    for (const line of documents.flat()) {
      const question = openQuestionIn(line.text)
      if (question !== null)
        yield at(
          line,
          `${quoted(question || line.text)} is marked NEEDS CLARIFICATION; expected an answer in its place.`,
        )
    }
  },
}
