import { canonicalId } from '../../../model/ids'
import type { MarkdownLine } from '../scan'
import { splitHeading } from './sections'
import type { Entry } from './types'

/** Headings are the fuller form, unless the phases list checkboxes and headings only explain them further down. */
function shapesByRank(lines: readonly MarkdownLine[], entries: readonly Entry[]): Entry['shape'][] {
  const first = entries.find(({ shape }) => shape !== 'table')
  const isInPhase = lines.slice(0, first?.first).some(({ level, content }) => level > 0 && splitHeading(content).label)
  return first?.shape === 'checkbox' && isInPhase ? ['checkbox', 'heading', 'table'] : ['heading', 'checkbox', 'table']
}

/** Folds a task that is written in several shapes into one entry. */
export function withoutTwins(lines: readonly MarkdownLine[], entries: readonly Entry[]): Entry[] {
  if (entries.every(({ shape }) => shape === entries[0]?.shape)) return [...entries]
  const twins = new Set<Entry>()
  const mains = new Map<string, Entry[]>()
  for (const shape of shapesByRank(lines, entries)) {
    const seen = new Map<string, number>()
    for (const entry of entries.filter((candidate) => candidate.shape === shape)) {
      const id = canonicalId(entry.id)
      const turn = seen.get(id) ?? 0
      seen.set(id, turn + 1)
      const main = mains.get(id)?.[turn]
      if (main) {
        main.twins.push(entry)
        twins.add(entry)
      } else if (!mains.get(id)?.push(entry)) mains.set(id, [entry])
    }
  }
  return entries.filter((entry) => !twins.has(entry))
}

/** Every place where the file writes a task, twins included, in file order. */
export function withTwins(entries: readonly Entry[]): Entry[] {
  return entries.flatMap((entry) => [entry, ...entry.twins]).sort((a, b) => a.first - b.first)
}
