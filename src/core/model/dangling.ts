import type { TaskList } from './feature'
import { canonicalId } from './ids'
import type { Source } from './source'

/** The tasks that dependencies name and the list lacks, each with the first place that names it. */
function missingIn({ tasks, dependencies }: TaskList): Map<string, Source> {
  const known = new Set(tasks.map(({ id }) => canonicalId(id)))
  const missing = new Map<string, Source>()
  for (const { waiting, on, file, line } of dependencies) {
    for (const end of waiting.concat(on)) {
      const isMissing = end.kind === 'task' && !end.key && !known.has(canonicalId(end.id))
      if (isMissing && !missing.has(end.id)) missing.set(end.id, { file, line })
    }
  }
  return missing
}

/** Warnings of the dependencies that a change leaves with no task. `isElsewhere` knows other features' tasks. */
export function danglingWarnings(before: TaskList, after: TaskList, isElsewhere: (id: string) => boolean): string[] {
  const missing = [...missingIn(after)]
  const earlier = missing.length > 0 ? missingIn(before) : null
  return missing
    .filter(([id]) => !earlier?.has(id) && !isElsewhere(id))
    .map(([id, { file, line }]) => `${file}:${line} has a dependency that names ${id}, and there is no such task.`)
}
