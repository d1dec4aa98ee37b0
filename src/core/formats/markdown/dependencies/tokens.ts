import type { Span } from '../tasks/types'
import { listedNumber, matchAt, type Reference, type ReferenceReader } from './references'
import { isForeign } from './task-ids'
import { WORDS } from './vocabulary'

const SIGNS = {
  arrow: '[-─═=┬┼┴]{0,80}(?:[→►▶⟶➔➜⇒]|[-─═=]>)',
  backArrow: '←|<-+',
  open: '[(（[{]',
  close: '[)）\\]}]',
  colon: '[:：]',
  // "A → B ∥ C → D" may be one chain or two, so only the arrows themselves count.
  stop: '[.!?](?![a-z\\d])|[;；。|‖∥]',
  dash: '[-–—─]+(?![a-z])',
}

const KINDS = Object.entries({ ...WORDS, ...SIGNS })
const KNOWN = new RegExp(KINDS.map(([, source]) => `(${source})`).join('|'), 'iy')
const SPACE = /(?:[\s│├└┌┐┘┤┬┴┼\ud800-\udfff]|\ufe0f){1,999}/y
const WORD = /`[^`\n]{0,500}`|[\wà-ÿа-яё]+(?:[-./'][\wà-ÿа-яё]+)*|[\s\S]/iy

export type TokenKind = keyof typeof WORDS | keyof typeof SIGNS | 'word'
export type Token = (Span & { kind: TokenKind; text: string }) | (Span & { kind: 'reference'; reference: Reference })

/** A bare number goes on from "Phase 3" or "Task 3", as in "Phase 3 depends on 1, 2". */
function continued(tokens: readonly Token[], text: string, at: number): Reference | null {
  const earlier = tokens.slice(-3).findLast(({ kind }) => kind !== 'comma' && kind !== 'and' && kind !== 'depends')
  if (earlier?.kind !== 'reference' || earlier === tokens.at(-1)) return null
  const { kind, name } = earlier.reference
  return kind === 'phase' || kind === 'story' || name.includes(' ') ? listedNumber(earlier.reference, text, at) : null
}

/** Splits a part of a file into references, the words and signs that state order, and other words. */
export function tokenize(file: string, span: Span, references: ReferenceReader): Token[] {
  const text = file.slice(0, span.end)
  const tokens: Token[] = []
  for (let at = span.start; ; ) {
    at += matchAt(SPACE, text, at)?.[0].length ?? 0
    if (at >= text.length) return tokens
    const start = at
    const quoted = text[at] === '`' ? references.at(text, at + 1) : null
    const reference =
      quoted && text[quoted.end] === '`' ? quoted : (references.at(text, at) ?? continued(tokens, text, at))
    if (reference) {
      at = reference.end + (reference === quoted ? 1 : 0)
      const isOwn = !isForeign(text, reference)
      tokens.push(isOwn ? { kind: 'reference', reference, start, end: at } : { kind: 'word', text: '', start, end: at })
      continue
    }
    const known = matchAt(KNOWN, text, at)
    const written = (known ?? matchAt(WORD, text, at))?.[0] ?? ' '
    const kind = (known ? KINDS[known.indexOf(written, 1) - 1]?.[0] : 'word') as TokenKind
    at += written.length
    if (kind === 'role' || kind === 'stories' || kind === 'previous') {
      tokens.push({ kind: 'reference', reference: { kind, name: written, start, end: at }, start, end: at })
    } else if (kind !== 'filler') tokens.push({ kind, text: written, start, end: at })
  }
}
