import type { Plan } from '../../model/plan'
import { baseName } from '../../text/paths'
import { unique, type Work } from './work'

const MOST_REMARKS = 12
const LONGEST_LINE = 500

/** Adds to each piece of work the lines of the design that name its file, class or module. */
export function addRemarks(works: readonly Work[], { sections, decisions, contracts, entities }: Plan): void {
  const byName = new Map<string, Work>()
  for (const work of works.filter(({ kind }) => kind !== 'test')) {
    for (const path of work.files) byName.set(baseName(path), work)
    if (/[a-z][A-Z]|\w[_-]\w/.test(work.name)) byName.set(work.name, work)
  }
  const lines = [...sections, ...decisions, ...contracts, ...entities].flatMap(({ text }) => text.split('\n'))
  for (const line of new Set(lines)) {
    if (line.length > LONGEST_LINE || /[├└│]/.test(line)) continue
    const words = line.match(/[\w-]+(?:\.\w+)*/g) ?? []
    const named = unique(words.flatMap((word) => byName.get(word) ?? byName.get(word.split('.')[0] ?? '') ?? []))
    // A line that lists many says little of any one.
    for (const work of named.length > 2 ? [] : named.filter(({ context }) => context.length < MOST_REMARKS)) {
      work.context.push(line)
      if (named.length === 1) work.cited.push(line)
    }
  }
}
