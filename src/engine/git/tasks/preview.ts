import type { FileDiff } from '../../../core/commits/model'
import { type ErrorReport, reportOf, UserError } from '../../../core/model/errors'
import type { Content } from '../commit'
import { diffSides, sideOf } from '../diff'
import { entriesAt, type FeatureInGit, readVersion, type Version } from './versions'

/** The diff that an edit of status makes in HEAD. A filtered file has none, since showing it would run the filter. */
export async function previewEdit(
  at: FeatureInGit,
  edit: (version: Version) => Map<string, Content>,
): Promise<FileDiff[]> {
  const { reader, toFolder } = at.git
  const entries = await entriesAt(at, reader, await reader.head())
  const diffs: FileDiff[] = []
  for (const [path, content] of edit(await readVersion(at, reader, entries))) {
    const diff = diffSides(toFolder(path), await sideOf(reader, entries.get(path)), await sideOf(reader, content))
    diffs.push(
      (await reader.isFiltered(path)) ? { ...diff, patch: '', note: 'The file is stored through a filter.' } : diff,
    )
  }
  return diffs
}

/** A preview shows a refusal in place of failing with it. */
export function outcomeOf<T>(checking: Promise<T>): Promise<{ check: T | null; refusal: ErrorReport | null }> {
  return checking.then(
    (check) => ({ check, refusal: null }),
    (error) => {
      if (error instanceof UserError) return { check: null, refusal: reportOf(error) }
      throw error
    },
  )
}
