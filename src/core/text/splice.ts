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

/** How far two texts agree, found by halving, since comparing slices is far quicker than comparing characters. */
function sharedLength(most: number, agree: (from: number, to: number) => boolean): number {
  let [low, high] = [0, most]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (agree(low, middle)) low = middle
    else high = middle - 1
  }
  return low
}

/** The shortest stretch of `old` outside which `text` is the same. */
export function changedRange(old: string, text: string): { start: number; end: number } {
  const shortest = Math.min(old.length, text.length)
  const start = sharedLength(shortest, (from, to) => old.slice(from, to) === text.slice(from, to))
  const fromEnd = (whole: string, from: number, to: number) => whole.slice(whole.length - to, whole.length - from)
  const tail = sharedLength(shortest - start, (from, to) => fromEnd(old, from, to) === fromEnd(text, from, to))
  return { start, end: old.length - tail }
}
