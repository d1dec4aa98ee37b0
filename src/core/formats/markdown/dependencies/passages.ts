import type { TaskList } from '../../../model/feature'
import type { MarkdownLine } from '../scan'
import type { Group } from './groups'
import type { Owner } from './statement'
import { DEPENDENCY_TITLE, PARALLEL_TITLE } from './vocabulary'

/** A line with those that it wraps onto, a whole table or a whole fence, and where in the file it stands. */
export interface Passage {
  lines: [MarkdownLine, ...MarkdownLine[]]
  /** The task that it is part of, the phase or group whose heading it stands right under, or the feature at the file's head. */
  owner?: Owner
  section?: 'dependencies' | 'parallel'
}

const FENCE_MARK = /^(?:```|~~~)/
/** A field, a stroke of a drawing or a statement of its own does not wrap from the line above. */
const STANDS_ALONE = /^(?:[*_]{2}[^*_]{1,40}(?:[*_]{2}[:：]|[:：][*_]{2})|[>│├└↓]|[\w -]{1,20}:\s)/

function continues({ lines }: Passage, line: MarkdownLine): boolean {
  const [first] = lines
  const last = lines.at(-1) ?? first
  if (first.kind === 'fence') return line.kind === 'fence' && (last === first || !FENCE_MARK.test(last.content))
  if (first.kind === 'table-row') return line.kind === 'table-row' || line.kind === 'rule'
  return wrapsOnto(first, line)
}

export function wrapsOnto(first: MarkdownLine, line: MarkdownLine): boolean {
  if (line.kind !== 'text' || STANDS_ALONE.test(line.content)) return false
  return first.kind === 'item' || (first.kind === 'text' && !/^\W{0,3}[A-Z]+[-\d]/.test(line.content))
}

export function passagesOf(
  file: string,
  lines: readonly MarkdownLine[],
  list: Pick<TaskList, 'phases' | 'tasks'>,
  groups: readonly Group[],
) {
  const byLine = <T extends { file: string; line: number }>(all: T[]) =>
    new Map(all.filter((each) => each.file === file).map((each) => [each.line, each]))
  const [tasks, phases] = [byLine(list.tasks), byLine(list.phases)]
  const groupAt = new Map(groups.map((group) => [group.line, group]))
  const filled = new Set(list.tasks.map((task) => task.phaseKey))
  const passages: Passage[] = []
  let headings: { level: number; section: Passage['section'] }[] = []
  let around: Owner | undefined = { kind: 'feature' }
  let inTask: (Owner & { kind: 'task' }) | undefined
  let open: Passage | undefined
  for (const line of lines) {
    const [task, phase] = [tasks.get(line.number), phases.get(line.number)]
    if (task) inTask = { kind: 'task', task }
    else if (inTask && line.number > inTask.task.endLine) inTask = undefined
    if (line.kind === 'heading' && (task || !inTask)) {
      headings = headings.filter(({ level }) => level < line.level)
      const inherited = headings.at(-1)?.section
      const isPlan = task || groupAt.has(line.number) || (phase && filled.has(phase.key)) || line.level === 1
      const isAboutOrder = inherited === 'dependencies' || DEPENDENCY_TITLE.test(line.content)
      const own = isAboutOrder ? 'dependencies' : PARALLEL_TITLE.test(line.content) ? 'parallel' : inherited
      headings.push({ level: line.level, section: isPlan ? undefined : own })
      if (phase) around = { kind: 'phase', phase }
      else if (line.level > 1) around = groupAt.get(line.number)
    }
    if (open && (!task || line.kind === 'table-row') && continues(open, line)) open.lines.push(line)
    else if (['blank', 'rule', 'comment', 'front-matter'].includes(line.kind)) open = undefined
    else {
      open = { lines: [line], owner: inTask ?? around, section: inTask ? undefined : headings.at(-1)?.section }
      passages.push(open)
    }
  }
  return { passages, taskAt: (line: MarkdownLine) => tasks.get(line.number) }
}
