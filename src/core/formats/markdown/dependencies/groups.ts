import type { Task } from '../../../model/task'
import type { MarkdownLine } from '../scan'
import { readRow } from '../tasks/row'
import { isRangeId, isUsualId } from '../tasks/task-id'

/** A heading with an ID that is no task, as `### T1` over `T1.1`. Its ID stands for the tasks under it. */
export interface Group {
  kind: 'group'
  id: string
  line: number
  tasks: Task[]
}

export function groupsIn(file: string, lines: readonly MarkdownLine[], tasks: readonly Task[]): Group[] {
  const groups: Group[] = []
  const own = tasks.filter((task) => task.file === file)
  let open: { level: number; group: Group }[] = []
  let next = 0
  for (const { level, number, content } of lines) {
    if (level) open = open.filter((outer) => outer.level < level)
    const task = own[next]?.line === number ? own[next++] : undefined
    if (task) for (const { group } of open) group.tasks.push(task)
    const id = level > 1 && !task ? readRow(content.slice(0, 80), { hasId: true }).id?.text : undefined
    if (!id || !isUsualId(id) || isRangeId(id)) continue
    const group: Group = { kind: 'group', id, line: number, tasks: [] }
    groups.push(group)
    open.push({ level, group })
  }
  // A heading with a task's own ID is that task written again.
  const taken = new Set(groups.length > 0 ? own.map(({ id }) => id) : [])
  return groups.filter(({ id, tasks }) => tasks.length > 0 && !taken.has(id))
}
