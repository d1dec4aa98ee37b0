import { canonicalId } from '../../../model/ids'
import { referencesIn } from '../../../model/references'
import type { Requirement, Spec } from '../../../model/spec'
import { passageOf, withNested } from './blocks'
import { blocksUnder, readOutline } from './outline'
import { readSpec } from './spec'
import { topicOf } from './topics'

const SCOPE_FIELD = /^(?:requirements|requisitos|需求|要件|требования)$/i
const OWN_KINDS = ['criterion', 'contract', 'invariant']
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
  const named = scope.flatMap((block) =>
    referencesIn(block.cells[0] ?? block.text).map(
      (id): Requirement => ({
        ...passageOf(block),
        id,
        kind: id.startsWith('INV') ? 'invariant' : 'other',
        text: (block.kind === 'row' && block.text.replace(id, '').replace(/^[\s·,]+/, '')) || id,
      }),
    ),
  )
  // The plan repeats an ID wherever it serves it, but the project's list is what defines it.
  const defined = new Map(project.map((requirement) => [canonicalId(requirement.id), requirement]))
  const taken = new Set<string>()
  const requirements = spec.requirements.concat(named).flatMap((requirement) => {
    const id = canonicalId(requirement.id)
    if (!id || requirement.kind === 'contract') {
      taken.add(id)
      return OWN_KINDS.includes(requirement.kind) ? requirement : []
    }
    return taken.has(id) || !taken.add(id) ? [] : (defined.get(id) ?? requirement)
  })
  const otherRequirements = project.filter(({ id }) => id && !taken.has(canonicalId(id)))
  return { ...spec, stories: spec.stories.filter((story) => !story.implied), requirements, otherRequirements }
}
