const FILLER = new Set(
  'a an the to for of in on at by with and or that this so as is be i we want need should can add create build implement let allow way'.split(
    ' ',
  ),
)
const SLUG_WORDS = 4
const SLUG_LENGTH = 48
const TITLE_LENGTH = 70

function wordsOf(text: string): string[] {
  // Accents go from Latin letters only: in other scripts a mark makes another letter.
  const plain = text
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC')
  return plain.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []
}

/** A name that is safe as a folder and as a branch: all of `shortName`, or the telling words of the description. */
export function slugOf(description: string, shortName?: string): string {
  const words = wordsOf(shortName ?? description)
  const telling = words.filter((word) => !FILLER.has(word))
  const chosen = shortName === undefined ? (telling.length > 0 ? telling : words).slice(0, SLUG_WORDS) : words
  return [...chosen.join('-')].slice(0, SLUG_LENGTH).join('').replace(/-$/, '') || 'feature'
}

/** The description's first sentence, cut at a word if it is long. */
export function titleOf(description: string): string {
  const [sentence = description] = description.split(/[.!?](?: |$)|[。！？]/).filter(Boolean)
  const cut = [...sentence].slice(0, TITLE_LENGTH).join('')
  const title = cut === sentence ? cut : cut.replace(/ \S*$/, '')
  return title.charAt(0).toUpperCase() + title.slice(1)
}

/** One past the highest number in these names. A date or a timestamp is not a number in the sequence. */
export function nextNumber(names: readonly string[]): number {
  const numbers = names.map((name) => Number(/^\D*(\d{1,5})(?!\d|-\d\d-\d\d)/.exec(name)?.[1] ?? 0))
  return numbers.reduce((highest, number) => Math.max(highest, number), 0) + 1
}
