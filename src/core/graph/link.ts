import type { Outside } from '../model/dependency'
import type { Source } from '../model/source'
import type { Task } from '../model/task'

export type EdgeKind = 'stated' | 'structural' | 'inferred'

/** A story, a phase or the whole feature, as one end of a stated dependency. */
export interface Group {
  name: string
  tasks: Task[]
}

export type End = Task | Group | Outside

/** Everything in `to` waits for everything in `from`. One link stands for all those pairs, which keeps size linear. */
export interface Link extends Source {
  kind: EdgeKind
  from: End[]
  to: End[]
  /** The file that the tasks of an inferred link both write. */
  sharedFile?: string
}

export const isTask = (end: End): end is Task => 'key' in end
export const isGroup = (end: End): end is Group => 'tasks' in end
export const isOutside = (end: End): end is Outside => 'feature' in end

export function tasksIn(end: End): readonly Task[] {
  if (isTask(end)) return [end]
  return isGroup(end) ? end.tasks : []
}

export function nameOf(end: End): string {
  return isTask(end) ? end.id || `line ${end.line}` : end.name
}
