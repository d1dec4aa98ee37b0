import type { MarkdownLine } from '../scan'
import { type Mention, mentionOf, type Phrase } from './phrases'
import type { Statement } from './statement'

/** A line of a drawing, with the boxes on it: the mention that it opens with, and those that arrows lead to. */
interface Row {
  line: MarkdownLine
  boxes: Mention[]
  /** It says in words what it waits for, which outweighs where it is drawn. */
  speaks: boolean
}

const DOWN = /^[\s│|]*[↓▼⬇]\ufe0f?\s*$/
const UPRIGHT = /^[\s│|]*$/
const BRANCH = /^([\s│|]*)[├└][─-]*[>→►▶]/

const MAX_BUS = 200

function rowOf(line: MarkdownLine, phrases: readonly Phrase[]): Row {
  const main = phrases.filter(({ kind }) => kind !== 'aside')
  const boxes = main.filter(
    (phrase, index): phrase is Mention => phrase.kind === 'mention' && (main[index - 1]?.kind ?? 'arrow') === 'arrow',
  )
  const isColumns = main.some((phrase, index) => phrase.kind === 'mention' && main[index - 1]?.kind === 'mention')
  const speaks = main.some(({ kind }) => kind === 'depends' || kind === 'after')
  return { line, boxes: isColumns ? [] : boxes, speaks }
}

const isOfTasks = (box: Mention) => box.entries[0]?.reference.kind === 'task'

/** A phase drawn above a task holds it, so only boxes of one level are joined. */
function join(from: readonly (Mention | undefined)[], to: readonly (Mention | undefined)[], at: MarkdownLine) {
  const [on, waiting] = [from, to].map((boxes) => mentionOf(boxes.flatMap((box) => box?.entries ?? [])))
  if (!on?.entries.length || !waiting?.entries.length || isOfTasks(on) !== isOfTasks(waiting)) return []
  return [{ waiting, on, form: 'drawing', joint: { start: at.start, end: at.next } } satisfies Statement]
}

/** Rows above a lone `↓` come before the rows below it. */
function downArrows(rows: readonly Row[]): Statement[] {
  function block(from: number, step: 1 | -1): Mention[] {
    const boxes: Mention[] = []
    let at = from
    while (rows[at]?.line.content && UPRIGHT.test(rows[at]?.line.text ?? '')) at += step
    for (let row = rows[at]; row?.boxes[0] && !BRANCH.test(row.line.text); row = rows[at]) {
      const box = (step === 1 ? row.boxes[0] : row.boxes.at(-1)) as Mention
      if (boxes[0] && isOfTasks(boxes[0]) !== isOfTasks(box)) break
      if (step === -1 || !row.speaks) boxes.push(box)

      at += step
    }
    return boxes
  }
  return rows.flatMap(({ line }, at) => (DOWN.test(line.text) ? join(block(at - 1, -1), block(at + 1, 1), line) : []))
}

/** `└─> B` hangs from the nearest box above that starts at or left of its corner. */
function branches(rows: readonly Row[]): Statement[] {
  let above: { column: number; box?: Mention }[] = []
  return rows.flatMap(({ line, boxes }) => {
    const corner = BRANCH.exec(line.text)?.[1]?.length
    const parent = corner === undefined ? undefined : above.findLast(({ column }) => column <= corner)
    if (line.content && (UPRIGHT.test(line.text) || DOWN.test(line.text))) return []
    const own = boxes.map((box) => ({ column: box.start - line.start, box }))
    const textColumn = line.text.search(/[^\s│|├└─>→►▶-]/)
    // A row that names nothing still hides what is above it.
    const kept = corner === undefined ? [] : above.filter(({ column }) => column <= corner).slice(-MAX_BUS)
    above = [...kept, { column: textColumn }, ...own]
    return join([parent?.box], [boxes[0]], line)
  })
}

/** A row that opens with an arrow carries on from the end of the row above. */
function carriedOn(rows: readonly Row[]): Statement[] {
  return rows.flatMap(({ line, boxes }, at) =>
    /^(?:→|-{1,2}>)/.test(line.content) ? join([rows[at - 1]?.boxes.at(-1)], [boxes[0]], line) : [],
  )
}

/** Lines that meet in one upright, `─┐ ─┤ ─┘`, all come before the box that a `─┼─►` on it leads to. */
function buses(rows: readonly Row[]): Statement[] {
  return rows.flatMap(({ line, boxes }, at) => {
    const column = line.text.search(/[┼┬┴├][─-]{0,20}[>→►▶]/)
    const target = column < 0 ? undefined : boxes.find((box) => box.start - line.start > column)
    if (!target) return []
    const sources: (Mention | undefined)[] = []
    for (const step of [-1, 1]) {
      for (let distance = 1; distance < MAX_BUS; distance++) {
        const row = rows[at + step * distance]
        const sign = row?.line.text[column] ?? ' '
        if (!row || !'┐┤┘│'.includes(sign)) break
        if (sign !== '│') sources.push(row.boxes.at(-1))
        if ('┐┘'.includes(sign)) break
      }
    }
    return join(sources, [target], line)
  })
}

/** The order that a drawing shows between its lines. Arrows inside one line are read as sentences. */
export function readDrawing(lines: readonly MarkdownLine[], phrasesOn: (line: MarkdownLine) => Phrase[]): Statement[] {
  if (!lines.some(({ text }) => /[↓▼⬇├└┼┬┴→>]/.test(text))) return []
  const rows = lines.map((line) => rowOf(line, phrasesOn(line)))
  return [downArrows(rows), branches(rows), carriedOn(rows), buses(rows)].flat()
}
