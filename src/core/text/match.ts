/** A test for texts that hold every word of `query`, in any order and letter case. */
export function matcherOf(query: string): (text: string) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean)
  return (text) => {
    const lowered = text.toLowerCase()
    return words.every((word) => lowered.includes(word))
  }
}
