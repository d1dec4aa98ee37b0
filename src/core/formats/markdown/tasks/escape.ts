// A person's text is written with a backslash before whatever would otherwise be read as structure.

export const CODE = '(?<![\\\\`])(?:`[^`]+`|``[^`].{0,500}?``)(?!`)'
export const KNOWN_TAG = '[[［【](?:P|US[\\s-]?\\d[\\w.,/+&\\s-]{0,40})[\\]］】]'

const ESCAPED = new RegExp(`${CODE}|\\\\([[［【<|#\`-])`, 'g')
const STRUCTURE = new RegExp(`${CODE}|(\`|<(?=!--)|(?=${KNOWN_TAG}).|(?<=\\\\)[[［【<|#\`-])`, 'gi')
const TAG_IN_CODE = new RegExp(`^\`(\\[[^\\]\`]{1,200}\\])\`|(?<=\\s)\`(${KNOWN_TAG})\`$`, 'gi')
const BAR = new RegExp(`${CODE}|(?<!\\\\)(\\|)`, 'g')

function escapeAll(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match, mark?: string) => (mark ? `\\${mark}` : match))
}

/** `bars` says where a `|` ends the text: anywhere in a table, and outside code on a row that lists files. */
export function escapeInline(text: string, bars: 'all' | 'outside-code' | 'none'): string {
  const escaped = escapeAll(text, STRUCTURE)
  if (bars === 'all') return escaped.replace(/(?<!\\)\|/g, '\\|')
  return bars === 'none' ? escaped : escapeAll(escaped, BAR)
}

/**
 * Also keeps the start and the end of a title from being read as a tag, a separator or a heading's closing marks.
 * `[PLAN GAP]`, with which generated tasks start, is meant as a tag.
 */
export function escapeTitle(title: string, bars: Parameters<typeof escapeInline>[1]): string {
  return escapeInline(title, bars)
    .replace(TAG_IN_CODE, (_, first?: string, last?: string) => `\\\`\\${first ?? last}\\\``)
    .replace(/^(?:\*\*)?(?!\[PLAN GAP\] )(?=[[［【][^\]］】]{0,200}[\]］】](?!\())|^(?=-\s)/, '$&\\')
    .replace(/(?<=^|\s)(?=#+$)/, '\\')
}

export function unescapeInline(text: string, inTable = false): string {
  if (!text.includes('\\')) return text
  return text.replace(ESCAPED, (match, mark?: string) => mark ?? (inTable ? match.replaceAll('\\|', '|') : match))
}

export function codeSpan(text: string): string {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``
}

/** Wrapped lines as one. */
export function unwrap(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}

/** The words of a list item, which must not open a box, a fence, a heading or a further list. */
export function escapeItem(text: string): string {
  return escapeInline(text, 'none').replace(/^(?=\[.?\]|#+\s|-[\s-])/, '\\')
}
