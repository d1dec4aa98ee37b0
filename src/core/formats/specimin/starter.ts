import { newMarkdownFeature } from '../markdown/starter'
import type { Starter } from '../starter'

export const starter: Starter = {
  home: '.specimin',
  projectFiles: () => ({ '.specimin/plans/.gitkeep': '' }),
  newFeature: newMarkdownFeature,
}
