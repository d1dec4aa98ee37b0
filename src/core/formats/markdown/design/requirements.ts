import { canonicalId } from '../../../model/ids'
import type { Requirement, RequirementKind } from '../../../model/spec'
import { type Block, passageOf, proseOf } from './blocks'
import { blocksUnder, type Outline, type Part } from './outline'
import { type Topic, topicOf } from './topics'

/** An ID that opens a line and is set off from the wording: `FR-001: `, `FR1. `, `REQ-F-001 (Must) — `. */
const DEFINITION =
  /^[^\p{L}\p{N}`]{0,6}((?:[A-Z]{1,6}[-_]){0,2}[A-Z]{1,6}[-_]?\d{1,5}(?:\.\d+)*(?:-?[a-z]|-\d+)?)\]?(?![\w/]|-\w)(?: ?[(（[][^()（）[\]]{0,80}[)）\]])?( ?[:：.·—–]| -|$)? ?/u

const KINDS_BY_PREFIX: [RegExp, RequirementKind][] = [
  [/^(?:NFR|NFT|RNF|REQ-NF)/, 'non-functional'],
  [/^(?:FR|RF|REQ-F|REQ(?=-?\d))/, 'functional'],
  [/^(?:SC|AC|CE)[-_\d]/, 'criterion'],
  [/^INV/, 'invariant'],
  [/^REQ/, 'other'],
]
const KINDS = ['functional', 'non-functional', 'criterion', 'contract', 'invariant'] as const
const SKIPPED: readonly (Topic | null)[] = ['template', 'excluded', 'clarifications']

function kindOfTopic(topic: Topic | null): RequirementKind | undefined {
  return KINDS.find((kind) => kind === topic)
}

function definedBy(
  text: string,
  topic: Topic | null,
  isBold: boolean,
): Omit<Requirement, 'file' | 'line' | 'endLine'> | null {
  const [opening, id, separator] = DEFINITION.exec(text) ?? []
  if (!opening || !id || (separator === undefined && !isBold) || /^(?:US|HU|T|P|CHK)-?\d/.test(id)) return null
  const byPlace = kindOfTopic(topic)
  const byPrefix = KINDS_BY_PREFIX.find(([prefix]) => prefix.test(id))?.[1]
  // Outside the sections for requirements, `L4:` or `UTF-8:` is only a word.
  const kind =
    byPrefix ??
    (id.includes('-') || /^R\d/.test(id) ? byPlace : undefined) ??
    (isBold && /-\d{3}/.test(id) ? 'other' : null)
  return kind && { id, kind, text: text.slice(opening.length) }
}

function definedIn(blocks: Block[], topic: Topic | null): Requirement[] {
  return blocks.flatMap((block) => {
    const isDefining = block.kind === 'row' ? kindOfTopic(topic) : block.kind !== 'code'
    const defined = isDefining && definedBy(block.text, topic, block.label !== null)
    const nested = definedIn(block.children, topic)
    if (!defined) return nested
    const text = nested.length > 0 ? defined.text : `${defined.text}\n${proseOf(block.children)}`.trim()
    return [{ ...passageOf(block), ...defined, text }, ...nested]
  })
}

function listedIn(part: Part, kind: RequirementKind): Requirement[] {
  return part.blocks
    .filter((block) => block.kind === 'item' || block.kind === 'row')
    .map((block) => ({ ...passageOf(block), id: '', kind, text: proseOf([block]) }))
}

function requirementsUnder(part: Part): Requirement[] {
  const topic = topicOf(part)
  if (SKIPPED.includes(topic)) return []
  const inside = definedIn(part.blocks, topic).concat(part.parts.flatMap(requirementsUnder))
  const heading = definedBy(part.title, topic, true)
  if (heading) {
    const text = `${heading.text}\n${proseOf(blocksUnder(part))}`.trim()
    return [{ ...passageOf(part), ...heading, title: heading.text, text }, ...inside.filter(({ id }) => id)]
  }
  const kind = kindOfTopic(topic)
  return kind && !inside.some(({ id }) => id) ? listedIn(part, kind).concat(inside) : inside
}

/** Requirements with IDs wherever they stand, and the plain list items of a kind that has no IDs. */
export function readRequirements({ root }: Outline): Requirement[] {
  const found = requirementsUnder(root)
  // A table that repeats an ID, as a traceability matrix does, defines nothing new.
  const rows = new Set(blocksUnder(root).flatMap((block) => (block.kind === 'row' ? [block.line] : [])))
  const outsideTables = new Set(found.filter(({ line }) => !rows.has(line)).map(({ id }) => canonicalId(id)))
  const numbered = new Set(found.filter(({ id }) => id).map(({ kind }) => kind))
  return found.filter(({ id, line, kind }) =>
    id ? !rows.has(line) || !outsideTables.has(canonicalId(id)) : !numbered.has(kind),
  )
}
