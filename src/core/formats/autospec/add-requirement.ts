import type { Edit } from '../../model/edit'
import { YamlEditor } from '../yaml/editor'
import { parseYaml } from '../yaml/parse'

interface NewRequirement {
  id: string
  text: string
  kind: 'functional' | 'non-functional'
}

/** Appends a requirement to its list in a YAML spec, and starts the list where there is none. */
export function addYamlRequirement(file: string, text: string, { id, text: wording, kind }: NewRequirement): Edit[] {
  const root = parseYaml(file, text)
  const editor = new YamlEditor(root)
  const requirements = root.get('requirements')
  const key = kind === 'functional' ? 'functional' : 'non_functional'
  const entry = { id, description: wording }
  if (requirements.kind === 'list') editor.insert(root, 'requirements', entry)
  else if (!requirements.isNull) editor.insert(requirements, key, entry)
  else editor.set(root, 'requirements', { functional: [], [key]: [entry] }, { order: ['user_stories', 'requirements'] })
  return editor.splices()
}
