import template from '../../../../resources/templates/fase.md?raw'
import { joinPath } from '../../text/paths'
import { fill } from '../markdown/starter'
import type { Starter } from '../starter'

export const starter: Starter = {
  home: 'plan/fases',
  projectFiles: () => ({ 'plan/fases/.gitkeep': '', 'task/.gitkeep': '' }),
  // One file is both the spec and the plan of a FASE.
  newFeature(_files, feature) {
    const name = `FASE-${feature.number}`
    const file = joinPath(feature.project, 'plan/fases', `${name}.md`)
    return {
      path: joinPath(feature.root, `TASK-${name}.md`),
      creations: [{ file, create: fill(template, { ...feature, name }) }],
    }
  },
}
