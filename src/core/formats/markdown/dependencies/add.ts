import { groupBy } from '../../../graph/collect'
import type { Splice } from '../../../model/edit'
import type { Task } from '../../../model/task'
import { lineEndAt } from '../../../text/lines'
import { contentEnd, type MarkdownLine } from '../scan'
import { cellsOf } from '../table'
import { wrapsOnto } from './passages'
import type { Finding } from './read'
import { isAbout, type WrittenFile } from './written'

/** How a format writes a dependency where the file shows no way of its own. */
export type DependencyStyle = 'inline' | 'field'

type Insertion = Omit<Splice, 'file'>

const insertion = (at: number, text: string): Insertion => ({ start: at, end: at, text })

/** The statement that lists what the task waits for, its own field first. */
export function listOf(file: WrittenFile, task: Task): Finding | undefined {
  const lists = file.findings.filter((finding) => {
    const { on, joint, form } = finding.statement
    if (
      finding.dependency.waiting.length > 1 ||
      !isAbout(finding, task) ||
      form === 'drawing' ||
      form === 'mermaid' ||
      form === 'arrow'
    )
      return false
    if (on === null) return true
    const isOfTasks = on.kind === 'mention' && !on.isDescribed && on.entries.at(-1)?.reference.kind === 'task'
    return isOfTasks && on.start >= joint.start && (form !== 'sentence' || on.start >= joint.end) && !file.isShared(on)
  })
  const own = lists.filter(({ statement }) => statement.waiting.kind === 'task')
  return own.findLast(({ statement }) => statement.isComplete) ?? own[0] ?? lists[0]
}

