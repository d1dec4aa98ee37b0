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
const BOX = /\[[ xX]\]/g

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

/**
 * The task's own boxes are part of its tick: its review checks, and an `[X]` where the edit wrote `[x]`. They would
 * otherwise linger as a change that no task commits.
 */
function copyMarks(draft: Draft, committed: Feature, written: Task, task: Task): void {
  const { file, line, endLine } = written
  const unmarked = ({ text }: Task) => text.replace(BOX, '[]').replaceAll('\r', '').trimEnd()
  const holdsTasks = committed.tasks.some((other) => other.file === file && other.line > line && other.line <= endLine)
  if (task.status !== 'done' || holdsTasks || unmarked(written) !== unmarked(task)) return
  const text = draft.read(file) ?? ''
  const lines = splitLines(text)
  const [start = 0, end = 0] = [lines[line - 1]?.start, lines[endLine - 1]?.next]
  const marks = task.text.match(BOX)?.reverse() ?? []
  draft.apply([{ file, start, end, text: text.slice(start, end).replace(BOX, (box) => marks.pop() ?? box) }])
}

function tickCounterpart(draft: Draft, committed: Feature, task: Task, now: Date): boolean {
  const there = counterpartsIn(committed)(task)
  if (!there) return false
  if (there.status === 'done') return true
  const changed = changeTasks(draft, committed, { kind: 'set-status', task: there, status: 'done' }, now)
  const written = changed.tasks[committed.tasks.indexOf(there)]
  if (written) copyMarks(draft, changed, written, task)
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
