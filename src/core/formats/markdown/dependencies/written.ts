import type { Files } from '../../../files/files'
import { groupBy } from '../../../graph/collect'
import type { Task } from '../../../model/task'
import { type MarkdownLine, scan } from '../scan'
import type { Span } from '../tasks/types'
import { type Finding, findStatements, type Plan } from './read'
import type { Side, Statement } from './statement'

/** One task file as an edit sees it: its text, and the statements in it. */
export class WrittenFile {
  readonly text: string
  readonly lines: MarkdownLine[]
  readonly findings: Finding[]
  readonly groups: ReadonlyMap<string, readonly Task[]>
  readonly #byLine: Map<number, Finding[]>
  readonly #uses = new Map<number, number>()

  constructor(
    files: Files,
    readonly file: string,
    readonly plan: Plan,
  ) {
    this.text = files.read(file) ?? ''
    this.lines = scan(this.text)
    const { findings, groups } = findStatements([this], plan)
    this.findings = findings
    this.groups = new Map(groups.map(({ id, tasks }) => [id, tasks]))
    this.#byLine = groupBy(this.findings, ({ dependency }) => dependency.line)
    for (const side of this.findings.flatMap(({ statement }) => [statement.waiting, statement.on])) {
      if (side?.kind !== 'mention') continue
      for (const { start } of side.entries) this.#uses.set(start, (this.#uses.get(start) ?? 0) + 1)
    }
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end)
  }

  lineOf({ dependency }: Finding): MarkdownLine {
    return this.lines[dependency.line - 1] as MarkdownLine
  }

  /** As the B of "A → B → C", which cannot change without changing the other statement. */
  isShared(side: Side | null): boolean {
    return side?.kind === 'mention' && side.entries.some(({ start }) => (this.#uses.get(start) ?? 0) > 1)
  }

  /** Whether a statement names both its sides, on a line that is no task and holds no other statement. */
  isAloneOnLine(finding: Finding): boolean {
    const { waiting, on } = finding.statement
    const line = this.lineOf(finding)
    const { start, end } = extentOf(finding.statement)
    const wraps = this.lines[line.number]?.kind === 'text'
    return (
      [waiting, on].every((side) => side?.kind === 'mention' && !this.isShared(side)) &&
      !line.box &&
      line.kind !== 'heading' &&
      !(wraps && line.kind === 'item') &&
      start >= line.start &&
      end <= line.next &&
      this.#byLine.get(line.number)?.length === 1
    )
  }

  /** The same, where the line has no other words either. */
  fillsLine(finding: Finding): boolean {
    const line = this.lineOf(finding)
    const { start, end } = extentOf(finding.statement)
    const rest = this.text.slice(line.contentStart, start) + this.text.slice(end, line.next)
    return this.isAloneOnLine(finding) && /^(?:[\s*.;。]|complet\w+|done|完成|之?[前后後])*$/.test(rest.slice(0, 200))
  }
}

export function extentOf({ waiting, on, joint }: Statement): Span {
  const spans = [joint, ...[waiting, on].flatMap((side) => (side?.kind === 'mention' ? side : []))]
  return { start: Math.min(...spans.map(({ start }) => start)), end: Math.max(...spans.map(({ end }) => end)) }
}

export function isAbout({ dependency: { waiting } }: Finding, task: Task): boolean {
  return waiting.some((end) => end.kind === 'task' && (end.key ? end.key === task.key : end.id === task.id))
}
