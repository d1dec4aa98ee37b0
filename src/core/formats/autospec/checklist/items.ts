import type { ChecklistItemValues, CheckState } from '../../../model/checklist'
import { findTags, readTags } from '../../markdown/checklist/tags'
import type { YamlEditor } from '../../yaml/editor'
import type { YamlNode } from '../../yaml/node'
import type { YamlMap } from '../../yaml/render'
import { CHECK_STATUSES, QUALITY_DIMENSIONS } from '../vocabulary'

export const ITEM_KEYS = {
  order: ['id', 'description', 'quality_dimension', 'spec_reference', 'markers', 'status', 'notes'],
}

const isSame = (a: readonly string[], b: readonly string[]) => a.join('\n') === b.join('\n')

/** In the schema, a reference of `null` is how an item says that it checks for a gap. */
const impliedMarkers = (hasNullReference: boolean) => (hasNullReference ? ['Gap'] : [])

export function readItemValues(item: YamlNode): ChecklistItemValues {
  const wording = item.get('description').wording
  const span = findTags(wording)
  const tags = readTags(span ? wording.slice(span.start, span.end) : '')
  const reference = item.get('spec_reference')
  const dimension = item.get('quality_dimension')
  const refs = reference.wordings.flatMap((text) => text.split(',').map((ref) => ref.trim()))
  const markers = tags.markers.length > 0 ? tags.markers : impliedMarkers(reference.exists && reference.isNull)
  return {
    question: span ? (wording.slice(0, span.start).trimEnd() + wording.slice(span.end)).trim() : wording,
    dimension: QUALITY_DIMENSIONS.read(dimension) ?? (dimension.wording || tags.dimension),
    refs: [...new Set([...refs, ...tags.refs].filter(Boolean))],
    markers: item.get('markers').exists ? item.get('markers').wordings : markers,
  }
}

/** The keys that hold these values. A dimension outside the schema's six stays as a marker. */
function keysFor({ question, dimension, refs, markers }: ChecklistItemValues, keepsNullReference: boolean) {
  const known = QUALITY_DIMENSIONS.read({ text: dimension ?? '' })
  const all = dimension && !known ? [dimension, ...markers] : markers
  const bare = refs.map((ref) => ref.replace(/^spec\s*§\s*/i, '')).join(', ')
  const reference = bare || (keepsNullReference || markers.includes('Gap') ? null : undefined)
  return {
    description: question,
    quality_dimension: known && QUALITY_DIMENSIONS.wordFor(known),
    spec_reference: reference,
    markers: isSame(all, impliedMarkers(reference === null)) ? undefined : all,
  }
}

export function itemEntry(id: string, values: ChecklistItemValues, state: CheckState = 'pending', note = ''): YamlMap {
  return { id, ...keysFor(values, false), status: CHECK_STATUSES.wordFor(state), notes: note }
}

export function writeItemValues(editor: YamlEditor, item: YamlNode, values: Partial<ChecklistItemValues>): void {
  const current = readItemValues(item)
  const {
    question = current.question,
    dimension = current.dimension,
    refs = current.refs,
    markers = current.markers,
  } = values
  const hasReference = item.get('spec_reference').exists
  const before = keysFor(current, hasReference)
  const after = keysFor({ question, dimension, refs, markers }, hasReference)
  const keys = Object.keys(after) as (keyof typeof after)[]
  const changed = keys.filter((key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]))
  // Tags at the end of a description move to the keys that are meant for them.
  const hasTags = current.question !== item.get('description').wording
  for (const key of hasTags && changed.length > 0 ? keys : changed) {
    const value = after[key]
    if (value === undefined) editor.unset(item, key)
    else editor.set(item, key, value, ITEM_KEYS)
  }
}
