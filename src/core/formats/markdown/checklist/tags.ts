import { isDimension, markerOf } from '../../../checklists/vocabulary'
import type { ChecklistItemValues } from '../../../model/checklist'

export type Tags = Omit<ChecklistItemValues, 'question'>

export interface Span {
  start: number
  end: number
}

const CODE_OR_BRACKETS = /`[^`]{0,500}`|(?<!\\)\[[^[\]]{1,500}\](?!\()(?:\s{0,20}\[[^[\]]{1,500}\](?!\())*/g
const REFERENCE = /§|^(?:spec|plan|constitution)\b|^\S{1,200}\.(?:md|ya?ml)\b/i
const ID = /^(?:[A-Z]{1,6}-\d|US\d|T\d{3}|User Stor)/

/** Joins wrapped lines. */
export function unwrap(text: string): string {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .join(' ')
    .trim()
}

function partsOf(brackets: string): string[] {
  return unwrap(brackets)
    .split(/[[\],，;；]/)
    .map((part) => part.trim())
    .filter(Boolean)
}

const isReference = (part: string) => REFERENCE.test(part) || ID.test(part)
const isKnown = (part: string) => isDimension(part) || markerOf(part) !== undefined || isReference(part)

/** Where an item's `[Clarity, Spec §FR-002]` stands. Other brackets, links and code belong to the question. */
export function findTags(wording: string): Span | null {
  let found: Span | null = null
  for (const { 0: text, index: start } of wording.matchAll(CODE_OR_BRACKETS)) {
    if (text.startsWith('`')) continue
    const end = start + text.length
    const endsItem = /^\s*[?？.。]?\s*$/.test(wording.slice(end, end + 40))
    const followsSentence = /[?？.。)）]\s*$/.test(wording.slice(Math.max(0, start - 40), start))
    if (partsOf(text).some(isKnown) ? endsItem || followsSentence : endsItem && followsSentence && !found) {
      found = { start, end }
    }
  }
  return found
}

export function readTags(brackets: string): Tags {
  const tags: Tags = { dimension: null, refs: [], markers: [] }
  for (const part of partsOf(brackets)) {
    const marker = markerOf(part)
    if (marker) tags.markers.push(marker)
    else if (isDimension(part) && tags.dimension === null) tags.dimension = part
    else if (isReference(part) || (tags.refs.length > 0 && !isDimension(part))) tags.refs.push(part)
    else tags.markers.push(part)
  }
  return tags
}

/** Empty where there is nothing to write. */
export function writeTags({ dimension, markers, refs }: Tags): string {
  const parts = [dimension ?? '', ...markers, ...refs.map((ref) => (isReference(ref) ? ref : `Spec §${ref}`))]
  const written = parts.map((part) => part.replace(/[[\],，;；]/g, '').trim()).filter(Boolean)
  return written.length ? `[${written.join(', ')}]` : ''
}
