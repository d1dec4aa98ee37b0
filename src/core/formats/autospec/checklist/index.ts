import { baseName } from '../../../text/paths'
import type { ChecklistFormat } from '../../format'
import { parseYaml } from '../../yaml/parse'
import { attempt } from '../artifact'
import { editChecklist } from './edit'
import { readChecklist } from './read'
import { renderChecklist } from './render'

export const yamlChecklist: ChecklistFormat = {
  read(file, text) {
    const { value, problem } = attempt(file, () => readChecklist(parseYaml(file, text)))
    return problem ? { file, title: baseName(file), categories: [], items: [], problems: [problem] } : value
  },
  edit: editChecklist,
  render: renderChecklist,
}
