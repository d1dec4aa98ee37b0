import { splitReference } from '../checklists/references'
import { append } from '../graph/collect'
import type { Checklist } from '../model/checklist'
import { canonicalId } from '../model/ids'
import { referencesIn } from '../model/references'
import type { TracedCheck } from './model'

/** `User Stories 1/3` as `US1/3`. */
const STORY_WORDS = /(?:user stor(?:y|ies)|用[户戶]故事) ?(?=\d)/gi

/** Checklist items under the canonical IDs that they refer to. */
export function checksByReference(checklists: readonly Checklist[]): Map<string, TracedCheck[]> {
  const checks = new Map<string, TracedCheck[]>()
  for (const { id, question, state, file, line, refs } of checklists.flatMap((checklist) => checklist.items)) {
    const places = refs.map((reference) => splitReference(reference).place.replace(STORY_WORDS, 'US'))
    for (const cited of new Set(referencesIn([...places, question].join(', ')).map(canonicalId))) {
      append(checks, cited, { id, question, state, file, line })
    }
  }
  return checks
}
