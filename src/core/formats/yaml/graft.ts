import { splitLines } from '../../text/lines'
import { changedRange } from '../../text/splice'
import { YamlNode, type YamlSource } from './node'
import { fieldsOf } from './tree'

/** The lines of one item of a block list, up to the next entry. They are a YAML document by themselves. */
interface Region {
  item: YamlNode
  start: number
  end: number
  depth: number
}

/** Document marks, directives and explicit keys read differently by what follows them. */
const REACHES_OUT = /^(?:---|\.\.\.|%)|\s\?\s/m

const lineStartOf = ({ source, line }: YamlNode) => source.lines[line - 1]?.start ?? 0

/** The innermost item that holds the whole change, and keeps its dash and its last line end. */
function regionAround(root: YamlNode, change: { start: number; end: number }): Region | undefined {
  const { text } = root.source
  let region: Region | undefined
  let end = text.length
  for (let node = root, depth = 0; node.style === 'block'; depth++) {
    const index = node.children.findLastIndex((child) => child.mark < change.start)
    const [child, next] = [node.children[index], node.children[index + 1]]
    if (next) end = lineStartOf(next)
    if (!child || change.end > end - (end < text.length ? '\r\n'.length : 0)) break
    const start = lineStartOf(child)
    if (node.kind === 'list' && !text.slice(start, child.head).trim()) region = { item: child, start, end, depth }
    node = child
  }
  return region
}

const hasAlias = (node: YamlNode): boolean => node.isAlias || node.children.some(hasAlias)

type Move = (offset: number) => number

function copyOf(old: YamlNode, node: YamlNode, move: Move, copyChild: (child: YamlNode, to: YamlNode) => YamlNode) {
  node.kind = old.kind
  node.style = old.style
  node.value = old.value
  node.text = old.text
  node.head = move(old.head)
  node.mark = move(old.mark)
  node.start = move(old.start)
  node.end = move(old.end)
  if (!old.isCollection) return node
  node.children = old.children.map((child) => copyChild(child, new YamlNode(node.source, node, child.key)))
  if (node.kind === 'map') node.fields = fieldsOf(node)
  if (node.style === 'block') node.end = node.children.at(-1)?.end ?? node.end
  return node
}

/**
 * The tree of `text`, from that of an earlier version, where only one list item differs: a tick in a list of thousands
 * then parses ten lines. Undefined where that cannot be known to equal parsing all of it.
 */
export function graft(
  old: YamlNode,
  text: string,
  parsePart: (part: string, depth: number) => YamlNode | undefined,
): YamlNode | undefined {
  const region = regionAround(old, changedRange(old.source.text, text))
  if (!region || hasAlias(old)) return undefined
  const growth = text.length - old.source.text.length
  const part = text.slice(region.start, region.end + growth)
  const list = REACHES_OUT.test(part) ? undefined : parsePart(part, region.depth)
  const [item, another] = list?.items ?? []
  if (!item || another || hasAlias(item)) return undefined

  const source: YamlSource = { file: old.source.file, text, lines: splitLines(text) }
  const copyNew = (from: YamlNode, to: YamlNode): YamlNode =>
    copyOf(from, to, (offset) => offset + region.start, copyNew)
  const move: Move = (offset) => (offset > region.item.head ? offset + growth : offset)
  const copyOld = (from: YamlNode, to: YamlNode): YamlNode =>
    from === region.item ? copyNew(item, to) : copyOf(from, to, move, copyOld)
  return copyOld(old, new YamlNode(source, null, ''))
}
