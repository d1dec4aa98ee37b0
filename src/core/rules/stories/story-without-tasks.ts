import { at, quoted } from '../findings'
import type { LintContext, Rule } from '../rule'

export const storyWithoutTasks: Rule<LintContext> = {
  id: 'story-without-tasks',
  severity: 'warning',
  summary: 'A story has no task',
  *check({ feature, design, trace }) {
    if (feature.tasks.length === 0) return
    const numbered = new Set(design.spec?.stories.filter((story) => !story.implied).map((story) => story.id))
    const stories = trace.requirements.filter(({ kind, id }) => kind === 'story' && numbered.has(id))
    const isLabelled = stories.some(({ coverage }) => coverage === 'direct')
    for (const story of stories) {
      if (story.coverage === 'direct' || (story.coverage === 'likely' && !isLabelled)) continue
      yield at(story, `${story.id} ${quoted(story.title)} has no task; expected at least one labelled with it.`)
    }
  },
}
