import { isUtf8 } from 'node:buffer'
import { UserError } from '../../core/model/errors'
import { detectCodePage, iconv } from './code-pages'

export interface Encoding {
  name: string
  hasBom: boolean
  /** Nothing in the file says which code page it is in. */
  guessed: boolean
}

export interface DecodedText {
  text: string
  encoding: Encoding
}

const UTF8: Encoding = { name: 'utf-8', hasBom: false, guessed: false }

// UTF-32LE comes before UTF-16LE, whose mark it starts with.
const MARKS = new Map([
  ['utf-8', Buffer.from([0xef, 0xbb, 0xbf])],
  ['utf-32le', Buffer.from([0xff, 0xfe, 0, 0])],
  ['utf-32be', Buffer.from([0, 0, 0xfe, 0xff])],
  ['utf-16le', Buffer.from([0xff, 0xfe])],
  ['utf-16be', Buffer.from([0xfe, 0xff])],
])

function unreadable(file: string, bytes: Buffer, offset: number, cause: string): UserError {
  const line = bytes.subarray(0, offset).toString('latin1').split('\n').length
  return new UserError('invalid', `${cause} Save the file as UTF-8.`, { file, line })
}

/** UTF-16 with no mark shows in the zero half of each ASCII character. */
function unmarkedUtf16(bytes: Buffer): string | null {
  const head = bytes.subarray(0, 4096)
  const zeros = (parity: number) => head.filter((byte, index) => byte === 0 && index % 2 === parity).length
  const [even, odd] = [zeros(0), zeros(1)]
  if (bytes.length % 2 || Math.max(even, odd) < head.length / 10) return null
  if (odd > even * 4) return 'utf-16le'
  return even > odd * 4 ? 'utf-16be' : null
}

function isDamagedUtf8(bytes: Buffer): boolean {
  const text = bytes.toString('utf8')
  const invalid = text.match(/\ufffd/g)?.length ?? 0
  // Byte pairs of Asian code pages often pass for UTF-8, but mostly for its rare letters.
  const valid = text.match(/[\u00a0-\u017f\u0390-\u045f\u05d0-\u05ea\u0621-\u064a\u0800-\ufffc]/g)?.length ?? 0
  return valid >= invalid * 2
}

function detect(file: string, bytes: Buffer): Encoding {
  for (const [name, mark] of MARKS) {
    if (bytes.subarray(0, mark.length).equals(mark)) return { name, hasBom: true, guessed: false }
  }
  if (bytes.includes(0)) {
    const name = unmarkedUtf16(bytes)
    if (!name) throw unreadable(file, bytes, bytes.indexOf(0), 'There is a zero byte here, so this is not text.')
    return { ...UTF8, name }
  }
  return isUtf8(bytes) || isDamagedUtf8(bytes) ? UTF8 : { ...detectCodePage(bytes), hasBom: false }
}

function toBytes(text: string, { name, hasBom }: Encoding): Buffer {
  const body = name === 'utf-8' ? Buffer.from(text) : iconv().encode(text, name, { addBOM: false })
  const mark = hasBom && MARKS.get(name)
  return mark ? Buffer.concat([mark, body]) : body
}

function toText(bytes: Buffer, { name, hasBom }: Encoding): string {
  const body = bytes.subarray(hasBom ? MARKS.get(name)?.length : 0)
  return name === 'utf-8' ? body.toString('utf8') : iconv().decode(body, name, { stripBOM: false })
}

/** Refuses bytes that would not be written back the same. */
export function decode(file: string, bytes: Buffer): DecodedText {
  const encoding = detect(file, bytes)
  const text = toText(bytes, encoding)
  const again = toBytes(text, encoding)
  if (!again.equals(bytes)) {
    const offset = bytes.findIndex((byte, index) => byte !== again[index])
    throw unreadable(file, bytes, offset, `A byte here is not valid ${encoding.name.toUpperCase()}.`)
  }
  return { text, encoding }
}

/** Encodes a file's new text as its old text was encoded. A new file is UTF-8. */
export function encode(file: string, text: string, old: DecodedText | null): Buffer {
  const encoding = old?.encoding ?? UTF8
  const refuse = (character: string, cause: string) =>
    new UserError('refused', `"${character}" cannot be written: ${cause}. Nothing was changed.`, {
      file,
      line: text.slice(0, text.indexOf(character)).split('\n').length,
    })
  const bytes = toBytes(text, encoding)
  const beyondAscii = () => [...new Set(text.match(/[^\0-\x7f]/gu))]
  if (toText(bytes, encoding) !== text) {
    const lost = beyondAscii().find((character) => toText(toBytes(character, encoding), encoding) !== character)
    throw refuse(lost ?? '', `the file's encoding, ${encoding.name}, cannot hold it; save the file as UTF-8 first`)
  }
  const unproven = encoding.guessed && beyondAscii().find((character) => !old?.text.includes(character))
  if (unproven) {
    throw refuse(unproven, `the file's encoding is only guessed to be ${encoding.name}; save the file as UTF-8 first`)
  }
  return bytes
}
