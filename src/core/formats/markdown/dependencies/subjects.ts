import type { MarkdownLine } from '../scan'
import type { Passage } from './passages'
import type { Phrase } from './phrases'
import type { Owner } from './statement'

/** What a line such as `US2 (P2) - Checkout:` names, where it names one thing and states nothing. */
export function subjectOf(phrases: readonly Phrase[]): Owner | undefined {
  const [first, ...rest] = phrases
  const [entry, ...others] = first?.kind === 'mention' ? first.entries : []
  const isTitle = rest.every(({ kind }) => ['aside', 'dash', 'colon', 'word', 'and'].includes(kind))
  const isSetOff = rest.length === 0 || rest[0]?.kind !== 'word'
  return entry && others.length === 0 && !entry.reference.last && isTitle && isSetOff
    ? { kind: 'name', reference: entry.reference }
    : undefined
}

const LABEL_RANK = 7
/** A heading stands over a line of text, that over a list, and an item over those that are indented further. */
const rankOf = ({ level, kind, indent }: MarkdownLine) =>
  level || (kind === 'item' ? LABEL_RANK + 1 + indent : LABEL_RANK)

/** In a dependency section, what the heading, label or bullet right over each passage names. */
export function subjectsAbove(passages: readonly Passage[], phrasesOn: (line: MarkdownLine) => Phrase[]) {
  const subjects = new Map<Passage, Owner>()
  let above: { line: MarkdownLine; subject?: Owner | null }[] = []
  for (const passage of passages) {
    const [line] = passage.lines
    if (passage.section !== 'dependencies' || passage.owner) {
      above = []
      continue
    }
    above = above.filter((outer) => rankOf(outer.line) < rankOf(line))
    const parent = above.at(-1)
    if (parent && parent.subject === undefined) parent.subject = subjectOf(phrasesOn(parent.line)) ?? null
    if (parent?.subject && !line.level) subjects.set(passage, parent.subject)
    above.push({ line })
  }
  return subjects
}
