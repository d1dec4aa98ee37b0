import type { TaskList } from '../../../model/feature'
import { contentEnd, type MarkdownLine } from '../scan'
import type { Span } from '../tasks/types'
import { readDrawing } from './drawings'
import type { Group } from './groups'
import { readMermaid } from './mermaid'
import { type Passage, passagesOf } from './passages'
import { type Mention, mentionOf, type Phrase, phrasesOf } from './phrases'
import type { ReferenceReader } from './references'
import { isVerb, readSentences, readValue } from './sentences'
import type { Owner, Statement } from './statement'
import { subjectOf, subjectsAbove } from './subjects'
import { columnsOf, readRow } from './tables'
import { tokenize } from './tokens'
import { BLOCKS_LABEL, TEMPORAL, WAITS_LABEL, WORDS } from './vocabulary'

const { depends, before, after, trailingAfter, trailingBefore } = WORDS
/** Most lines hold no word of order, and are passed over at the cost of this one test. */
const CUE = new RegExp([depends, before, after, trailingAfter, trailingBefore].join('|'), 'i')
const OPENS_WITH_VERB = new RegExp(`^[*_]{0,2}(?:can start )?(?:${depends}|${after}|blocks )`, 'i')
const ARROW = /[→►▶⟶➔➜⇒←>]|<-/
const CRITICAL_PATH = /^\W{0,4}critical path\W{0,2}:/i
const FIELD = /^[>\s]{0,4}[*_]{0,2}([^:：*]{2,20})[*_]{0,2}\s?[:：](?:[*_]{2})?[ \t]*/
/** What these say of other tasks is about checking or undoing the work, not about its order. */
const NOT_ABOUT_ORDER = /^\W{0,2}(?:revert|commit|acceptance|review|validation|verify)\W{0,2}:/i

const spanOf = (first: MarkdownLine, last = first): Span => ({ start: first.contentStart, end: contentEnd(last) })

/** Finds the statements of order in one file. */
export class StatementFinder {
  readonly lines: readonly MarkdownLine[]
  readonly #passages: ReturnType<typeof passagesOf>

  constructor(
    {
      file,
      text,
      lines,
      groups,
    }: { file: string; text: string; lines: readonly MarkdownLine[]; groups: readonly Group[] },
    list: Pick<TaskList, 'phases' | 'tasks'>,
    private readonly references: ReferenceReader,
    private readonly source = text,
  ) {
    this.lines = lines
    this.#passages = passagesOf(file, lines, list, groups)
  }

