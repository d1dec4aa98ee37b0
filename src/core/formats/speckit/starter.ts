import { constitutionOf, newMarkdownFeature, TEMPLATES } from '../markdown/starter'
import type { Starter } from '../starter'

export const starter: Starter = {
  home: '.specify',
  projectFiles: (name, now) => ({
    '.specify/memory/constitution.md': constitutionOf(name, now),
    '.specify/templates/spec-template.md': TEMPLATES.spec,
    '.specify/templates/plan-template.md': TEMPLATES.plan,
  }),
  newFeature: newMarkdownFeature,
}
