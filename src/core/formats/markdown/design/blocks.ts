import type { ListItem, Paragraph, PhrasingContent, RootContent, Table } from 'mdast'
import type { Passage } from '../../../model/source'
import { linesOf, wordingOf } from './tree'

/** `text` is the wording on one line, without what is nested in it. Code keeps its lines. */
export interface Block extends Passage {
  kind: 'paragraph' | 'item' | 'row' | 'code'
  /** The bold words that it opens with, without their colon. */
  label: string | null
  /** The text after the label. */
  value: string
  /** What is nested in a list item. */
  children: Block[]
  /** A table row's cells, and the table's headings. */
  cells: string[]
  columns: string[]
}

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim()

function blockOf(kind: Block['kind'], place: Omit<Passage, 'text'>, text: string): Block {
  return { ...place, kind, text, label: null, value: text, children: [], cells: [], columns: [] }
}

function labelled(file: string, nodes: PhrasingContent[], first: PhrasingContent): Block {
  const place = { file, line: linesOf(first).line, endLine: linesOf(first).line }
  const wording = nodes.map(wordingOf)
  const text = wording.join('').trimEnd()
  place.endLine += text.split('\n').length - 1
  const block = blockOf('paragraph', place, oneLine(text))
  const bold = nodes.findIndex((node) => node.type === 'strong')
  // A status emoji may stand before the label.
  if (bold < 0 || /[\p{L}\p{N}]/u.test(wording.slice(0, bold).join(''))) return block
  const label = oneLine(wording[bold] ?? '').replace(/ ?[:：]$/, '')
  return { ...block, label, value: oneLine(wording.slice(bold + 1).join('')).replace(/^(?:[:：—–→]|- ) ?/, '') }
}

/** Fields on consecutive lines are one paragraph to Markdown, and a block each here. */
function fieldsOf(file: string, paragraph: Paragraph): Block[] {
  const runs: PhrasingContent[][] = []
  for (const [index, node] of paragraph.children.entries()) {
    const previous = paragraph.children[index - 1]
    const opensField =
      node.type === 'strong' &&
      previous &&
      wordingOf(previous).endsWith('\n') &&
      /[:：]$|^[:：]/m.test(`${wordingOf(node)}\n${wordingOf(paragraph.children[index + 1] ?? node).slice(0, 1)}`)
    if (opensField || !previous) runs.push([node])
    else runs.at(-1)?.push(node)
  }
  return runs.flatMap((run) => (run[0] ? [labelled(file, run, run[0])] : []))
}

function itemOf(file: string, item: ListItem): Block {
  const place = { file, ...linesOf(item) }
  const blocks = item.children.flatMap((child) => blocksOf(file, child))
  const [first] = blocks
  if (first?.kind !== 'paragraph') return { ...blockOf('item', place, ''), children: blocks }
  return { ...first, ...place, kind: 'item', children: blocks.slice(1) }
}

function rowsOf(file: string, table: Table): Block[] {
  const [columns = [], ...rows] = table.children.map((row) => row.children.map((cell) => oneLine(wordingOf(cell))))
  return rows.map((cells, index) => {
    const place = { file, ...linesOf(table.children[index + 1] ?? table) }
    return { ...blockOf('row', place, cells.filter(Boolean).join(' · ')), cells, columns }
  })
}

export function blocksOf(file: string, node: RootContent): Block[] {
  switch (node.type) {
    case 'paragraph':
      return fieldsOf(file, node)
    case 'list':
      return node.children.map((item) => itemOf(file, item))
    case 'table':
      return rowsOf(file, node)
    case 'blockquote':
      return node.children.flatMap((child) => blocksOf(file, child))
    case 'code':
      return [blockOf('code', { file, ...linesOf(node) }, node.value)]
    default:
      return []
  }
}

/** The blocks with all that is nested in them, in file order. */
export function withNested(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...withNested(block.children)])
}

/** The wording of blocks and of what is nested in them, a line each, code left out. */
export function proseOf(blocks: readonly Block[]): string {
  return withNested(blocks)
    .filter((block) => block.kind !== 'code')
    .map((block) => block.text)
    .join('\n')
}

export function passageOf({ file, line, endLine, text }: Passage): Passage {
  return { file, line, endLine, text }
}
