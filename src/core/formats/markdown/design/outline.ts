import type { Section } from '../../../model/spec'
import { scan } from '../scan'
import { type Block, blocksOf, passageOf } from './blocks'
import { isBoldHeading, linesOf, parseMarkdown, wordingOf } from './tree'

/** A heading with what stands under it. `text` is the source of all that, subsections included. */
export interface Part extends Section {
  /** Up to the next heading of any depth. */
  blocks: Block[]
  parts: Part[]
  parent: Part | null
}

export interface Outline {
  /** The whole file, at depth 0, with the blocks before the first heading. */
  root: Part
  /** Every heading, in file order. */
  parts: Part[]
}

/** The depth of a bold line that serves as a heading. */
export const BOLD_DEPTH = 7

function parse(file: string, text: string): Outline {
  const scanned = scan(text)
  const lines = scanned.map((line) => line.text)
  const whole = { file, line: 1, endLine: lines.length, text }
  const root: Part = { ...whole, title: '', depth: 0, blocks: [], parts: [], parent: null }
  const parts: Part[] = []
  let open = root

  function closeDownTo(depth: number, nextLine: number): void {
    for (; open.parent && open.depth >= depth; open = open.parent) {
      open.endLine = nextLine - 1
      while (open.endLine > open.line && /^\s*(?:---+\s*)?$/.test(lines[open.endLine - 1] ?? '')) open.endLine--
      open.text = lines.slice(open.line, open.endLine).join('\n').trim()
    }
  }

  for (const node of parseMarkdown(scanned)) {
    const { line, endLine } = linesOf(node)
    if (node.type !== 'heading') {
      for (const block of blocksOf(file, node)) open.blocks.push(block)
      continue
    }
    const source = scanned[line - 1]
    const depth = source && isBoldHeading(source) ? BOLD_DEPTH : node.depth
    closeDownTo(depth, line)
    const title = wordingOf(node)
      .trim()
      .replace(/[:：]$/, '')
    const part: Part = { file, line, endLine, text: '', title, depth, blocks: [], parts: [], parent: open }
    open.parts.push(part)
    parts.push(part)
    open = part
  }
  closeDownTo(1, lines.length + 1)
  return { root, parts }
}

const CACHED_FILES = 64
const cache = new Map<string, Outline>()

/** remark is slow, so an unchanged file gives the same outline again. Callers must not change it. */
export function readOutline(file: string, text: string): Outline {
  const known = cache.get(file)
  const outline = known?.root.text === text ? known : parse(file, text)
  cache.delete(file)
  cache.set(file, outline)
  const [oldest] = cache.keys()
  if (cache.size > CACHED_FILES && oldest !== undefined) cache.delete(oldest)
  return outline
}

/** A part's blocks and those of its subsections, in file order. */
export function blocksUnder(part: Part): Block[] {
  return part.blocks.concat(part.parts.flatMap(blocksUnder))
}

/** The outermost parts whose title matches. */
export function partsTitled(within: Part, title: RegExp): Part[] {
  return within.parts.flatMap((part) => (title.test(part.title) ? [part] : partsTitled(part, title)))
}

export function sectionOf(part: Part): Section {
  return { ...passageOf(part), title: part.title, depth: part.depth }
}
