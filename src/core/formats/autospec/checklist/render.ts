import type { CheckState, NewChecklist } from '../../../model/checklist'
import { baseName, parentOf } from '../../../text/paths'
import { applySplices } from '../../../text/splice'
import { YamlEditor } from '../../yaml/editor'
import { parseYaml } from '../../yaml/parse'
import { entriesOf, type YamlMap } from '../../yaml/render'
import { attempt, metaOf, renderArtifact } from '../artifact'
import { itemEntry } from './items'
import { itemCounts } from './read'

export function checklistSummary(items: readonly { state: CheckState }[]): YamlMap {
  const { pass_rate: rate = 0, ...counts } = itemCounts(items)
  return { ...counts, pass_rate: `${Math.round(rate)}%` }
}

/** Puts our sections into the template, whose comments, style and other keys stay. */
function fillTemplate(template: string, { checklist, ...sections }: YamlMap & { checklist: YamlMap }): string {
  const root = parseYaml('template', template)
  const editor = new YamlEditor(root)
  const header = root.get('checklist')
  if (header.kind !== 'map') editor.set(root, 'checklist', checklist)
  else for (const [key, value] of entriesOf(checklist)) editor.set(header, key, value)
  for (const [key, value] of entriesOf(sections)) editor.set(root, key, value)
  return applySplices(template, editor.splices())
}

export function renderChecklist(checklist: NewChecklist, template: string | null): string {
  const { title, purpose, featureName, specFile, domain, audience, depth, date, categories } = checklist
  const branch = specFile.includes('/') ? baseName(parentOf(specFile)) : featureName
  const body = {
    checklist: { title, purpose, feature: featureName, branch, spec_path: specFile, domain, audience, depth },
    categories: categories.map(({ title: name, items }) => ({
      name,
      items: items.map(({ id, ...values }) => itemEntry(id, values)),
    })),
    summary: checklistSummary(categories.flatMap(({ items }) => items.map(() => ({ state: 'pending' as const })))),
  }
  const created = new Date(date)
  // A template that is no YAML mapping, such as one for Markdown, does not apply.
  const filled =
    template &&
    attempt('template', () => fillTemplate(template, { ...body, _meta: metaOf('checklist', created) })).value
  return filled || renderArtifact('checklist', body, created)
}
