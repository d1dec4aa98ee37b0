import { splitReference } from '../checklists/references'
import { append } from '../graph/collect'
import type { Checklist } from '../model/checklist'
import { canonicalId } from '../model/ids'
import { referencesIn } from '../model/references'
import type { TracedCheck } from './model'
import { withStoryIds } from './stories'

/** Checklist items under the canonical IDs that they refer to. */
export function checksByReference(checklists: readonly Checklist[]): Map<string, TracedCheck[]> {
  const checks = new Map<string, TracedCheck[]>()
  for (const { id, question, state, file, line, refs } of checklists.flatMap((checklist) => checklist.items)) {
    const places = refs.map((reference) => withStoryIds(splitReference(reference).place))
    for (const cited of new Set(referencesIn([...places, question].join(', ')).map(canonicalId))) {
      append(checks, cited, { id, question, state, file, line })
    }
  }
  return checks
}
