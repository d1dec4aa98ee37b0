import { type Line, lineAt } from '../../text/lines'
import type { YamlNode } from './node'

const indentOf = (line: Line) => line.text.search(/\S/)
const isComment = (line: Line | undefined): line is Line => line?.text[indentOf(line)] === '#'

export function columnOf({ source, head, line }: YamlNode): number {
  return head - (source.lines[line - 1]?.start ?? 0)
}

/** Just before the line end of the line that holds `offset`. */
export function endOfLine({ source: { lines } }: YamlNode, offset: number): number {
  const line = lines[lineAt(lines, offset) - 1]
  return line ? line.start + line.text.length : offset
}

/** The key that a node, or the list that it is in, stands under. */
export function nameOf(node: YamlNode): string {
  return typeof node.key === 'string' || !node.parent ? String(node.key) : nameOf(node.parent)
}

/** Where a block entry begins, with the comments that stand right above it in its column. */
export function leadOf(node: YamlNode): number {
  const { lines } = node.source
  const column = columnOf(node)
  const earlierEnd = typeof node.key === 'number' ? (node.parent?.children[node.key - 1]?.end ?? 0) : node.head
  let lead = node.head
  for (let index = node.line - 2; ; index--) {
    const line = lines[index]
    if (!isComment(line) || indentOf(line) !== column || line.start < earlierEnd) return lead
    lead = line.start + column
  }
}

/** Where a block entry's last line ends, with the comments that are indented under it. */
export function tailOf(node: YamlNode): number {
  const { lines } = node.source
  const column = columnOf(node)
  let tail = endOfLine(node, node.end)
  for (let index = lineAt(lines, node.end); ; index++) {
    const line = lines[index]
    if (!isComment(line) || indentOf(line) <= column) return tail
    tail = line.start + line.text.length
  }
}

export function isBlankLineBefore(node: YamlNode): boolean {
  const { lines } = node.source
  return lines[lineAt(lines, leadOf(node)) - 2]?.text.trim() === ''
}

/** The end of the last line with text before `offset`. */
export function endOfTextBefore(node: YamlNode, offset: number): number {
  let position = offset - 1
  while (position > 0 && /\s/.test(node.source.text.charAt(position))) position--
  return endOfLine(node, position)
}

export function startOfTextAfter({ source: { text } }: YamlNode, offset: number): number {
  const visible = /\S/g
  visible.lastIndex = offset
  return visible.exec(text)?.index ?? text.length
}

/** The comment that follows a value on its line, without the `#`. */
export function commentOf(node: YamlNode): string {
  return /^\s+#(.*)/.exec(node.source.text.slice(node.end, endOfLine(node, node.end)))?.[1]?.trim() ?? ''
}
