import type { MarkdownLine } from '../scan'
import { unescapeInline, unwrap } from './escape'
import type { Entry, Section } from './types'

const PHASE_WORD = 'Phase|Fase|Stage|Etapa|Étape|Milestone|Sprint|阶段|階段|フェーズ|단계|Фаза|Этап'
const LABEL = '\\d+[a-z]?(?:\\.\\d+[a-z]?){0,3}|[IVX]{1,4}|[A-Z]\\d{0,3}|[一二三四五六七八九十]{1,3}'
const NUMBERED = new RegExp(
  `^(?<lead>[^\\p{L}\\p{N}]{0,8}(?:(?:${PHASE_WORD})(?:[\\s-]{1,3}|(?![a-z]))|第\\s?(?=.{1,4}[阶階]段)))(?<label>${LABEL})(?![a-z\\d])` +
    '(?<separator>(?:\\s?[阶階]段)?(?:\\*\\*)?\\s*(?:[:：.·–—-]+(?:\\*\\*)?\\s*)?)',
  'iu',
)
const WRAPPER = /^[^\p{L}]{0,8}(?:\p{L}+\s)?(?:tasks|task list|task breakdown|tareas|tarefas|任务列表|任务|タスク)$/iu

/** `Phase 3: Title` in its parts, each as written. `closer` ends emphasis that is around the whole heading. */
export function splitHeading(content: string) {
  const { lead = '', label = '', separator = '' } = NUMBERED.exec(content)?.groups ?? {}
  const opener = !label && /^\*\*[^*]+\*\*$/.test(content) ? '**' : lead
  const rest = content.slice(opener.length + label.length + separator.length)
  const closer = opener.includes('**') && !separator.includes('**') ? '**' : ''
  return { lead: opener, label, separator, title: unescapeInline(unwrap(rest.replace(closer, ''))), closer }
}

/** In a list with no numbered heading, a bold `Phase 1: Setup` on a line of its own stands for one. */
export function withBoldHeadings(lines: MarkdownLine[]): MarkdownLine[] {
  if (lines.some(({ level, content }) => level > 1 && NUMBERED.test(content))) return lines
  const isBoldPhase = ({ kind, indent, content }: MarkdownLine) =>
    kind === 'text' && indent === 0 && /^\*\*[^*]+\*\*$/.test(content) && NUMBERED.test(content)
  return lines.map((line) => (isBoldPhase(line) ? { ...line, kind: 'heading', level: 2 } : line))
}

interface Node extends Section {
  level: number
  children: Node[]
  /** Of itself and the headings under it. */
  hasTasks: boolean
  hasNumberedTasks: boolean
}

function outline(lines: readonly MarkdownLine[], entries: readonly Entry[]): Node {
  const nodeOf = (heading: MarkdownLine | null): Node => {
    const { label, title } = splitHeading(heading?.content ?? '')
    const block = { first: (heading?.number ?? 1) - 1, last: lines.length - 1 }
    const level = heading?.level ?? 0
    return {
      ...block,
      heading,
      label,
      title,
      level,
      entries: [],
      children: [],
      hasTasks: false,
      hasNumberedTasks: false,
    }
  }
  const root = nodeOf(null)
  const open = [root]
  let next = 0
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    const entry = entries[next]?.first === at ? entries[next++] : undefined
    if (!entry && !line.level) continue
    // A task's heading stays under a heading of its own level, and under a numbered phase of any level.
    for (let top = open.at(-1); top && line.level && top.level >= line.level; top = open.at(-1)) {
      if (entry && (top.label || top.level === line.level)) break
      top.last = at - 1
      open.pop()
    }
    if (entry) {
      open.at(-1)?.entries.push(entry)
      let isNumbered = false
      for (const node of open.toReversed()) {
        node.hasTasks = true
        node.hasNumberedTasks ||= isNumbered
        isNumbered ||= node.label !== ''
      }
      at = entry.last
    } else {
      const node = nodeOf(line)
      open.at(-1)?.children.push(node)
      open.push(node)
    }
  }
  return root
}

function entriesUnder(node: Node): Entry[] {
  return [...node.entries, ...node.children.flatMap(entriesUnder)]
}

/** The file's title, or a heading such as `Tasks`, stands over the phases and is not one. */
function standsOverPhases(node: Node, siblings: readonly Node[]): boolean {
  if (node.label) return node.level === 1 && node.hasNumberedTasks
  const isTitle = node.level === 1 && node === siblings[0]
  return isTitle || node.hasNumberedTasks || (WRAPPER.test(node.title) && node.entries.length === 0 && node.hasTasks)
}

function phasesUnder(parent: Node, lines: readonly MarkdownLine[]): Section[] {
  const { children, entries, heading, first } = parent
  const last = (children[0]?.first ?? parent.last + 1) - 1
  const title = parent.level > 1 ? parent.title : 'Tasks'
  const own = { heading: parent.level > 1 ? heading : null, first, last, label: '', title, entries }
  const isUnnumbered = !children.some(({ label, hasTasks }) => label && hasTasks)
  const firstUsed = children.findIndex((node) => node.hasTasks)
  const lastUsed = children.findLastIndex((node) => node.hasTasks)
  const isBare = (node: Node) =>
    lines.slice(node.first + 1, node.last + 1).every(({ kind }) => kind === 'blank' || kind === 'rule')
  const phases = children.flatMap((node, index): Section[] => {
    if (standsOverPhases(node, children)) return phasesUnder(node, lines)
    const isBetween = index > firstUsed && index < lastUsed && isUnnumbered
    const isPhase = node.hasTasks || node.label !== '' || isBetween || isBare(node)
    const { heading, first, last, label, title } = node
    return isPhase ? [{ heading, first, last, label, title, entries: entriesUnder(node) }] : []
  })
  return entries.length > 0 ? [own, ...phases] : phases
}

/** The phases of a list, in file order. Every entry is in one of them. */
export function findSections(lines: readonly MarkdownLine[], entries: readonly Entry[]): Section[] {
  const sections = phasesUnder(outline(lines, entries), lines)
  // A number that comes again over no tasks heads a summary of that phase.
  const used = new Set(sections.flatMap(({ label, entries }) => (entries.length > 0 ? label : [])))
  return sections.filter(({ label, entries }) => !label || entries.length > 0 || (!used.has(label) && used.add(label)))
}
