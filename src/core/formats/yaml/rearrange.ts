import { lineEndAt } from '../../text/lines'
import { type Cut, cut, linesAt } from './cuts'
import { type Addition, additionsByPlace, dataOf, type Rearrangement } from './data'
import {
  columnOf,
  endOfLine,
  endOfTextBefore,
  isBlankLineBefore,
  leadOf,
  nameOf,
  startOfTextAfter,
  tailOf,
} from './layout'
import { YamlNode } from './node'
import type { Renderer } from './render'
import { scalarText } from './scalars'

function blockLines({ key, value, comment }: Addition, collection: YamlNode, renderer: Renderer): string[] {
  if (value instanceof YamlNode && value.parent?.style === 'block') {
    const margin = new RegExp(`^ {0,${columnOf(value)}}`)
    const lines = value.source.text.slice(leadOf(value), tailOf(value)).split(/\r\n|\n|\r/)
    return lines.map((line) => line.replace(margin, ''))
  }
  const lines = key ? renderer.entry(key, dataOf(value)) : renderer.item(nameOf(collection), dataOf(value))
  return comment ? lines.with(0, `${lines[0]} # ${comment}`) : lines
}

function isSpaced(collection: YamlNode, renderer: Renderer): boolean {
  const last = collection.items.at(-1)
  if (!last) return false
  return last.key === 0 ? renderer.habits.isSpaced(nameOf(collection)) : isBlankLineBefore(last)
}

/** How children are added to and taken from one collection. */
interface Layout {
  lead(child: YamlNode): number
  tail(child: YamlNode): number
  /** The additions, parted from what stands before or after `offset`. */
  text(additions: Addition[], offset: number, neighbour: 'before' | 'after' | 'none'): string
  /** Takes out a child with what parts it from the one before, or else from the one after. */
  removal(child: YamlNode, previous: YamlNode | undefined, next: YamlNode | undefined): Cut
}

function blockLayout(list: YamlNode, column: number, moved: ReadonlySet<unknown>, renderer: Renderer): Layout {
  const gap = isSpaced(list, renderer) || (!list.children[0] && renderer.habits.isSpaced(nameOf(list))) ? [''] : []
  return {
    lead: leadOf,
    tail: tailOf,
    text(additions, offset, neighbour) {
      const lines = additions.flatMap((addition, index) =>
        (index ? gap : []).concat(blockLines(addition, list, renderer)),
      )
      if (neighbour === 'before') return linesAt(list, offset, column, ['', ...gap, ...lines])
      if (neighbour === 'none') return linesAt(list, offset, column, lines)
      return linesAt(list, offset, column, [...lines, ...gap, '']) + ' '.repeat(column)
    },
    removal(child, previous, next) {
      // Comments above an entry travel with it, and outlast it.
      const start = moved.has(child) ? leadOf(child) : child.head
      if (!previous && next) return cut(start, startOfTextAfter(child, tailOf(child)))
      return cut(endOfTextBefore(child, start), tailOf(child))
    },
  }
}

function flowLayout(collection: YamlNode, renderer: Renderer): Layout {
  const { text } = collection.source
  const [first, second] = collection.children
  const indent = first ? text.slice(collection.start + 1, first.head) : ''
  const between = first && second ? text.slice(first.end, second.head) : `,${indent || ' '}`
  const separator = /^\s*,\s*$/.test(between) ? between : ', '
  const textOf = ({ key, value }: Addition) => {
    if (value instanceof YamlNode && value.parent?.style === 'flow') return text.slice(value.head, value.end)
    if (key) return renderer.flowEntry(key, dataOf(value))
    const isLikeFirst = typeof value === 'string' && first && typeof first.value === 'string'
    return isLikeFirst ? scalarText(value, first.style, true) : renderer.flow(nameOf(collection), dataOf(value))
  }
  return {
    lead: (child) => child.head,
    tail: (child) => child.end,
    text: (additions, _, neighbour) =>
      (neighbour === 'before' ? separator : '') +
      additions.map(textOf).join(separator) +
      (neighbour === 'after' ? separator : ''),
    removal(child, previous, next) {
      if (previous && !text.slice(previous.end, child.head).includes('#')) return cut(previous.end, child.end)
      const following = text.slice(child.end, next?.head ?? collection.end - 1)
      const isPlainGap = !previous && next && !following.includes('#')
      return cut(child.head, child.end + (isPlainGap ? following.length : (/^\s*,/.exec(following)?.[0].length ?? 0)))
    },
  }
}

/** Fills an empty list or value with block entries on the lines below its key. */
function opening(node: YamlNode, added: Addition[], renderer: Renderer): Cut[] {
  const column = columnOf(node) + renderer.habits.dashIndent(nameOf(node))
  const lineEnd = endOfLine(node, node.end)
  const body = blockLayout(node, column, new Set(), renderer).text(added, lineEnd, 'none')
  const lineBreak = lineEndAt(node.source.text, lineEnd) + ' '.repeat(column)
  return [cut(node.mark, node.start < node.end ? node.end : node.mark), cut(lineEnd, lineEnd, lineBreak + body)]
}

/** `moved` holds the removed nodes that are added somewhere else. */
export function rearrangement(
  collection: YamlNode,
  { removed, added }: Rearrangement,
  moved: ReadonlySet<unknown>,
  renderer: Renderer,
): Cut[] {
  const { children, style } = collection
  const [first] = children
  const isBlock = style === 'block'
  if (!first && collection.kind === 'list' && collection.parent?.style === 'block') {
    return opening(collection, added, renderer)
  }
  const layout =
    first && isBlock ? blockLayout(collection, columnOf(first), moved, renderer) : flowLayout(collection, renderer)
  const firstKept = children.find((child) => !removed.has(child))
  if (!firstKept) {
    const empty = collection.kind === 'list' ? '[]' : '{}'
    if (isBlock && added.length === 0 && collection.parent?.kind === 'map') {
      const removals = children.map((child) => layout.removal(child, undefined, undefined))
      return [cut(collection.mark, collection.mark, ` ${empty}`), ...removals]
    }
    const start = first?.head ?? collection.start + 1
    const end = isBlock ? tailOf(children.at(-1) ?? collection) : collection.end - 1
    return [cut(start, end, layout.text(added, start, 'none') || (isBlock ? empty : ''))]
  }

  const cuts: Cut[] = []
  const places = additionsByPlace(added)
  let waiting = places.get(null) ?? []
  let previous: YamlNode | undefined
  for (const [index, child] of children.entries()) {
    if (removed.has(child)) cuts.push(layout.removal(child, previous && children[index - 1], children[index + 1]))
    else previous = child
    const lead = child === firstKept && waiting.length > 0 ? layout.lead(child) : null
    if (lead !== null) cuts.push(cut(lead, lead, layout.text(waiting, lead, 'after')))
    const following = places.get(child)
    if (following && !previous) waiting = waiting.concat(following)
    else if (following) {
      const tail = layout.tail(child)
      cuts.push(cut(tail, tail, layout.text(following, tail, 'before')))
    }
  }
  return cuts
}
