import type { Plan } from '../../../model/plan'
import type { Passage } from '../../../model/source'
import { isHidden } from '../scan'
import { cellsOf } from '../table'
import { isUnder, type Outline, passageOf, plain } from './outline'

const STACK_SECTION =
  /technical context|tech(?:nology|nical)? (?:stack|decisions)|^stack|contexto técnico|技[术術](?:上下文|背景|栈|棧|コンテキスト)|технический контекст/i
const NOT_THE_STACK = /compliance|research/i
const OPEN_CHOICE = /your choice\W{0,6}(?:_*\[|_{2,}|$)/i

/** The `Name: value` fields and table rows of the plan's technical context. */
export function readStack({ file, lines, headingAt }: Outline): Plan['stack'] {
  return lines.flatMap((line, index) => {
    const heading = headingAt[index]
    if (isHidden(line) || !isUnder(heading, STACK_SECTION) || isUnder(heading, NOT_THE_STACK)) return []
    const isRow = line.kind === 'table-row' && lines[index + 1]?.kind !== 'rule'
    const [name, value] = isRow
      ? cellsOf(line).map(({ text }) => plain(text))
      : (/^([^:：|]{1,40})[:：]\s*(.+)/.exec(plain(line.content))?.slice(1) ?? [])
    return name && value && line.kind !== 'heading' ? [{ file, line: line.number, name, value }] : []
  })
}

/** A choice between technologies that nobody has made, or a prohibited one that the plan says stops the work. */
export function readStackConflicts(outline: Outline): Passage[] {
  return outline.lines.flatMap((line, index) => {
    const heading = outline.headingAt[index]
    const text = plain(line.content)
    const isOpen =
      (OPEN_CHOICE.test(text) && isUnder(heading, /conflict/i)) ||
      (/cannot proceed/i.test(text) && isUnder(heading, /prohibited/i))
    return isOpen && !isHidden(line) ? [{ ...passageOf(outline, line.number, line.number), text }] : []
  })
}
