import { canonicalId } from '../../../model/ids'
import { referencesIn } from '../../../model/references'
import type { Requirement, Spec } from '../../../model/spec'
import { passageOf, withNested } from './blocks'
import { blocksUnder, readOutline } from './outline'
import { readSpec } from './spec'
import { topicOf } from './topics'

const SCOPE_FIELD = /^(?:requirements|requisitos|需求|要件|требования)$/i
const SCOPE_SECTION = /traceability|trazabilidad|rastreabilidade/i

/**
 * The plan of one increment of a project, read as its spec: its own criteria, contracts and invariants, and those
 * of the project's requirements that it takes on.
 */
export function readIncrementSpec(file: string, text: string, project: readonly Requirement[]): Spec {
  const spec = readSpec(file, text)
  const { root, parts } = readOutline(file, text)
  const scope = [
    ...withNested(blocksUnder(root)).filter(({ label }) => SCOPE_FIELD.test(label ?? '')),
    ...parts.filter((part) => SCOPE_SECTION.test(part.title) || topicOf(part) === 'invariant').flatMap(blocksUnder),
  ]
  const known = new Map(project.map((requirement) => [canonicalId(requirement.id), requirement]))
  const taken = new Set(spec.requirements.map(({ id }) => canonicalId(id)))
  const requirements = [...spec.requirements]
  for (const block of scope) {
    for (const id of referencesIn(block.cells[0] ?? block.text)) {
      if (taken.has(canonicalId(id))) continue
      taken.add(canonicalId(id))
      const kind = id.startsWith('INV') ? 'invariant' : id.startsWith('REQ-F') ? 'functional' : 'other'
      const wording = block.kind === 'row' ? block.text : ''
      requirements.push(known.get(canonicalId(id)) ?? { ...passageOf(block), id, kind, text: wording })
    }
  }
  const otherRequirements = project.filter(({ id }) => id && !taken.has(canonicalId(id)))
  return { ...spec, stories: spec.stories.filter((story) => !story.implied), requirements, otherRequirements }
}
