import type { Technology, TechStack } from '../../../model/spec'
import { type Block, passageOf } from './blocks'
import { type Part, readOutline } from './outline'

const PROHIBITED = /prohibit|forbidden|banned|禁止|禁用|prohibid|proibid|запрещ/i
const NOT_A_LIST =
  /how to use|legend|status categories|process|policy|strategy|notes|related|history|changelog|references|^(?:adding|removing)/i
const ALTERNATIVE_COLUMN = /instead|alternativ|replace|use|替代|代替/i
const NAME_COLUMN = /^(?:technolog|tecnolog|library|package|tool|技术)/i
/** What is said of a technology, under its name. */
const DETAIL = /^(?:purpose|version|notes?|reason|why|rationale|use|use instead|instead|alternatives?|replacement)$/i
const BANNED = /^[❌🚫⛔]/u
const RULING_OUT = /(?:^|(?<=^\W{1,4}))(?:(?:do not|don't|never) use|avoid|no) /i
const LEGEND = /^(?:approved|prohibited|conflict|unapproved)$/i

function isUnder(part: Part | null, title: RegExp): boolean {
  return part !== null && part.depth > 1 && (title.test(part.title) || isUnder(part.parent, title))
}

/** Without marks, remarks and version: `❌ Dagger 2 (old)` is `Dagger`. */
function nameOf(written: string): string {
  return written
    .replaceAll('`', '')
    .replace(/^[^\p{L}\p{N}@.!]+/u, '')
    .replace(RULING_OUT, '')
    .replace(/ (?:[(（→—–]|- |[v^~]?\d[\d.x+]*(?: |$)).*|: .*/, '')
    .trim()
}

/** `blocks` are the technology's own, if it has one, and those under it. */
function replacementOf(blocks: readonly Block[]): string | undefined {
  const { cells = [], columns = [], text: own = '' } = blocks[0] ?? {}
  const text = own.replace(RULING_OUT, '')
  const field = blocks.find(({ label }) => label && DETAIL.test(label) && ALTERNATIVE_COLUMN.test(label))
  const column = columns.findIndex((title, index) => index > 0 && ALTERNATIVE_COLUMN.test(title))
  const written =
    cells[column] ?? field?.value ?? /\b(?:use|prefer):? (.+)/i.exec(text)?.[1] ?? /→ ?(.+)/.exec(text)?.[1]
  return (
    written
      ?.replace(/ instead\b.*|\)$/, '')
      .replace(/ \(.*/, '')
      .replaceAll('`', '')
      .trim() || undefined
  )
}

/** A heading is a technology's name where it is marked ❌, or stands over details such as Version or Reason. */
function namesTechnology({ title, parts, blocks, depth }: Part): boolean {
  if (depth < 3 || parts.length > 0 || PROHIBITED.test(title)) return false
  const listsOthers = blocks.some(({ text }) => BANNED.test(text))
  return (BANNED.test(title) && !listsOthers) || DETAIL.test(blocks[0]?.label ?? '')
}

/** Lists with bold names, lists with ✅ and ❌, tables, and a heading for each. */
export function readTechStack(file: string, text: string): TechStack {
  const stack: TechStack = { approved: [], prohibited: [] }
  for (const part of readOutline(file, text).parts) {
    const isProhibitedSection = isUnder(part, PROHIBITED)
    if (isUnder(part, NOT_A_LIST) && !PROHIBITED.test(part.title)) continue
    if (namesTechnology(part)) {
      const technology = { ...passageOf(part), name: nameOf(part.title) }
      if (!isProhibitedSection && !BANNED.test(part.title)) stack.approved.push(technology)
      else stack.prohibited.push({ ...technology, replacement: replacementOf(part.blocks) })
      continue
    }
    const marksItems =
      isProhibitedSection && part.blocks.some(({ kind, text }) => kind !== 'paragraph' && BANNED.test(text))
    for (const block of part.blocks) {
      if (block.kind !== 'item' && block.kind !== 'row') continue
      const column = block.columns.findIndex((title) => NAME_COLUMN.test(title))
      const name = nameOf(block.cells[Math.max(column, 0)] ?? block.label ?? block.text)
      if (!name || LEGEND.test(name) || name.startsWith('[')) continue
      const technology: Technology = { ...passageOf(block), name }
      const isProhibited =
        BANNED.test(block.text) || (isProhibitedSection && !marksItems && !block.text.startsWith('✅'))
      if (isProhibited) stack.prohibited.push({ ...technology, replacement: replacementOf([block, ...block.children]) })
      else stack.approved.push(technology)
    }
  }
  return stack
}
