import type { MarkdownLine } from '../scan'
import type { Span } from '../tasks/types'
import { type Entry, mentionOf } from './phrases'
import { matchAt, type Reference, type ReferenceReader } from './references'
import type { Statement } from './statement'
import { PARALLEL_TITLE, WORDS } from './vocabulary'

const NODE = /\s*([\w.]+(?:-\w+)*)(?:[[({>]{1,3}("[^"]{0,999}"|[^\])}]{0,999})[\])}]{1,3})?(?::::\w+)?/y
const LINK = /\s*(?:(?:--|==|-\.) ([^>]{1,200}?) )?(?:-{2,9}|={2,9}|-?\.{1,9}-)>(?:\s*\|([^|]{0,200})\|)?/y
const AND = /\s*&/y
const END = /\s*;/y
const POINTS_AT_PREREQUISITE = new RegExp(`^\\W*(?:${WORDS.depends}|${WORDS.after})`, 'i')

interface Node extends Span {
  id: string
}

interface Link extends Span {
  from: Node[]
  to: Node[]
  label: string
}

function linksOn({ content, contentStart }: MarkdownLine, labels: Map<string, string>): Link[] {
  const links: Link[] = []
  let at = 0
  function take(pattern: RegExp) {
    const match = matchAt(pattern, content, at)
    if (!match) return null
    const start = contentStart + at + match[0].length - match[0].trimStart().length
    at += match[0].length
    return { match, start, end: contentStart + at }
  }
  function takeNodes(): Node[] {
    const nodes: Node[] = []
    for (let node = take(NODE); node; node = take(AND) && take(NODE)) {
      const [, id = '', label] = node.match
      if (label) labels.set(id, label.replace(/^["\s]+/, ''))
      nodes.push({ id, start: node.start, end: node.end })
    }
    return nodes
  }
  do {
    let from = takeNodes()
    for (let link = take(LINK); link; link = take(LINK)) {
      const to = takeNodes()
      links.push({ from, to, label: link.match[1] ?? link.match[2] ?? '', start: link.start, end: link.end })
      from = to
    }
  } while (take(END))
  return links
}

/** The arrows of a flowchart whose nodes are named, or labelled, as tasks, stories or phases. */
export function readMermaid(lines: readonly MarkdownLine[], references: ReferenceReader): Statement[] {
  if (!lines.some(({ content }) => /^(?:graph|flowchart)\b/.test(content))) return []
  const labels = new Map<string, string>()
  const links = lines.flatMap((line) => linksOn(line, labels))
  function referenceOf(id: string): Reference | null {
    const dashed = id.replaceAll('_', '-')
    const whole = [id, dashed, `TASK-${dashed}`].map((name) => ({ name, found: references.at(name, 0) }))
    return (
      references.at(labels.get(id) ?? '', 0) ??
      whole.find(({ name, found }) => found?.end === name.length)?.found ??
      null
    )
  }
  const entriesOf = (nodes: Node[]) =>
    nodes.flatMap(({ id, start, end }): Entry[] => {
      const reference = referenceOf(id)
      return reference ? [{ reference: { ...reference, start, end }, start, end }] : []
    })
  return links.flatMap(({ from, to, label, start, end }): Statement[] => {
    const [tail, head] = [mentionOf(entriesOf(from)), mentionOf(entriesOf(to))]
    if (!tail.entries.length || !head.entries.length || PARALLEL_TITLE.test(label) || /optional/i.test(label)) return []
    const [waiting, on] = POINTS_AT_PREREQUISITE.test(label) ? [tail, head] : [head, tail]
    return [{ waiting, on, form: 'mermaid', joint: { start, end } }]
  })
}
