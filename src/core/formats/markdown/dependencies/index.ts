import type { Dependency } from '../../../model/dependency'
import type { TaskList } from '../../../model/feature'

/** Reads what the files state about order, and fills each task's `dependsOn`. */
export function readDependencies(
  _files: readonly { file: string; text: string }[],
  { tasks }: Pick<TaskList, 'phases' | 'tasks'>,
): Dependency[] {
  return tasks.flatMap((task) => {
    task.dependsOn = /\(depends on ([^()]*)\)/i.exec(task.text)?.[1]?.match(/T\d+/g) ?? []
    const on = task.dependsOn.map((id) => ({ kind: 'task' as const, id }))
    const { id, key, file, line } = task
    return on.length > 0 ? { waiting: [{ kind: 'task' as const, id, key }], on, file, line } : []
  })
}
