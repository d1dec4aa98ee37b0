import { Draft } from '../../../../files/draft'
import type { Files } from '../../../../files/files'
import type { Edit } from '../../../../model/edit'

function editBetween(file: string, before: string | null, after: string): Edit {
  if (before === null) return { file, create: after }
  const shorter = Math.min(before.length, after.length)
  let start = 0
  let tail = 0
  while (start < shorter && before[start] === after[start]) start++
  while (tail < shorter - start && before[before.length - 1 - tail] === after[after.length - 1 - tail]) tail++
  return { file, start, end: before.length - tail, text: after.slice(start, after.length - tail) }
}

/** What `work` does to a draft, in any number of steps, as one edit a file. */
export function editsMadeBy(files: Files, work: (draft: Draft) => void): Edit[] {
  const draft = new Draft(files)
  work(draft)
  return draft.changes().map(({ file, before, after }) => editBetween(file, before, after ?? ''))
}
