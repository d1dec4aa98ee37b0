import { canonicalId } from '../../model/ids'
import { storiesIn } from '../../trace/stories'
import { atTask, editing, labelOf } from '../findings'
import type { Rule } from '../rule'

export const missingStoryLabel: Rule = {
  id: 'missing-story-label',
  severity: 'warning',
  summary: 'A task in a story phase has no story label',
  *check({ feature, traits }) {
    if (!traits.storyPhases) return
    // In a phase that also serves another story or the polish, a task may rightly have no label.
    const single = feature.phases.filter(
      (phase) => new Set(storiesIn(phase).map(canonicalId)).size < 2 && !/polish/i.test(phase.title),
    )
    const stories = new Map(single.map((phase) => [phase.key, phase.story]))
    // A list that labels no task at all follows another convention.
    const severity = feature.tasks.some((task) => task.story) ? 'warning' : 'info'
    for (const task of feature.tasks) {
      const story = stories.get(task.phaseKey)
      if (!story || task.story) continue
      const message = `${labelOf(task)} has no story label; expected ${story}, the story of its phase.`
      yield { ...atTask(task, message, editing(task, `Label it ${story}`, { story })), severity }
    }
  },
}
