import { nameOf } from '../../graph'
import { atTask } from '../findings'
import type { LintContext, Rule } from '../rule'

const LONGEST_PATH = 30

export const circularDependency: Rule<LintContext> = {
  id: 'circular-dependency',
  severity: 'error',
  summary: 'Tasks wait for each other',
  *check({ graph }) {
    for (const { tasks, sources } of graph.cycles) {
      const [first] = tasks
      if (!first || tasks.length < 2) continue
      const rest = tasks.length > LONGEST_PATH ? [`${tasks.length - LONGEST_PATH} more`] : []
      const path = [...tasks.slice(0, LONGEST_PATH).map(nameOf), ...rest, nameOf(first)].join(' → ')
      yield { ...atTask(first, `${path} is a cycle, so none of these tasks can start.`), ...sources.at(-1) }
    }
  },
}
