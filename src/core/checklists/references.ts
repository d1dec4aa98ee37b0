import { canonicalId } from '../model/ids'
import type { Passage } from '../model/source'
import type { Spec } from '../model/spec'
import { splitLines } from '../text/lines'

export interface Resolution {
  passages: Passage[]
  /** The IDs or names that the reference gives and the document lacks. */
  missing: string[]
}

const DOCUMENT = /^(?:[\w./-]{1,200}\.(?:md|ya?ml)|(?:spec|plan|tasks|constitution|research|quickstart|data-model)\b)/i
const STORY = /(?:\bUS|\bUser Stor(?:y|ies)|用[户戶]故事|使用者故事)[\s-]?(?=\d)/gi
const SCENARIO = /\bUS-(\d+)[\s,.-]{0,3}(?:AS|AC|Scenario)[\s-]?(\d+)/gi
const ID_THEN_MORE =
  /\b([A-Z]{1,6}(?:-[A-Z]{1,6})?-?)(\d+(?:\.\d+)*[a-z]?)|(?<=\d[a-z]?\s?(?:\.{2,3}|[-–—~～/&,、]|to|and)\s?)(\d+[a-z]?)\b/g
const IS_ID = /^\s*[A-Z-]{1,12}\d+[a-z]?\s*$/
const RANGE_SIGN = /^\s*(?:\.{2,3}|[-–—~～…至到]|to|through)\s*§?$/

/** Splits `plan.md §Storage` into the document's name, `spec` by default, and the place in it. */
export function splitReference(reference: string): { document: string; place: string } {
  const document = DOCUMENT.exec(reference)?.[0] ?? ''
  return { document: document.toLowerCase() || 'spec', place: reference.slice(document.length).replace(/^[\s:§]+/, '') }
}

function plain(name: string): string {
  return name
    .toLowerCase()
    .replace(/[^\p{L}\p{N}.]+/gu, ' ')
    .trim()
}

/** Finds what loose references name in one document: `FR-010..FR-013`, `US3`, `User Stories 1/3`, `Edge Cases`. */
export class ReferenceIndex {
  readonly #byId = new Map<string, Passage>()
  readonly #lines: (Passage & { label: string })[]

  constructor(
    private readonly spec: Spec,
    text: string,
  ) {
    const { file } = spec
    this.#lines = splitLines(text).map(({ number: line, text }) => {
      const label = /^[\s>*+\d.-]{0,20}?(?:\*\*([^*]{1,120})\*\*|([\w ]{1,60}):)/.exec(text)
      return { file, line, endLine: line, text, label: plain(label?.[1] ?? label?.[2] ?? '') }
    })
    // Later entries win: a defined ID beats one that only opens a line, such as a task's or a table row's.
    for (const { label, ...passage } of this.#lines.toReversed()) {
      const id = /^[\s#>*|`+-]{0,20}(?:\[.\] |id: "?)?[*`]{0,2}([A-Z]{1,6}-?\d+[a-z]?)\b/.exec(passage.text)?.[1]
      if (id) this.#byId.set(canonicalId(id), passage)
    }
    for (const entry of [...spec.stories, ...spec.requirements].reverse()) {
      if (entry.id) this.#byId.set(canonicalId(entry.id), entry)
    }
    for (const story of spec.stories) {
      for (const [index, scenario] of story.scenarios.entries()) {
        this.#byId.set(canonicalId(`${story.id}AS${index + 1}`), scenario)
      }
    }
  }

  resolve(place: string): Resolution {
    if (!place) return { passages: this.#lines.slice(0, 1), missing: [] }
    const parts = place.split(/\svs\.?\s/).map((part) => {
      const byId = this.#resolveIds(part)
      if (byId.passages.length > 0) return byId
      const named = this.#findName(part, byId.missing.length === 0)
      return named
        ? { passages: [named], missing: [] }
        : { passages: [], missing: byId.missing.length ? byId.missing : [part] }
    })
    return {
      passages: [...new Set(parts.flatMap((part) => part.passages))],
      missing: parts.flatMap((part) => part.missing),
    }
  }

  #resolveIds(place: string): Resolution {
    const found: Resolution = { passages: [], missing: [] }
    const text = place.replace(STORY, 'US-').replace(SCENARIO, (_, story, scenario) => {
      const passage = this.#byId.get(canonicalId(`US${story}AS${scenario}`))
      if (passage) found.passages.push(passage)
      return passage ? '' : `US-${story}`
    })
    let previous: { prefix: string; number: string; end: number } | undefined
    for (const match of text.matchAll(ID_THEN_MORE)) {
      const prefix = match[1] ?? previous?.prefix
      const number = match[2] ?? match[3] ?? ''
      if (!prefix) continue
      if (previous && RANGE_SIGN.test(text.slice(previous.end, match.index))) {
        found.passages = found.passages.concat(this.#between(prefix, previous.number, number))
      }
      const passage = this.#byId.get(canonicalId(prefix + number))
      if (passage) found.passages.push(passage)
      else found.missing.push(prefix + number)
      previous = { prefix, number, end: match.index + match[0].length }
    }
    return found
  }

  /** A range holds the IDs that exist inside it, so only its two ends can be missing. */
  #between(prefix: string, first: string, last: string): Passage[] {
    const series = canonicalId(prefix)
    const inside = [...this.#byId].filter(([id]) => {
      const rest = id.startsWith(series) ? id.slice(series.length) : ''
      const number = /^\d+[A-Z]?$/.test(rest) ? Number.parseInt(rest, 10) : Number.NaN
      return number >= Number.parseInt(first, 10) && number < Number.parseInt(last, 10)
    })
    return inside.map(([, passage]) => passage).sort((a, b) => a.line - b.line)
  }

  #findName(name: string, loosely: boolean): Passage | undefined {
    const wanted = plain(name)
    if (!wanted) return undefined
    const { sections, entities } = this.spec
    const exact =
      sections.find(({ title }) => plain(title) === wanted) ??
      entities.find((entity) => plain(entity.name) === wanted) ??
      sections.find(({ title, depth }) => depth > 1 && ` ${plain(title)}`.includes(` ${wanted}`)) ??
      this.#lines.find(({ label }) => `${label} `.startsWith(`${wanted} `)) ??
      sections.find(({ title }) => plain(title).includes(wanted))
    if (exact) return exact
    // `Clarifications Q2` counts inside a section, and a long name may add a word to the title.
    const section = /^(.+) [a-z]{0,2}\d+$|^(\S+ \S+ .+) \S+$/.exec(wanted)?.slice(1).find(Boolean)
    const shorter = section && !IS_ID.test(name) && this.#findName(section, false)
    if (shorter) return shorter
    return loosely && /\p{L}/u.test(wanted) ? this.#lines.find(({ text }) => plain(text).includes(wanted)) : undefined
  }
}
