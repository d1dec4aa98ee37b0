import type { Feature } from '../core/model/feature'
import { phaseName } from '../core/model/find'
import type { Task } from '../core/model/task'

/** Tasks as scripts and agents see them. These fields are a published interface: add to them, never rename. */
export function taskRows(feature: Feature, tasks: readonly Task[]) {
  const phases = new Map(feature.phases.map((phase) => [phase.key, phaseName(phase)]))
  return tasks.map(({ id, title, status, phaseKey, parallel, story, files, refs, dependsOn, file, line, key }) => ({
    id,
    title,
    status,
    phase: phases.get(phaseKey) ?? '',
    parallel,
    story,
    files,
    refs,
    dependsOn,
    file,
    line,
    key,
  }))
}

export type TaskRow = ReturnType<typeof taskRows>[number]
