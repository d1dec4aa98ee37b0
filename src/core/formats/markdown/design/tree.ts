import type { Nodes, RootContent } from 'mdast'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import type { MarkdownLine } from '../scan'

const processor = remark().use(remarkGfm)

// remark's time grows faster than its input, so it gets a long file in pieces and a very long line cut short.
const PIECE_LENGTH = 4000
const LINE_LENGTH = 4000
const DEEP_NESTING = /^(?:[ \t>]|[-*+] ){80,}/

const UNUSUAL_SPACE = /[\u00a0\u2002-\u200a\u202f]/g
const BOLD_LINE = /^\*\*[^*]+\*\*\s*[:：]?\s*$/

/** Many files use a line that is all bold for a heading. */
export function isBoldHeading(line: MarkdownLine): boolean {
  return line.kind === 'text' && BOLD_LINE.test(line.text)
}

function sourceOf(line: MarkdownLine): string {
  if (line.kind === 'comment' || line.kind === 'front-matter') return ''
  // Agents mean `---` under a sentence as a rule, which Markdown would take for an underline.
  if (isBoldHeading(line) || (line.kind === 'heading' && !line.text.includes('#'))) {
    return `${'#'.repeat(line.level || 6)} ${line.content.slice(0, LINE_LENGTH)}`
  }
  if (line.kind === 'rule' && !line.text.includes('|')) return '***'
  return line.text.slice(0, LINE_LENGTH).replace(DEEP_NESTING, '')
}

function shift(node: Nodes, lines: number): void {
  const { position } = node
  if (position) {
    node.position = {
      start: { line: position.start.line + lines, column: 1 },
      end: { line: position.end.line + lines, column: 1 },
    }
  }
  if ('children' in node) for (const child of node.children) shift(child, lines)
}

/** The top-level nodes, without comments and front matter. Of their positions, only the lines hold. */
export function parseMarkdown(lines: readonly MarkdownLine[]): RootContent[] {
  const pieces: { offset: number; source: string }[] = []
  for (const line of lines) {
    const piece = pieces.at(-1)
    const opensBlock = line.indent === 0 && (line.kind === 'heading' || line.kind === 'item')
    const limit = opensBlock ? PIECE_LENGTH : line.kind === 'text' ? PIECE_LENGTH * 4 : Infinity
    if (piece && piece.source.length < limit) piece.source += `\n${sourceOf(line)}`
    else pieces.push({ offset: line.number - 1, source: sourceOf(line) })
  }
  return pieces.flatMap(({ offset, source }) => {
    const root = processor.parse(source.normalize().replace(UNUSUAL_SPACE, ' '))
    shift(root, offset)
    return root.children
  })
}

/** A node's wording without emphasis, links or HTML. Code keeps its backticks, and lines their breaks. */
export function wordingOf(node: Nodes): string {
  if (node.type === 'inlineCode') return `\`${node.value}\``
  if (node.type === 'text') return node.value
  if (node.type === 'break') return '\n'
  // `List<User>` in prose parses as a tag.
  if (node.type === 'html') return /^<[A-Z]/.test(node.value) ? node.value : ''
  return 'children' in node ? node.children.map(wordingOf).join('') : ''
}

export function linesOf(node: Nodes): { line: number; endLine: number } {
  return { line: node.position?.start.line ?? 1, endLine: node.position?.end.line ?? 1 }
}
