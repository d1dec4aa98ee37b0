import { canonicalId } from '../../model/ids'
import { at } from '../findings'
import type { Rule } from '../rule'

export const storyWithoutTest: Rule = {
  id: 'story-without-test',
  severity: 'info',
  summary: 'A story has no independent test',
  *check({ feature, traits, design: { spec } }) {
    if (!traits.storyPhases) return
    const stories = [
      ...(spec?.stories.filter((story) => !story.implied) ?? []),
      ...feature.phases.flatMap((phase) => (phase.story ? { ...phase, id: phase.story } : [])),
    ]
    const settled = new Set(stories.filter((story) => story.independentTest).map(({ id }) => canonicalId(id)))
    for (const story of stories) {
      if (settled.has(canonicalId(story.id))) continue
      settled.add(canonicalId(story.id))
      yield at(story, `${story.id} has no independent test; expected one in the spec or in the story's phase.`)
    }
  },
}
