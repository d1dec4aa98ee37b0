import { atTask, editing, labelOf } from '../findings'
import type { Rule } from '../rule'
import { prohibitedFinder, substituteFor } from './technologies'

export const prohibitedTechnology: Rule = {
  id: 'prohibited-technology',
  severity: 'warning',
  summary: 'A task names a prohibited technology',
  *check({ feature, design: { techStack } }) {
    if (!techStack) return
    const findUses = prohibitedFinder(techStack)
    for (const task of feature.tasks) {
      for (const { technology, written, index } of findUses(`${task.title}\n${task.description ?? ''}`)) {
        const { file, line, replacement } = technology
        const expected = replacement ? `; expected ${replacement}` : ''
        const title = index < task.title.length && findUses(task.title).find((use) => use.index === index)?.corrected
        const fix = title ? editing(task, `Use ${substituteFor(technology, techStack)}`, { title }) : undefined
        yield atTask(task, `${labelOf(task)} names ${written}, which ${file}:${line} prohibits${expected}.`, fix)
      }
    }
  },
}
