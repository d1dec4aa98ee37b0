import { groupBy } from '../../graph/collect'
import { at } from '../findings'
import type { LintContext, Rule } from '../rule'

export const unknownDependency: Rule<LintContext> = {
  id: 'unknown-dependency',
  severity: 'error',
  summary: 'A dependency names something that does not exist',
  *check({ graph }) {
    for (const ends of groupBy(graph.unknown, ({ file, line }) => `${file}:${line}`).values()) {
      const names = [...new Set(ends.map(({ name }) => name))]
      const verb = names.length === 1 ? 'does' : 'do'
      if (ends[0]) yield at(ends[0], `The dependency names ${names.join(', ')}, which ${verb} not exist.`)
    }
  },
}
