import type { Span } from '../tasks/types'
import { idPattern, isForeign, prefixOf, type TaskIds } from './task-ids'
import { FEATURE, PHASE, STORY, THROUGH } from './vocabulary'

/** A name in the text, or a range of them. `stories` is "all stories", `previous` "all previous tasks". */
export interface Reference extends Span {
  kind: 'task' | 'story' | 'phase' | 'feature' | 'role' | 'stories' | 'previous'
  name: string
  last?: string
}

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

const sticky = (source: string, flags = '') => new RegExp(source, `y${flags}`)
const GROUP_END = String.raw`(?![a-z\d+]|\.\d|-[a-z]{3})`
const GROUPS = [
  ['feature', sticky(`(${FEATURE})`)],
  ['story', sticky(STORY + GROUP_END, 'i')],
  ['phase', sticky(PHASE + GROUP_END, 'i')],
] as const
const RANGE_SIGN = sticky(THROUGH)
const FILE_NAME_END = sticky(String.raw`(?:-[\w-]{1,80})?\.[a-z]{2,4}\b`)
const ID_SUFFIX = sticky(String.raw`-[A-Z]+\d*`)
const BARE_NUMBER = sticky(String.raw`\d+(?:\.\d+)*(?![\w%+]|\.\d)`)
const COUNTED_NOUN = sticky(String.raw`\s+(?!(?:and|y|complete|depends?|must|can|before|after)\b)[a-z]`)

/** Finds the references to one feature's tasks, stories and phases. */
export class ReferenceReader {
  readonly #id: RegExp

  constructor(private readonly ids: TaskIds) {
    this.#id = sticky(idPattern(ids.all))
  }

  /** The reference that starts at `start`, if one does. */
  at(text: string, start: number): Reference | null {
    const first = this.#single(text, start)
    const sign = first && matchAt(RANGE_SIGN, text, first.end)
    if (!first || !sign) return first
    const from = first.end + sign[0].length
    const last = this.#single(text, from) ?? (/[a-z]/.test(sign[0]) ? null : bareNumber(first, text, from))
    return last?.kind === first.kind ? { ...first, last: last.name, end: last.end } : first
  }

  #single(text: string, start: number): Reference | null {
    const written = matchAt(this.#id, text, start)?.[0]
    if (written) {
      if (matchAt(FILE_NAME_END, text, start + written.length)) return null
      const suffixed = written + (matchAt(ID_SUFFIX, text, start + written.length)?.[0] ?? '')
      const id = this.ids.find(suffixed) ? suffixed : written
      // Loose spellings are for words such as "Task 1". A short `T1` beside `T001` is something else.
      const known = this.ids.find(id)
      const isId = /\d{3}/.test(id) || id.includes(' ') || this.ids.isSpelledLikeOne(id)
      return isId ? { kind: 'task', name: known ?? id, start, end: start + id.length } : null
    }
    for (const [kind, pattern] of GROUPS) {
      const match = matchAt(pattern, text, start)
      if (match) return { kind, name: match[1] ?? '', start, end: start + match[0].length }
    }
    return null
  }

  /** Every reference to this feature in a text, in order. */
  *all(text: string): Generator<Reference> {
    const wordStart = /(?<![\w])[A-Za-zФф]|[阶階フ用]/g
    for (let match = wordStart.exec(text); match; match = wordStart.exec(text)) {
      const found = this.at(text, match.index)
      if (found) wordStart.lastIndex = found.end
      if (found && !isForeign(text, found)) yield found
    }
  }
}

/** A number that stands for a name of the same kind as `earlier`: the 5 of "T002-005" or "Phases 3, 5". */
function bareNumber(earlier: Reference, text: string, start: number): Reference | null {
  const digits = matchAt(BARE_NUMBER, text, start)?.[0]
  if (!digits) return null
  const prefix = earlier.kind === 'task' || earlier.kind === 'feature' ? prefixOf(earlier.name) : ''
  return { kind: earlier.kind, name: prefix + digits, start, end: start + digits.length }
}

/** The next of a list such as "Phases 3, 4", but not the count in "Phase 3, 4 tasks". */
export function listedNumber(earlier: Reference, text: string, start: number): Reference | null {
  const found = bareNumber(earlier, text, start)
  return found && !matchAt(COUNTED_NOUN, text, found.end) ? found : null
}
