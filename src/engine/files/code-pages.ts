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

/** With fewer bytes beyond ASCII than this, letter frequencies say nothing. */
const ENOUGH_FOR_STATISTICS = 200
/** The bytes of each code page's everyday letters. Of two that fit equally, the earlier has the narrower range. */
const EVERYDAY_LETTERS = Object.entries({
  'windows-1251': /(?<![a-z\x80-\xaa\xac-\xff])[\xa8\xc0-\xff][\xb3\xb8\xba\xbf\xe0-\xff]*(?![\x80-\xba\xbc-\xff])/g,
  cp949: /[\xb0-\xc8][\xa1-\xfe]/g,
  GB18030: /[\xa1\xa3\xb0-\xd7][\xa1-\xfe]/g,
  'EUC-JP': /[\xa1\xa4\xa5\xb0-\xcf][\xa1-\xfe]/g,
  Big5: /[\xa1\xa4-\xc6][\x40-\x7e\xa1-\xfe]/g,
  Shift_JIS: /[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]/g,
})

const highBytes = (text: string) => text.replace(/[^\x80-\xff]+/g, '').length

/** The code pages in which most of a short text is everyday letters, best first. */
function byEverydayLetters(raw: string): CodePage[] {
  const total = highBytes(raw)
  if (total >= ENOUGH_FOR_STATISTICS) return []
  return EVERYDAY_LETTERS.map(([name, letters]) => ({ name, others: highBytes(raw.replace(letters, '')) }))
    .filter(({ others }) => others < total / 4)
    .sort((a, b) => a.others - b.others)
    .map(({ name }) => ({ name, guessed: true }))
}

export interface CodePage {
  name: string
  guessed: boolean
}

/** The likeliest code page among those that give the same bytes back, so that an edit never alters other text. */
export function detectCodePage(bytes: Buffer): CodePage {
  const raw = bytes.subarray(0, 1 << 20).toString('latin1')
  const runs = raw.match(/[\x80-\xff]+/g) ?? []
  // Accents and dashes stand alone among ASCII letters, or in pairs as in "ção", while other scripts come in runs.
  const pairs = raw.match(/[a-z][\xe0-\xff]{2}[a-z]/g)?.length ?? 0
  const isLatin = highBytes(raw) - pairs < runs.length * 1.5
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
  const likeliest = isLatin || candidates[0]?.guessed === false ? [] : byEverydayLetters(raw)
  const fitting = [...likeliest, ...candidates, { name: 'windows-1252', guessed: true }].find(
    ({ name }) => encodingExists(name) && encode(decode(bytes, name), name).equals(bytes),
  )
  return fitting ?? { name: 'latin1', guessed: true }
}
