import { createRequire } from 'node:module'

// Files are read synchronously and few need these large libraries, so they load through `require` on first use.
const load = createRequire(import.meta.url)
export const iconv = (): typeof import('iconv-lite') => load('iconv-lite')
const chardet = (): typeof import('chardet') => load('chardet')

/** Windows' supersets, which is what files detected under these names really are. */
const SUPERSETS: Record<string, string> = {
  'ISO-8859-1': 'windows-1252',
  'ISO-8859-2': 'windows-1250',
  'ISO-8859-9': 'windows-1254',
  'EUC-KR': 'cp949',
}
const MULTI_BYTE = new Set(['Shift_JIS', 'GB18030', 'Big5', 'EUC-JP', 'EUC-KR'])
const LATIN = /^(ISO-8859-[129]|windows-125[0247])$/
const FULL_CONFIDENCE = 100

export interface CodePage {
  name: string
  guessed: boolean
}

/** The likeliest code page among those that give the same bytes back, so that an edit never alters other text. */
export function detectCodePage(bytes: Buffer): CodePage {
  const raw = bytes.subarray(0, 1 << 20).toString('latin1')
  const runs = raw.match(/[\x80-\xff]+/g) ?? []
  // Accents and dashes stand alone among ASCII letters, while other scripts come in runs.
  const isLatin = runs.join('').length < runs.length * 1.5
  // Paths and Markdown would drown the few words that tell.
  const sample = raw
    .split(isLatin ? /[\r\n]/ : /\s/)
    .filter((part) => /[\x80-\xff]/.test(part))
    .join(' ')
  const candidates = chardet()
    .analyse(Buffer.from(` ${sample} `, 'latin1'))
    .filter(({ name }) => !name.startsWith('UTF') && LATIN.test(name) === isLatin)
    .filter(({ name, confidence }) => !isLatin || name === 'windows-1252' || confidence >= 40)
    .map(({ name, confidence }) => ({
      name: SUPERSETS[name] ?? name,
      guessed: !(MULTI_BYTE.has(name) && confidence === FULL_CONFIDENCE),
    }))
  const { decode, encode, encodingExists } = iconv()
  const fitting = [...candidates, { name: 'windows-1252', guessed: true }].find(
    ({ name }) => encodingExists(name) && encode(decode(bytes, name), name).equals(bytes),
  )
  return fitting ?? { name: 'latin1', guessed: true }
}
