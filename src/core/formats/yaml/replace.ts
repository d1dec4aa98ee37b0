import { type Cut, cut, linesAt } from './cuts'
import { columnOf, endOfLine, nameOf, startOfTextAfter, tailOf } from './layout'
import type { YamlNode } from './node'
import { indented, isScalar, type Renderer, type YamlValue } from './render'
import { blockScalar, scalarText } from './scalars'

function inOwnStyle(node: YamlNode, value: YamlValue, renderer: Renderer): string[] | null {
  if (node.style === 'literal' || node.style === 'folded') {
    const block = typeof value === 'string' && blockScalar(value, node.style)
    if (!block) return null
    const body = startOfTextAfter(node, endOfLine(node, node.start))
    const indent = body < node.end ? body - node.source.text.lastIndexOf('\n', body) - 1 - columnOf(node) : 0
    return [block.header, ...indented(block.lines, indent > 0 ? indent : renderer.habits.step)]
  }
  const inFlow = node.parent?.style === 'flow'
  if (typeof value === 'string' && typeof node.value === 'string' && !node.isAlias) {
    if (inFlow || !value.includes('\n')) return [scalarText(value, node.style, inFlow)]
  }
  return inFlow || (node.parent?.kind === 'list' && isScalar(value))
    ? [renderer.flow(nameOf(node), value, inFlow)]
    : null
}

/** Puts another value in a node's place. Its anchor and the comment on its first line stay. */
export function replacement(node: YamlNode, value: YamlValue, renderer: Renderer): Cut[] {
  const { text } = node.source
  const [first = '', ...below] = inOwnStyle(node, value, renderer) ?? renderer.afterKey(nameOf(node), value)
  const linesBelow = (offset: number) => linesAt(node, offset, columnOf(node), ['', ...below])
  const withSpace = first && ` ${first}`
  if (node.style === 'block') {
    const lineEnd = endOfLine(node, node.mark)
    return [cut(node.mark, node.mark, withSpace), cut(lineEnd, tailOf(node), linesBelow(lineEnd))]
  }
  if (node.style === 'literal' || node.style === 'folded') {
    const lineEnd = endOfLine(node, node.start)
    const header = /^\S*/.exec(text.slice(node.start, lineEnd))?.[0] ?? ''
    const body = cut(lineEnd, endOfLine(node, node.end), linesBelow(lineEnd))
    return [cut(node.start, node.start + header.length, first), body]
  }
  const lineEnd = below.length > 0 ? endOfLine(node, node.end) : node.end
  const rest = cut(lineEnd, lineEnd, below.length > 0 ? linesBelow(lineEnd) : '')
  if (first && node.start < node.end) return [cut(node.start, node.end, first), rest]
  const start = node.mark + text.slice(node.mark, node.start).trimEnd().length
  return [cut(start, node.start < node.end ? node.end : start, withSpace), rest]
}
