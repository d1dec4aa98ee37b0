import type { Files } from '../../../files/files'
import type { Edit } from '../../../model/edit'
import { UserError } from '../../../model/errors'
import { canonicalId } from '../../../model/ids'
import type { Task } from '../../../model/task'
import { addition, type DependencyStyle, listOf } from './add'
import type { Plan } from './read'
import { namesAny, namesOnly, removal } from './remove'
import { isAbout, WrittenFile } from './written'

interface Difference {
  add: string[]
  remove: string[]
}

function change(files: Files, plan: Plan, task: Task, { add, remove }: Difference, style: DependencyStyle): Edit[] {
  if (add.length + remove.length === 0) return []
  const file = new WrittenFile(files, task.file, plan)
  const unwanted = new Set(remove)
  const list = add.length > 0 ? listOf(file, task) : undefined
  const replaced =
    list?.statement.on?.kind === 'mention' && namesOnly(list.dependency.on, unwanted) && list.statement.on
  const stating = file.findings.filter((finding) => namesAny(finding.dependency.on, unwanted) && isAbout(finding, task))
  const changes = stating.flatMap((finding) =>
    replaced && finding === list
      ? { start: replaced.start, end: replaced.end, text: add.join(', ') }
      : removal(file, finding, task, unwanted),
  )
  if (stating[0] && changes.length === 0) {
    const message =
      'This dependency is drawn or stated together with others, so change it by hand. Nothing was written.'
    throw new UserError('refused', message, { file: task.file, line: stating[0].dependency.line })
  }
  if (!replaced && add.length > 0) changes.push(addition(file, task, add, style, list))
  return changes.map((each) => ({ ...each, file: task.file }))
}

export function addDependency(files: Files, plan: Plan, task: Task, on: Task, style: DependencyStyle): Edit[] {
  if (!on.id)
    throw new UserError('refused', 'This task has no ID, so nothing can name it.', { file: on.file, line: on.line })
  return setDependencies(files, plan, task, [...task.dependsOn, on.id], style)
}

/** Takes it out of every statement in the task's file that can do without it. */
export function removeDependency(files: Files, plan: Plan, task: Task, on: Task): Edit[] {
  return change(files, plan, task, { add: [], remove: [on.id] }, 'inline')
}

/** Makes `ids` the task's `dependsOn`. */
export function setDependencies(
  files: Files,
  plan: Plan,
  task: Task,
  ids: readonly string[],
  style: DependencyStyle,
): Edit[] {
  const missingFrom = (others: readonly string[]) => {
    const known = new Set(others.map(canonicalId))
    return (id: string) => !known.has(canonicalId(id))
  }
  const add = [...new Set(ids)].filter(missingFrom(task.dependsOn))
  return change(files, plan, task, { add, remove: task.dependsOn.filter(missingFrom(ids)) }, style)
}
