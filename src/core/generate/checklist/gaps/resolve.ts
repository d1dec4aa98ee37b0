import type { Draft } from '../../../files/draft'
import { addYamlRequirement } from '../../../formats/autospec/add-requirement'
import { changeChecklist } from '../../../formats/checklists'
import { readFeatureSpec } from '../../../formats/design'
import { addMarkdownRequirement } from '../../../formats/markdown/checklist/add-requirement'
import { readSpec } from '../../../formats/markdown/design/spec'
import type { Checklist, ChecklistItem } from '../../../model/checklist'
import { UserError } from '../../../model/errors'
import type { Feature } from '../../../model/feature'
import { nextId } from '../../../model/ids'
import type { Requirement, Spec } from '../../../model/spec'
import { isYamlPath } from '../../../text/paths'
import { requireSpec } from '../sources'
import { citable } from '../subject'
import type { NewRequirementKind } from './advice'

const seriesOf = (id: string) => id.replace(/\d[\d.]*-?[a-z]?$/, '')

/** The requirement that a new one follows: the last of its kind, or of the nearest kind that the spec has. */
function modelFor({ file, requirements }: Spec, kind: NewRequirementKind): Requirement | undefined {
  const lastOf = (wanted: Requirement['kind']) => {
    const ofKind = requirements.filter((requirement) => requirement.kind === wanted)
    const series = seriesOf(ofKind.find(({ id }) => id)?.id ?? '')
    // A requirement that is nested in another, as FR-003a may be, is no model for a new one.
    return ofKind
      .filter(({ id }) => seriesOf(id) === series)
      .reduce<Requirement | undefined>((last, one) => (last && last.endLine >= one.endLine ? last : one), undefined)
  }
  return lastOf(kind) ?? lastOf('functional') ?? (isYamlPath(file) ? undefined : requirements.findLast(({ id }) => !id))
}

/** An ID that the spec only mentions, as that of a dropped requirement, is not free either. */
function freeId(model: Requirement | undefined, text: string): string {
  if (model?.id === '') return ''
  const series = model ? seriesOf(model.id) : 'FR-'
  const mentioned = (text.match(/\b[A-Z][A-Z_-]{0,20}\d+(?:\.\d+)*/g) ?? []).filter((id) => seriesOf(id) === series)
  return nextId(model ? [model.id, ...mentioned] : mentioned, 'FR-001')
}

/** Without the IDs and requirements that a feature takes from its other files, which are no model for this one. */
function specAsWritten(draft: Draft, feature: Feature): Spec {
  const spec = requireSpec(readFeatureSpec(draft, feature), feature)
  return isYamlPath(spec.file) ? spec : readSpec(spec.file, draft.read(spec.file) ?? '')
}

function addRequirement(draft: Draft, feature: Feature, wording: string, kind: NewRequirementKind) {
  const spec = specAsWritten(draft, feature)
  const { file } = spec
  const text = draft.read(file) ?? ''
  const model = modelFor(spec, kind)
  const id = freeId(model, text)
  draft.apply(
    isYamlPath(file)
      ? addYamlRequirement(file, text, { id, text: wording, kind: model?.kind === kind ? kind : 'functional' })
      : [addMarkdownRequirement(spec, text, model, id, wording)],
  )
  const changed = specAsWritten(draft, feature)
  const added = changed.requirements.find((one) => (id ? one.id === id : one.line > (model?.line ?? 0)))
  if (!added || changed.requirements.length !== spec.requirements.length + 1) {
    throw new UserError('refused', 'This text would alter how the rest of the spec reads. Nothing was written.', {
      file,
    })
  }
  const section = changed.sections.findLast(({ line, endLine }) => line <= added.line && added.line <= endLine)
  return {
    id: added.id,
    file,
    line: added.line,
    text: wording,
    ref: `Spec §${added.id || citable(section?.title ?? '')}`,
  }
}

/** Adds the requirement to the spec, and passes the item with a reference to it. */
export function closeGap(
  draft: Draft,
  feature: Feature,
  checklist: Checklist,
  item: ChecklistItem,
  wording: string,
  kind: NewRequirementKind,
) {
  const { ref, ...requirement } = addRequirement(draft, feature, wording, kind)
  const refs = item.refs.includes(ref) ? item.refs : [...item.refs, ref]
  const cited = changeChecklist(draft, checklist, { kind: 'edit-item', item, values: { refs } })
  changeChecklist(draft, cited, {
    kind: 'set-state',
    item: cited.items[checklist.items.indexOf(item)] ?? item,
    state: 'pass',
  })
  return requirement
}
