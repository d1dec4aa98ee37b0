import type { Technology, TechStack } from '../../../model/spec'
import { type Block, passageOf } from './blocks'
import { type Part, readOutline } from './outline'

const PROHIBITED = /prohibit|forbidden|banned|禁止|禁用|prohibid|proibid|запрещ/i
const NOT_A_LIST =
  /how to use|legend|status categories|process|policy|strategy|notes|related|history|changelog|references|^(?:adding|removing)/i
const ALTERNATIVE_COLUMN = /instead|alternativ|replace|use|替代|代替/i
const BANNED = /^[❌🚫⛔]/u
const LEGEND = /^(?:approved|prohibited|conflict|unapproved)$/i

function isUnder(part: Part | null, title: RegExp): boolean {
  return part !== null && part.depth > 1 && (title.test(part.title) || isUnder(part.parent, title))
}

/** Without marks, remarks and version: `❌ Dagger 2 (old)` is `Dagger`. */
function nameOf(written: string): string {
  return written
    .replaceAll('`', '')
    .replace(/^[^\p{L}\p{N}@.!]+/u, '')
    .replace(/ (?:[(（→—–]|- |[v^~]?\d[\d.x+]*(?: |$)).*|: .*/, '')
    .trim()
}

function replacementOf({ cells, columns, text }: Block): string | undefined {
  const column = columns.findIndex((title, index) => index > 0 && ALTERNATIVE_COLUMN.test(title))
  const written = cells[column] ?? /\b(?:use|prefer):? (.+)/i.exec(text)?.[1] ?? /→ ?(.+)/.exec(text)?.[1]
  return (
    written
      ?.replace(/ instead\b.*|\)$/, '')
      .replace(/ \(.*/, '')
      .replaceAll('`', '')
      .trim() || undefined
  )
}

/** Lists with bold names, lists with ✅ and ❌, and tables. */
export function readTechStack(file: string, text: string): TechStack {
  const stack: TechStack = { approved: [], prohibited: [] }
  for (const part of readOutline(file, text).parts) {
    const isProhibitedSection = isUnder(part, PROHIBITED)
    if (isUnder(part, NOT_A_LIST) && !PROHIBITED.test(part.title)) continue
    const marksItems =
      isProhibitedSection && part.blocks.some(({ kind, text }) => kind !== 'paragraph' && BANNED.test(text))
    for (const block of part.blocks) {
      if (block.kind !== 'item' && block.kind !== 'row') continue
      const name = nameOf(block.cells[0] ?? block.label ?? block.text)
      if (!name || LEGEND.test(name) || name.startsWith('[')) continue
      const technology: Technology = { ...passageOf(block), name }
      const isProhibited =
        BANNED.test(block.text) || (isProhibitedSection && !marksItems && !block.text.startsWith('✅'))
      if (isProhibited) stack.prohibited.push({ ...technology, replacement: replacementOf(block) })
      else stack.approved.push(technology)
    }
  }
  return stack
}
