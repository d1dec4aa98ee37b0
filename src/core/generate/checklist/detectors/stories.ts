import type { Story } from '../../../model/spec'
import { splitLines } from '../../../text/lines'
import { type Detector, words } from '../finding'
import { excerpt } from '../text/wording'

// Scenarios that are written as a paragraph or inside a fence, where the spec's reader finds no list.
const GIVEN_THEN = /\bgiven\b[\s\S]{1,400}?\bthen\b/i

export const storiesWithoutScenarios: Detector = {
  id: 'no-scenario',
  readsWording: false,
  find: ({ spec, specText, cite }) => {
    const lines = splitLines(specText)
    // Other unnumbered stories are scenarios themselves.
    const isPrimary = ({ line, endLine }: Story) => spec.stories.length === 1 && endLine > line
    return spec.stories
      .filter((story) => story.scenarios.length === 0 && (!story.implied || isPrimary(story)))
      .filter(
        ({ line, endLine }) =>
          !GIVEN_THEN.test(
            lines
              .slice(line, endLine)
              .map(({ text }) => text)
              .join('\n'),
          ),
      )
      .map((story) => {
        const { name, ref } = cite(story)
        const title = excerpt(story.title || story.text)
        return {
          question: words(
            `Are acceptance scenarios defined for ${name} (“${title}”)?`,
            `是否为 ${name}（“${title}”）定义了验收场景？`,
          ),
          category: 'acceptance',
          dimension: 'Coverage',
          markers: ['Gap'],
          refs: [ref],
          risk: story.priority === 'P1' ? 9 : 8,
          about: `${story.title} ${story.text}`,
        }
      })
  },
}
