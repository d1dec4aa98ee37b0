import techStack from '../../../../resources/templates/tech-stack.md?raw'
import { constitutionOf, newMarkdownFeature } from '../markdown/starter'
import type { Starter } from '../starter'

export const starter: Starter = {
  home: '.specswarm',
  projectFiles: (name, now) => ({
    '.specswarm/constitution.md': constitutionOf(name, now),
    '.specswarm/tech-stack.md': techStack,
  }),
  newFeature: newMarkdownFeature,
}
