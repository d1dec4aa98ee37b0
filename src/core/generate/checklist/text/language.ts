import type { Language } from '../options'

const ENGLISH =
  /\b(?:the|and|to|of|with|for|is|are|be|when|that|from|must|shall|should|may|can|in|on|by|not|all|every|or|it|has|have)\b/g
const OTHER_LATIN =
  /(?<!\p{L})(?:de|que|el|la|los|para|una?|com|con|deve|debe|der|die|und|les|des|het|een|che|yang)(?!\p{L})/gu

/** Null for a language that has no word lists here. Templates leave English words in specs of every language. */
export function languageOf(text: string): Language | null {
  const sample = text.slice(0, 50_000).toLowerCase()
  const count = (pattern: RegExp) => sample.match(pattern)?.length ?? 0
  const english = count(ENGLISH)
  const han = count(/\p{sc=Han}/gu)
  if (count(/[\p{sc=Hiragana}\p{sc=Katakana}]/gu) > Math.max(han / 5, english)) return null
  if (han > english * 2) return 'zh'
  const otherScripts = count(/[^\P{L}\p{sc=Latin}\p{sc=Han}]/gu)
  const isForeign = count(OTHER_LATIN) > english / 2 || otherScripts > english * 4
  return isForeign || english < Math.floor(count(/\p{L}+/gu) / 50) ? null : 'en'
}
