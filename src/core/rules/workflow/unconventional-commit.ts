import { atTask, labelOf, quoted } from '../findings'
import type { Rule } from '../rule'

const CONVENTIONAL = /^(?:feat|fix|refactor|test|chore|docs|ci|perf|build|style|revert)(?:\([^()]+\))?!?: \S/

export const unconventionalCommit: Rule = {
  id: 'unconventional-commit',
  severity: 'warning',
  summary: 'A commit message is not a conventional one',
  *check({ feature, traits }) {
    if (!traits.requiredFields.includes('commit')) return
    for (const task of feature.tasks) {
      if (!task.commit || CONVENTIONAL.test(task.commit)) continue
      yield atTask(task, `${labelOf(task)} commits as ${quoted(task.commit)}; expected \`type(scope): description\`.`)
    }
  },
}
