import type { Files } from '../files/files'
import { readChecklists } from '../formats/checklists'
import { readFeatureSpec } from '../formats/design'
import type { Feature } from '../model/feature'
import type { Source } from '../model/source'

export interface Hit extends Source {
  kind: 'task' | 'requirement' | 'item'
  feature: string
  featureName: string
  id: string
  text: string
  /** Of a task or a checklist item. */
  key?: string
  /** Searched, and not shown. */
  keywords?: string[]
}

/** All that can be searched for in a feature. */
export function searchablesOf(files: Files, feature: Feature): Hit[] {
  const hit = (kind: Hit['kind'], { id, file, line }: Source & { id: string }, text: string): Hit => ({
    kind,
    feature: feature.path,
    featureName: feature.name,
    id,
    text,
    file,
    line,
  })
  const spec = readFeatureSpec(files, feature)
  return [
    ...feature.tasks.map((task) => ({
      ...hit('task', task, task.title),
      key: task.key,
      keywords: [...task.refs, ...task.files],
    })),
    ...(spec?.stories ?? []).map((story) => hit('requirement', story, story.title)),
    ...(spec?.requirements ?? []).map((requirement) => hit('requirement', requirement, requirement.text)),
    ...readChecklists(files, feature).flatMap(({ items }) =>
      items.map((item) => ({ ...hit('item', item, item.question), key: item.key })),
    ),
  ]
}
