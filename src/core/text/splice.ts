import type { Splice } from '../model/edit'

/** Applies splices that all refer to the same original text. Insertions at one offset keep their order. */
export function applySplices(text: string, splices: readonly Omit<Splice, 'file'>[]): string {
  let result = ''
  let position = 0
  for (const splice of [...splices].sort((a, b) => a.start - b.start || a.end - b.end)) {
    if (splice.start < position || splice.end < splice.start || splice.end > text.length) {
      throw new Error(`Edits overlap or lie outside the text at offset ${splice.start}`)
    }
    result += text.slice(position, splice.start) + splice.text
    position = splice.end
  }
  return result + text.slice(position)
}
