import type { Draft } from '../files/draft'
import { listsApart } from '../graph/renumber'
import { UserError } from '../model/errors'
import type { DocumentRole, Feature } from '../model/feature'
import { isWithin } from '../text/paths'
import { changeTasks } from './change-tasks'
import { renumberText } from './markdown/dependencies'

/** These are the project's, and an ID in them may be any feature's. */
const SHARED_ROLES: ReadonlySet<DocumentRole> = new Set(['constitution', 'tech-stack', 'glossary', 'architecture'])

/**
 * Gives tasks new IDs, in the task list and wherever the feature's documents name them. IDs that only this feature
 * could have, such as `TASK-F2-004`, are rewritten in the documents of its neighbours too.
 */
export function renumberFeature(
  draft: Draft,
  feature: Feature,
  ids: ReadonlyMap<string, string>,
  readNeighbours: () => readonly Feature[],
): void {
  const changed = changeTasks(draft, feature, { kind: 'renumber', ids })
  const apart = listsApart(feature)
  const missed = feature.tasks.find(
    ({ id, file }, index) => !apart.has(file) && changed.tasks[index]?.id !== (ids.get(id) ?? id),
  )
  if (missed) {
    const { id, file, line } = missed
    throw new UserError('refused', `${id} is written in a way that cannot be renumbered. Nothing was changed.`, {
      file,
      line,
    })
  }
  const isQualified = [...ids.keys()].every((id) => /\d-\d/.test(id))
  const documents = isQualified
    ? [feature, ...readNeighbours()].flatMap((each) => each.documents)
    : feature.documents.filter(({ file, role }) => isWithin(feature.path, file) && !SHARED_ROLES.has(role))
  const done = new Set(draft.changes().map(({ file }) => file))
  for (const file of new Set(documents.map((document) => document.file))) {
    if (!done.has(file) && !apart.has(file)) draft.apply(renumberText(file, draft.read(file) ?? '', ids))
  }
}
