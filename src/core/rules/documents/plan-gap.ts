import { at, proseLines, quoted } from '../findings'
import type { Rule } from '../rule'

const GAP = /(?<!`)\[PLAN GAP\b[\]:]?/

export const planGap: Rule = {
  id: 'plan-gap',
  severity: 'warning',
  summary: 'A [PLAN GAP] is still open',
  *check(context) {
    const tasks = new Map(context.feature.tasks.map((task) => [`${task.file}:${task.line}`, task.key]))
    for (const line of proseLines(context, ['tasks', 'plan', 'spec'], GAP).flat()) {
      const [before = '', after] = line.text.split(GAP)
      if (after === undefined) continue
      const message = `${quoted(after.trim() || before)} is marked PLAN GAP; expected the plan to give it a place.`
      yield { ...at(line, message), taskKey: tasks.get(`${line.file}:${line.line}`) }
    }
  },
}