function extend(file: WrittenFile, { statement: { on, joint } }: Finding, ids: string[]): Insertion {
  if (on?.kind !== 'mention') {
    const none = /^[^.。;|·\r\n(]*(?:\([^()]*\))?/.exec(file.slice(joint))?.[0].trimEnd() ?? ''
    return { start: joint.start, end: joint.start + none.length, text: ids.join(', ') }
  }
  const [first, second] = on.entries
  const gap = first && second ? file.text.slice(first.end, second.start) : ''
  const joiner = /^(?:[/、，]|, ?| \+ )$/.test(gap) ? gap : ', '
  const last = on.entries.at(-1)
  const quote = last && file.text[last.start] === '`' ? '`' : ''
  return insertion(on.end, ids.map((id) => joiner + quote + id + quote).join(''))
}

/** The task's row, down to the last line that it wraps onto. */
function rowEnd({ lines }: WrittenFile, task: Task): MarkdownLine {
  const row = lines[task.line - 1] as MarkdownLine
  let last = row
  for (
    let next = lines[last.number];
    next && next.number <= task.endLine && wrapsOnto(row, next);
    next = lines[last.number]
  )
    last = next
  return last
}

function lineAfter(file: WrittenFile, line: MarkdownLine, text: string): Insertion {
  return insertion(line.start + line.text.length, lineEndAt(file.text, line.start) + text)
}

function asField(file: WrittenFile, task: Task, ids: string[], example?: Finding): Insertion {
  const row = file.lines[task.line - 1] as MarkdownLine
  const model = example && file.lineOf(example)
  const label = model && model.kind !== 'fence' && file.text.slice(model.contentStart, example.statement.joint.start)
  if (row.kind === 'item') {
    const indent = row.text.slice(0, row.text.indexOf(row.bullet)) + ' '.repeat(row.bullet.length + 1)
    const lead =
      model?.kind === 'item' && model.indent > row.indent
        ? file.text.slice(model.start, model.contentStart)
        : `${indent}- `
    return lineAfter(file, rowEnd(file, task), lead + (label || '**Blocked-by:** ') + ids.join(', '))
  }
  const gap = file.lines[row.number]
  const above = gap?.kind === 'blank' && gap.number < task.endLine ? gap : row
  const lead = model?.kind === 'item' && model.indent === 0 ? `${model.bullet} ` : ''
  return lineAfter(file, above, lead + (label || '**Dependencies**: ') + ids.join(', '))
}

function inline(file: WrittenFile, task: Task, ids: string[], example?: Finding): Insertion {
  const last = rowEnd(file, task)
  const [wording] = last.kind === 'table-row' ? cellsOf(last).sort((a, b) => b.text.length - a.text.length) : []
  const at = wording?.end ?? contentEnd(last)
  const { joint, on } = example?.statement ?? {}
  const written = joint && on?.kind === 'mention' ? file.text.slice(joint.start, on.start) : ''
  const verb = /^[\p{L} :-]{2,20}$/u.test(written) ? written : 'depends on '
  const opener = joint && file.text[joint.start - 1]
  const phrase = verb + ids.join(', ')
  if (opener === '（') return insertion(at, `（${phrase}）`)
  const isSentence = opener !== '(' && /^\p{Lu}/u.test(verb) && file.text[at - 1] === '.'
  return insertion(at, isSentence ? ` ${phrase}.` : ` (${phrase})`)
}

/** A further line in the dependency section, worded as the example is. */
function asLine(file: WrittenFile, task: Task, ids: string[], example: Finding): Insertion | undefined {
  const { waiting, on } = example.statement
  if (waiting.kind !== 'mention' || on?.kind !== 'mention') return undefined
  const line = file.lineOf(example)
  const [left, right] = waiting.start < on.start ? [waiting, on] : [on, waiting]
  const lead = file.text.slice(line.start, left.start)
  const middle = file.text
    .slice(left.end, right.start)
    .replace(/\bdepend on\b/, 'depends on')
    .replace(/\bblock\b/, 'blocks')
  const tail = file.text.slice(right.end, contentEnd(line))
  const worded = (id: string) => lead + (left === on ? id + middle + task.id : task.id + middle + id) + tail
  return lineAfter(file, line, ids.map(worded).join(lineEndAt(file.text, line.start)))
}

function styleOf(file: WrittenFile, finding: Finding): DependencyStyle | 'line' | undefined {
  const { waiting, on, form, joint } = finding.statement
  if (waiting.kind === 'task' && form === 'field')
    return joint.start > file.lineOf(finding).contentStart ? 'field' : undefined
  if (waiting.kind === 'task') return form === 'sentence' ? 'inline' : undefined
  const isPlain = [waiting, on].every(
    (side) =>
      side?.kind === 'mention' &&
      !side.isDescribed &&
      side.entries.every(
        ({ reference, start }) => reference.kind === 'task' && file.text.startsWith(reference.name, start),
      ),
  )
  return isPlain && form !== 'drawing' && form !== 'cell' && file.fillsLine(finding) ? 'line' : undefined
}

/** Extends the task's own list, or else writes a statement in the way that is commonest in the file. */
export function addition(
  file: WrittenFile,
  task: Task,
  ids: string[],
  fallback: DependencyStyle,
  list?: Finding,
): Insertion {
  if (list) return extend(file, list, ids)
  const styles = groupBy(file.findings, (finding) => styleOf(file, finding))
  const count = (style: DependencyStyle) => styles.get(style)?.length ?? 0
  const isAddressable = task.id !== '' && task.key === task.id
  // A statement on the task itself moves with it, so one such example outweighs a whole section.
  const line =
    count('field') + count('inline') === 0 && fallback === 'inline' && isAddressable && styles.get('line')?.at(-1)
  const style = count('field') === count('inline') ? fallback : count('field') > count('inline') ? 'field' : 'inline'
  const isField = style === 'field' && file.lines[task.line - 1]?.kind !== 'table-row'
  return (
    (line && asLine(file, task, ids, line)) ||
    (isField ? asField(file, task, ids, styles.get('field')?.[0]) : inline(file, task, ids, styles.get('inline')?.[0]))
  )
}
