import { roleOf } from '../../graph/phase-roles'
import { phaseName } from '../../model/find'
import { canonicalId, sameId } from '../../model/ids'
import { storiesIn } from '../../trace/stories'
import { atTask, labelOf, quoted } from '../findings'
import type { Rule } from '../rule'

export const misplacedStoryLabel: Rule = {
  id: 'misplaced-story-label',
  severity: 'info',
  summary: "A story label stands outside that story's phase",
  *check({ feature, traits }) {
    if (!traits.storyPhases) return
    const phases = new Map(feature.phases.map((phase) => [phase.key, phase]))
    const withPhase = new Set(feature.phases.map((phase) => canonicalId(phase.story ?? '')))
    for (const task of feature.tasks) {
      const phase = phases.get(task.phaseKey)
      if (!task.story || !phase || (phase.story && sameId(phase.story, task.story))) continue
      if (storiesIn(phase).some((story) => sameId(story, task.story ?? ''))) continue
      // One phase may serve several stories that have none of their own, or be named after a theme.
      const role = roleOf(phase)
      if (role === 'other' || (role === 'story' && !withPhase.has(canonicalId(task.story)))) continue
      const expected = phase.story ?? 'no label there'
      const message = `${labelOf(task)} is labelled ${task.story} in ${quoted(phaseName(phase))}; expected ${expected}.`
      yield atTask(task, message)
    }
  },
}
