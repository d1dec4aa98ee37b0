import type { Scalar, Style } from './node'

const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u
// YAML 1.1 readers, which are still common, take more words for booleans, numbers and dates than 1.2 does.
const TYPED = /^(?:y|n|yes|no|on|off|true|false|null|\.inf|\.nan|[\d.][\da-fotxz_:.+ -]*)$/i

function canBePlain(text: string, inFlow: boolean): boolean {
  if (!/^[\p{L}\p{N}_./(§]/u.test(text) || /: | #|[:\s]$/.test(text)) return false
  return !TYPED.test(text) && !(inFlow && /[,:?[\]{}]/.test(text))
}

function doubleQuoted(text: string): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(text).replace(new RegExp(UNPRINTABLE, 'gu'), escaped)
}

/** A date is written unquoted, to the second. */
export function scalarOf(value: Scalar | Date): Scalar {
  return value instanceof Date ? value.toISOString().replace(/\.\d+Z$/, 'Z') : value
}

/** On one line, in the wanted style where that keeps the value, and otherwise in double quotes. */
export function scalarText(value: Scalar | Date, style: Style, inFlow: boolean): string {
  if (typeof value !== 'string') return String(scalarOf(value))
  if (UNPRINTABLE.test(value)) return doubleQuoted(value)
  if (style === 'plain' && canBePlain(value, inFlow)) return value
  return style === 'single' ? `'${value.replaceAll("'", "''")}'` : doubleQuoted(value)
}

/** The header and lines of a block scalar, or null for text that one would not keep exactly. */
export function blockScalar(text: string, style: Style): { header: string; lines: string[] } | null {
  const body = text.replace(/\n$/, '')
  if (!/^\S/.test(body) || /\s/.test(body.slice(-1)) || UNPRINTABLE.test(body.replace(/[\n\t]/g, ''))) return null
  const lines = body.split('\n')
  return { header: (style === 'folded' && lines.length === 1 ? '>' : '|') + (body === text ? '-' : ''), lines }
}
