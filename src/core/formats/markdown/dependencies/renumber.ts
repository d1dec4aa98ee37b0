import { runsOf } from '../../../graph/collect'
import type { Splice } from '../../../model/edit'
import { listedNumber, type Reference, ReferenceReader } from './references'
import { prefixOf, TaskIds } from './task-ids'

const LIST_JOINER = /,? and |, ?|\//y

/** A reference with the bare numbers that go on from it, as in "Tasks 3, 4 and 7" or "T052/053". */
function* withContinuations(reference: Reference, text: string): Generator<Reference> {
  for (let current: Reference | null = reference; current; ) {
    yield current
    LIST_JOINER.lastIndex = current.end
    const joiner: string | undefined = LIST_JOINER.exec(text)?.[0]
    current = joiner && reference.name.includes(' ') ? listedNumber(current, text, current.end + joiner.length) : null
  }
}

/**
 * Rewrites every mention of a task in any text. `ids` maps each of the feature's IDs, changed or not, to its new one.
 * A range keeps its members, so it becomes a list where they no longer follow each other.
 */
export function renumberText(file: string, text: string, ids: ReadonlyMap<string, string>): Splice[] {
  const before = new TaskIds([...ids.keys()])
  const after = new TaskIds([...ids.values()])
  const renamed = (id: string) => ids.get(before.find(id) ?? id) ?? id

  function rewritten({ name, last, start, end }: Reference): string {
    const written = text.slice(start, end)
    // "Tasks 3" and a bare "4" keep their own way of saying the prefix.
    const asWritten = (id: string) =>
      /^\d|s \d/.test(written) ? prefixOf(written) + id.slice(prefixOf(id).length) : id
    if (last === undefined) return renamed(name) === name ? written : asWritten(renamed(name))
    const members = before.between(name, last)
    const wanted = members.map(renamed)
    if (wanted.length === 0) return written
    const rankOf = (id: string) => after.rankOf(id)
    const runs = runsOf(
      wanted.sort((a, b) => rankOf(a) - rankOf(b)),
      (a, b) => rankOf(b) === rankOf(a) + 1,
    )
    if (runs.length === 1 && wanted[0] === members[0] && wanted.at(-1) === members.at(-1)) return written
    const sign =
      /\d[a-z]?([^\dA-Z]+)(?:[A-Z][\w .-]*|[\d.]+)$/.exec(written.slice(prefixOf(written).length))?.[1] ?? '-'
    const plainSign = sign.replace(/[*`]/g, '')
    const joined = runs.map((run) =>
      run.length > 1 ? `${run[0]}${runs.length > 1 ? plainSign : sign}${run.at(-1)}` : run[0],
    )
    return joined.join(', ')
  }

  const splices: Splice[] = []
  for (const found of new ReferenceReader(before).all(text)) {
    if (found.kind !== 'task') continue
    for (const reference of withContinuations(found, text)) {
      const { start, end } = reference
      const replacement = rewritten(reference)
      if (replacement !== text.slice(start, end)) splices.push({ file, start, end, text: replacement })
    }
  }
  return splices
}
