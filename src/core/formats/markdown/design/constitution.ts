import type { Principle } from '../../../model/spec'
import { passageOf, proseOf } from './blocks'
import { BOLD_DEPTH, blocksUnder, type Part, readOutline } from './outline'

const PRINCIPLES = /principles|原[则則]|princ[ií]pios|принципы/i
const NUMBER =
  /^(?:(?:principle|article|princ[ií]pio|принцип) [\dIVX]+|原[则則] ?[\d一二三四五六七八九十]+|[IVX]+|\d+) ?[.):：—–-] ?/i

function principleOf(part: Part): Principle {
  return { ...passageOf(part), title: part.title.replace(NUMBER, ''), text: proseOf(blocksUnder(part)) }
}

function principlesIn(section: Part): Principle[] {
  if (section.parts.length > 0) return section.parts.map(principleOf)
  return section.blocks
    .filter((block) => block.kind === 'item')
    .map((block) => ({ ...passageOf(block), title: block.label ?? block.text, text: proseOf([block]) }))
}

/** What stands under a "Principles" heading, or else the numbered headings. An unfilled template has none. */
export function readConstitution(file: string, text: string): Principle[] {
  const { parts } = readOutline(file, text)
  const section = parts.find(
    ({ title, depth }) => depth > 1 && depth < BOLD_DEPTH && PRINCIPLES.test(title) && !NUMBER.test(title),
  )
  const principles = section
    ? principlesIn(section)
    : parts.filter((part) => NUMBER.test(part.title) && !NUMBER.test(part.parent?.title ?? '')).map(principleOf)
  return principles.filter(({ title }) => !/^\[[A-Z_\d]+\]$/.test(title))
}
