import { isTask } from '../../graph'
import { atTask, labelOf } from '../findings'
import type { LintContext, Rule } from '../rule'

export const selfDependency: Rule<LintContext> = {
  id: 'self-dependency',
  severity: 'error',
  summary: 'A task depends on itself',
  *check({ graph }) {
    for (const { kind, from, to, file, line } of graph.links) {
      if (kind !== 'stated') continue
      const prerequisites = new Set(from)
      for (const task of to.filter(isTask).filter((waiting) => prerequisites.has(waiting))) {
        const fix = { title: 'Remove the dependency', change: { kind: 'remove-dependency', task, on: task } as const }
        const isOwnField = task.file === file && task.line <= line && line <= task.endLine
        const message = `${labelOf(task)} depends on itself, so it can never start.`
        yield { ...atTask(task, message, isOwnField ? fix : undefined), file, line }
      }
    }
  },
}
