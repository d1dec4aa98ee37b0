import { documentsOf, type Feature } from '../model/feature'
import { baseName, isWithin, isYamlPath, joinPath, parentOf } from '../text/paths'

export const STAGES = ['spec', 'plan', 'tasks'] as const
export type Stage = (typeof STAGES)[number]

/** Where a feature that is one file keeps its other documents. */
export function folderOf(feature: Feature): string {
  return feature.documents.some(({ file }) => file === feature.path) ? parentOf(feature.path) : feature.path
}

/** A feature's main document of a stage, or where it would go. */
export function documentFor(feature: Feature, stage: Stage): { path: string; exists: boolean } {
  const [found] = documentsOf(feature, stage)
  // A feature that is one file has one document for both its aims and its design.
  if (!found && stage === 'plan' && folderOf(feature) !== feature.path) return documentFor(feature, 'spec')
  if (found) return { path: found, exists: true }
  const isYaml = STAGES.some((other) => documentsOf(feature, other).some(isYamlPath))
  const name = stage === 'tasks' && feature.format === 'specimin' ? 'implementation' : stage
  return { path: joinPath(folderOf(feature), `${name}.${isYaml ? 'yaml' : 'md'}`), exists: false }
}

/** The names of the documents in use, from the feature's folder. A folder of them, such as `contracts/`, is one. */
export function availableDocuments(feature: Feature, withTasks: boolean): string[] {
  const folder = folderOf(feature)
  const roles = new Set([
    'spec',
    'plan',
    'research',
    'data-model',
    'contract',
    'quickstart',
    'checklist',
    withTasks && 'tasks',
  ])
  const nameOf = (file: string) => {
    if (parentOf(file) === folder) return baseName(file)
    const below = folder === '.' ? file : file.slice(folder.length + 1)
    return isWithin(folder, file) ? `${below.split('/')[0]}/` : joinPath(folder.replace(/[^/]+/g, '..'), file)
  }
  return [...new Set(feature.documents.filter(({ role }) => roles.has(role)).map(({ file }) => nameOf(file)))]
}
