import { isOutside, nameOf } from '../../graph'
import { at, atTask } from '../findings'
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
    for (const link of graph.links) {
      for (const { leadsBack: path } of link.from.filter(isOutside)) {
        if (path) yield at(link, `${[path.at(-1), ...path].join(' → ')} is a cycle: each waits for the next.`)
      }
    }
  },
}
