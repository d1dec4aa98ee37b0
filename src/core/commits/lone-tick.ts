import type { Draft } from '../files/draft'
import { changeTasks, readFeature } from '../formats/change-tasks'
import { UserError } from '../model/errors'
import type { Feature } from '../model/feature'
import type { Task } from '../model/task'
import { lineEndAt, splitLines } from '../text/lines'
import { reopenTasks } from './reopen'

// A task's status is committed by making the same edit in the committed text, so other uncommitted edits stay out.

/** Each tick that is taken back costs a pass over the whole list. This bounds ticks times tasks. */
const MAX_REREAD_TASKS = 400_000

/** Finds tasks in another version of their feature, also after rewording or renumbering. */
function counterpartsIn({ tasks }: Feature): (task: Task) => Task | undefined {
  const names = (task: Task) => [
    `${task.key}\n${task.title}`,
    `${task.id}\n${task.title}`,
    `\n\n${task.title}`,
    task.key,
  ]
  const byName = new Map<string, Task | null>()
  for (const task of tasks) {
    for (const name of new Set(names(task))) byName.set(name, byName.has(name) ? null : task)
  }
  return (task) =>
    names(task)
      .map((name) => byName.get(name))
      .find((found) => found?.file === task.file) ?? undefined
}

/** Inserts a block above a line, in the file's own line ends. */
function insertLines(draft: Draft, file: string, line: number, block: string): void {
  const text = draft.read(file) ?? ''
  const start = splitLines(text)[line - 1]?.start ?? text.length
  const lineEnd = lineEndAt(text, start)
  const body = splitLines(block)
    .map((each) => each.text)
    .join(lineEnd)
  const isAtOpenEnd = start === text.length && !/[\r\n]$/.test(text)
  draft.apply([{ file, start, end: start, text: isAtOpenEnd ? lineEnd + body : body + lineEnd }])
}

/** Copies a task that is not yet committed beside its nearest committed neighbour. */
function insertTask(draft: Draft, committed: Feature, working: Feature, task: Task): boolean {
  const counterpart = counterpartsIn(committed)
  const siblings = working.tasks.filter((other) => other.phaseKey === task.phaseKey && other.file === task.file)
  const earlier = siblings
    .filter((other) => other.line < task.line)
    .map(counterpart)
    .findLast(Boolean)
  const later = siblings
    .filter((other) => other.line > task.line)
    .map(counterpart)
    .find(Boolean)
  const line = earlier ? earlier.endLine + 1 : later?.line
  if (line === undefined) return false
  insertLines(draft, task.file, line, task.text)
  return true
}

function tickCounterpart(draft: Draft, committed: Feature, task: Task, now: Date): boolean {
  const there = counterpartsIn(committed)(task)
  if (!there) return false
  if (there.status === 'done') return true
  const changed = changeTasks(draft, committed, { kind: 'set-status', task: there, status: 'done' }, now)
  const written = changed.tasks[committed.tasks.indexOf(there)]
  // The working file may spell the mark `[X]` where this edit wrote `[x]`, which would linger as a change.
  const spelled = ({ text }: Task) => text.replace('[x]', '[X]').replaceAll('\r', '')
  if (written && written.text !== task.text && spelled(written) === spelled(task)) {
    const text = draft.read(written.file) ?? ''
    const start = text.indexOf(written.text, splitLines(text)[written.line - 1]?.start)
    const box = written.text.search(/\[x\]/i)
    const mark = /\[x\]/i.exec(task.text)?.[0]
    if (mark && start >= 0) draft.apply([{ file: written.file, start: start + box, end: start + box + 3, text: mark }])
  }
  return true
}

/** Ticks a task in a draft of the committed files, adding it where it is new. False where it has no place there. */
export function tickCommitted(draft: Draft, working: Feature, task: Task, now: Date): boolean {
  const committed = readFeature(draft, working)
  // A new task may be worded like a committed one, which is then still in the working list under its own key.
  const there = counterpartsIn(committed)(task)
  const isNew = !there || (there.key !== task.key && counterpartsIn(working)(there)?.key !== task.key)
  if (isNew && !insertTask(draft, committed, working, task)) return false
  try {
    const current = isNew ? readFeature(draft, working) : committed
    return current.tasks.length === committed.tasks.length + Number(isNew) && tickCounterpart(draft, current, task, now)
  } catch (error) {
    if (error instanceof UserError) return false
    throw error
  }
}

/**
 * For a list that has to be committed from the working text: takes back the other ticks that are not committed.
 * False, with the ticks left in, where there are too many.
 */
export function untickOthers(
  draft: Draft,
  committed: Feature | null,
  working: Feature,
  task: Task,
  now: Date,
): boolean {
  const before = committed ? counterpartsIn(committed) : () => undefined
  const isOtherTick = (other: Task) => other.key !== task.key && other.file === task.file && other.status === 'done'
  const others = working.tasks.filter((other) => isOtherTick(other) && before(other)?.status !== 'done')
  if (others.length * working.tasks.length > MAX_REREAD_TASKS) return false
  const statuses = new Map(others.map((other) => [other, before(other)?.status ?? 'todo']))
  reopenTasks(draft, working, (other) => statuses.get(other), now)
  return true
}

/** Reopens tasks in a draft of the committed files. */
export function reopenCommitted(draft: Draft, working: Feature, tasks: readonly Task[], now: Date): void {
  const committed = readFeature(draft, working)
  const going = new Set(tasks.map(counterpartsIn(committed)))
  reopenTasks(draft, committed, (task) => (going.has(task) ? 'todo' : undefined), now)
}
