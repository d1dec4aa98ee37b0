import { documentsOf, type Feature } from '../model/feature'
import { isYamlPath } from '../text/paths'

interface Forms {
  /** Such as `YAML in use`. */
  summary: string
  used: string[]
  unused: string[]
}

/** Which documents count in a folder that holds both Markdown and YAML. Null where it holds one form. */
export function formsInUse(feature: Feature): Forms | null {
  const unused = documentsOf(feature, 'superseded')
  if (unused.length === 0) return null
  const used = (['spec', 'plan', 'tasks', 'checklist'] as const).flatMap((role) => documentsOf(feature, role))
  const inYaml = used.filter(isYamlPath).length
  const form = inYaml === used.length ? 'YAML' : inYaml === 0 ? 'Markdown' : 'YAML and Markdown'
  return { summary: `${form} in use`, used, unused }
}
