import { Draft } from '../../../../files/draft'
import type { Files } from '../../../../files/files'
import type { Edit } from '../../../../model/edit'
import { changedRange } from '../../../../text/splice'

function editBetween(file: string, before: string | null, after: string): Edit {
  if (before === null) return { file, create: after }
  const { start, end } = changedRange(before, after)
  return { file, start, end, text: after.slice(start, end + after.length - before.length) }
}

/** What `work` does to a draft, in any number of steps, as one edit a file. */
export function editsMadeBy(files: Files, work: (draft: Draft) => void): Edit[] {
  const draft = new Draft(files)
  work(draft)
  return draft.changes().map(({ file, before, after }) => editBetween(file, before, after ?? ''))
}
