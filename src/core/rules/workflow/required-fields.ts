import { REVERT_CLASSES, type Task, type TaskField } from '../../model/task'
import { atTask, labelOf } from '../findings'
import type { Rule } from '../rule'

function isEmpty(value: Task[TaskField]): boolean {
  return !value || (Array.isArray(value) && value.length === 0)
}

function requiring(id: string, field: TaskField, name: string, expected: string): Rule {
  return {
    id,
    severity: 'warning',
    summary: `A task has no ${name}`,
    *check({ feature: { tasks }, traits }) {
      // These fields make a task reviewable as a commit, so they matter where each task is one.
      if (!traits.requiredFields.includes('commit') || !traits.fields.includes(field)) return
      const lacking = tasks.filter((task) => isEmpty(task[field]))
      const [first] = lacking
      // A compact list leaves a field out everywhere, which is one choice and not a fault of each task.
      if (first && lacking.length === tasks.length && tasks.length > 3) {
        const severity = traits.requiredFields.includes(field) ? 'warning' : 'info'
        yield { ...atTask(first, `None of the ${tasks.length} tasks has its ${name}; expected ${expected}.`), severity }
      } else {
        for (const task of lacking) yield atTask(task, `${labelOf(task)} has no ${name}; expected ${expected}.`)
      }
    },
  }
}

export const REQUIRED_FIELD_RULES = [
  requiring('missing-commit-message', 'commit', 'commit message', 'a Commit field'),
  requiring('missing-acceptance', 'acceptance', 'acceptance criteria', 'an Acceptance field'),
  requiring(
    'missing-revert-class',
    'revert',
    'revert class',
    `a Revert field with one of ${REVERT_CLASSES.join(', ')}`,
  ),
  requiring('missing-review-checks', 'review', 'review checks', 'a Review field with checkboxes'),
]