  all(): Statement[] {
    const subjects = subjectsAbove(this.#passages.passages, (line) => this.#phrasesIn(spanOf(line)))
    return this.#passages.passages.flatMap((passage) => {
      const [first] = passage.lines
      if (first.kind === 'fence') return this.#inFence(passage)
      if (first.kind === 'table-row') return this.#inTable(passage)
      const owner = passage.owner ?? subjects.get(passage)
      return this.#inField(passage.lines, owner) ?? this.#inList(passage) ?? this.#inProse({ ...passage, owner })
    })
  }

  /** Only the fields at the head of the file, which are about the feature as a whole. */
  inHeader(): Statement[] {
    const head = this.#passages.passages.filter(({ owner }) => owner?.kind === 'feature')
    return head.flatMap(({ lines, owner }) => this.#inField(lines, owner) ?? [])
  }

  #phrasesIn = (span: Span): Phrase[] => phrasesOf(tokenize(this.source, span, this.references))

  #inField(lines: readonly MarkdownLine[], owner: Owner | undefined): Statement[] | null {
    const [first] = lines
    const [field, label = ''] = (owner && first && FIELD.exec(first.content)) || []
    const blocks = BLOCKS_LABEL.test(label.trim())
    if (!owner || !first || !field || !(blocks || WAITS_LABEL.test(label.trim()))) return null
    // Text right under a field is its value only where it is indented, or the list has not ended.
    const isOwn = (line: MarkdownLine, index: number) =>
      line.indent > first.indent || /[,+&、，]$/.test(lines[index - 1]?.content ?? ',')
    const count = lines.findIndex((line, index) => !isOwn(line, index))
    const value = {
      start: first.contentStart + field.length,
      end: contentEnd(lines.at(count < 0 ? -1 : count - 1) ?? first),
    }
    const values = value.start < value.end ? [value] : this.#itemsUnder(first).map((item) => spanOf(item))
    return values.flatMap((joint) => readValue(this.#phrasesIn(joint), owner, { form: 'field', joint, blocks }))
  }

  /** "T005 depends on:" over a list is a field that names its own subject. */
  #inList({ lines: [first], section }: Passage): Statement[] | null {
    if (section !== 'dependencies' || !/[:：][*_]{0,2}$/.test(first.content)) return null
    const phrases = this.#phrasesIn(spanOf(first)).filter(({ kind }) => kind !== 'colon')
    const [verb, owner] = [phrases.pop(), subjectOf(phrases)]
    // "Setup before all:" heads a list of other statements.
    if (!owner || !verb || !isVerb(verb) || TEMPORAL.test(this.source.slice(verb.start, verb.end))) return null
    return this.#itemsUnder(first).flatMap((item) => {
      const joint = spanOf(item)
      const value = this.#phrasesIn(joint)
      const blocks = verb.kind === 'before'
      return value.some((each) => isVerb(each) || each.kind === 'arrow')
        ? []
        : readValue(value, owner, { form: 'field', joint, blocks })
    })
  }

  #itemsUnder(label: MarkdownLine): MarkdownLine[] {
    const least = label.kind === 'item' ? label.indent + 1 : 0
    return this.#linesBelow(label, (line) => line.kind === 'item' && !line.box && line.indent >= least)
  }

  #linesBelow({ number }: MarkdownLine, belongs: (line: MarkdownLine) => boolean): MarkdownLine[] {
    const below: MarkdownLine[] = []
    for (let line = this.lines[number]; line && belongs(line); line = this.lines[line.number]) below.push(line)
    return below
  }

  /** The tasks that open the lines under "After T004 completes:". */
  #listedBelow(heading: MarkdownLine): Mention | undefined {
    const entries: Mention['entries'] = []
    this.#linesBelow(heading, (line) => {
      const [first] = line.box
        ? []
        : this.#phrasesIn(spanOf(line)).filter(({ kind }) => kind !== 'dash' && kind !== 'colon')
      if (first?.kind === 'mention') for (const entry of first.entries) entries.push(entry)
      return first?.kind === 'mention'
    })
    return entries.length > 0 ? mentionOf(entries) : undefined
  }

  #inSentences(first: MarkdownLine, last: MarkdownLine, { owner, section }: Omit<Passage, 'lines'>): Statement[] {
    const span = spanOf(first, last)
    const text = this.source.slice(span.start, span.end)
    const readsArrows = section === 'dependencies' || CRITICAL_PATH.test(text)
    if (!/\d/.test(text) && !readsArrows) return []
    const cue = text.search(CUE)
    if (cue < 0 && !(readsArrows && ARROW.test(text))) return []
    // A closing "(depends on T005)" is about the task whatever stands before it, so that need not be read.
    const isClosingNote = text[cue - 1] === '(' && text.indexOf(')', cue) === text.length - 1
    if (owner?.kind === 'task' && isClosingNote && !readsArrows) span.start += cue - 1
    return readSentences(this.#phrasesIn(span), { owner, readsArrows, listedBelow: () => this.#listedBelow(last) })
  }

  #inProse({ lines, owner, section }: Passage): Statement[] {
    const [first] = lines
    const isCriterion = first.box && !this.#passages.taskAt(first)
    if (isCriterion || (owner?.kind === 'task' && NOT_ABOUT_ORDER.test(first.content))) return []
    // Under a phase's heading, only the heading itself and the fields speak for the whole phase.
    const opensWithVerb = owner?.kind === 'name' && OPENS_WITH_VERB.test(first.content)
    const speaksForOwner =
      owner?.kind === 'task' || opensWithVerb || (owner?.kind !== 'feature' && first.kind === 'heading')
    const found = this.#inSentences(first, lines.at(-1) ?? first, {
      owner: speaksForOwner ? owner : undefined,
      section,
    })
    if (owner?.kind !== 'task' || this.#passages.taskAt(first)) return found
    const isAboutStep = ({ waiting, on, joint }: Statement) =>
      (waiting === owner || on === owner) && TEMPORAL.test(this.source.slice(joint.start, joint.end))
    return found.filter((statement) => !isAboutStep(statement))
  }

  #inFence({ lines: [mark, ...lines], owner, section }: Passage): Statement[] {
    if (/mermaid/i.test(mark.content)) return readMermaid(lines, this.references)
    if (owner?.kind === 'task') return lines.flatMap((line) => this.#inField([line], owner) ?? [])
    if (!section) return []
    const sentences = lines.flatMap((line) => this.#inSentences(line, line, { section }))
    if (section !== 'dependencies') return sentences
    return sentences.concat(readDrawing(lines, (line) => this.#phrasesIn(spanOf(line))))
  }

  #inTable({ lines: [header, ...rows], section }: Passage): Statement[] {
    const columns = columnsOf(header, section === 'dependencies')
    return rows.flatMap((row) => {
      const task = this.#passages.taskAt(row)
      const owner = task && ({ kind: 'task', task } as const)
      const inCells = columns.waits > 0 || columns.blocks > 0 ? readRow(row, columns, owner, this.#phrasesIn) : []
      return owner ? inCells.concat(this.#inSentences(row, row, { owner })) : inCells
    })
  }
}
